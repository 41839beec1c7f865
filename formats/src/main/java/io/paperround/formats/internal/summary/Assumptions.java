package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Clocks;
import io.paperround.internal.MessageNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a plan takes for granted, in sentences for the dispatcher. */
public final class Assumptions {
    private final Problem problem;
    private final List<String> sentences = new ArrayList<>();

    private Assumptions(Problem problem) {
        this.problem = problem;
    }

    public static List<String> of(Problem problem, boolean hasClock) {
        Assumptions assumed = new Assumptions(problem);
        assumed.travel();
        assumed.fleet();
        if (hasClock) {
            assumed.shifts();
            assumed.service();
            assumed.reloads();
            assumed.lateness();
            assumed.peaks();
        }
        if (problem.townRule() == Town.Rule.IGNORED) {
            assumed.sentences.add("Towns are not kept whole.");
        } else if (problem.townRule() == Town.Rule.SPLIT_OVERSIZED) {
            assumed.sentences.add("A town that fits no vehicle may be divided.");
        }
        return assumed.sentences;
    }

    private void travel() {
        if (problem.travel() instanceof Travel.Estimate estimate) {
            sentences.add("Travel times are an estimate: " + words(estimate) + ".");
        } else if (problem.travel() instanceof Travel.Plane plane) {
            String rounded = switch (plane.rounding()) {
                case NONE -> "not rounded";
                case NEAREST -> "rounded to the nearest integer";
                case UP -> "rounded up";
                case DOWN_TO_TENTH -> "cut to one decimal";
                case NEAREST_THOUSANDTH -> "rounded to the nearest thousandth";
            };
            sentences.add("Distances are Euclidean, " + rounded + ".");
        }
        problem.profiles().forEach((name, travel) -> {
            String times = travel instanceof Travel.Estimate estimate ? ", an estimate: " + words(estimate) : "";
            about(
                    vehicle -> name.equals(vehicle.profile()),
                    "The %s take the travel times of the profile " + name + times + ".");
        });
    }

    private static String words(Travel.Estimate estimate) {
        return "the straight line \u00d7 " + MessageNumbers.number(estimate.detour()) + " at "
                + MessageNumbers.number(estimate.kmPerHour()) + " km/h";
    }

    private void fleet() {
        if (problem.usesEveryVehicle()) {
            sentences.add("Every vehicle must be used.");
        }
        about(vehicle -> vehicle.count() == Vehicle.UNLIMITED, "There are as many %s as needed.");
        for (String dimension : problem.dimensions()) {
            if (isCarried(problem, dimension)) {
                String what = problem.dimensions().equals(List.of(Load.UNITS)) ? "load" : "amount of " + dimension;
                about(
                        vehicle -> !vehicle.capacity().amounts().containsKey(dimension),
                        "No capacity is given, so %s hold any " + what + ".");
            }
        }
    }

    /** Whether any stop has an amount in this dimension. */
    public static boolean isCarried(Problem problem, String dimension) {
        for (Stop stop : problem.stops()) {
            if (stop.deliver().get(dimension).signum() > 0
                    || stop.collect().get(dimension).signum() > 0) {
                return true;
            }
        }
        return problem.shipments().stream()
                .anyMatch(shipment -> shipment.amount().get(dimension).signum() > 0);
    }

    private void shifts() {
        List<Double> starts = problem.fleet().stream()
                .map(vehicle -> vehicle.shift().from())
                .distinct()
                .toList();
        boolean mayLeaveLater = problem.fleet().stream().anyMatch(Vehicle::flexibleStart)
                || problem.stops().stream().anyMatch(stop -> stop.ready() > starts.get(0));
        String leave = starts.size() == 1
                ? "leave at " + Prose.time(starts.get(0)) + (mayLeaveLater ? " or later," : "") + " and "
                : "";
        about(
                vehicle -> !vehicle.shift().hasEnd() && !Double.isFinite(vehicle.maxWorkingSeconds()),
                "The %s " + leave + "may be back at any time.");
    }

    private void service() {
        long without = problem.stops().stream()
                .filter(stop -> stop.service().isEmpty())
                .count();
        String time =
                problem.defaultService() == 0 ? "no time" : MessageNumbers.number(problem.defaultService()) + " s";
        if (without > 0) {
            sentences.add("Serving a stop takes " + time
                    + (without == problem.stops().size() ? "." : ", unless it gives its own."));
        }
    }

    private void reloads() {
        about(vehicle -> !vehicle.reloadsAt().isEmpty() && vehicle.reloadSeconds() == 0, "The %s reload in no time.");
    }

    private void lateness() {
        long free = problem.stops().stream()
                .filter(stop -> stop.lateSeconds() > 0 && stop.costPerLateHour() == 0)
                .count();
        if (free > 0) {
            sentences.add("Being late costs nothing at " + Prose.count(free, "stop") + " where it is allowed.");
        }
    }

    private void peaks() {
        boolean listed = problem.peakRule() == Peak.Rule.BY_DEPARTURE
                && problem.travel() instanceof TravelMatrix matrix
                && matrix.hasPeakSeconds();
        for (Peak peak : problem.peaks()) {
            if (repeatsAnEarlierDay(peak)) {
                continue;
            }
            String hours = "between " + Prose.time(peak.from()) + " and " + Prose.time(peak.until());
            String takes = listed
                    ? " takes its own peak time."
                    : " takes " + MessageNumbers.amount(BigDecimal.valueOf(peak.factor())) + " times as long.";
            sentences.add(
                    (problem.peakRule() == Peak.Rule.GRADUAL ? "Driving " : "A leg that starts ") + hours + takes);
        }
        if (problem.peaks().isEmpty()) {
            sentences.add("There are no peak hours.");
        }
    }

    /** A night shift meets a daily peak again after midnight. */
    private boolean repeatsAnEarlierDay(Peak peak) {
        return peak.from() >= Clocks.DAY
                && problem.peaks()
                        .contains(new Peak(peak.from() - Clocks.DAY, peak.until() - Clocks.DAY, peak.factor()));
    }

    /** Adds a sentence about the kinds of vehicle that match, if any do, naming them unless all do. */
    private void about(Predicate<Vehicle> matches, String sentence) {
        List<String> kinds =
                problem.fleet().stream().filter(matches).map(Vehicle::id).toList();
        if (!kinds.isEmpty()) {
            boolean all = kinds.size() == problem.fleet().size();
            sentences.add(sentence.replace("%s", all ? "vehicles" : "vehicles (" + Prose.list(kinds, ", ") + ")"));
        }
    }
}
