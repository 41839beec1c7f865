package io.paperround.formats.internal.summary;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Window;
import io.paperround.formats.internal.Handovers;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Pricing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Times, distances and loads as people read them. A benchmark's times and distances are bare numbers. */
public final class Units {
    private final Problem problem;
    private final boolean hasClock;
    private final Handovers handovers;
    private final List<String> loaded;
    private final List<String> delivered;
    private final List<String> collected;

    public Units(PlanDocument document) {
        problem = document.problem();
        hasClock = document.hasClock();
        handovers = new Handovers(problem);
        loaded = Loads.used(problem, Stop::deliver);
        delivered = Loads.used(problem, handovers::delivered);
        collected = Loads.used(problem, handovers::collected);
    }

    public boolean hasClock() {
        return hasClock;
    }

    public Handovers handovers() {
        return handovers;
    }

    /** Whether the cost only says the driving time over again, in seconds. */
    public boolean costIsTime() {
        return hasClock
                && problem.fleet().stream().allMatch(Pricing::isSecondsDriven)
                && problem.stops().stream().allMatch(stop -> stop.prize().isEmpty() && stop.costPerLateHour() == 0);
    }

    /** Whether the time from out to back is paid, limited or chosen, and so worth showing. */
    public boolean hasWorkingTime() {
        return hasClock
                && problem.fleet().stream()
                        .anyMatch(kind -> kind.flexibleStart()
                                || kind.costPerWorkingHour() > 0
                                || Double.isFinite(kind.overtimeAfterSeconds())
                                || Double.isFinite(kind.maxWorkingSeconds()));
    }

    public boolean hasKilometres() {
        return hasClock && problem.hasDistances();
    }

    /** The dimensions in which anything is loaded at a depot. */
    public List<String> loaded() {
        return loaded;
    }

    /** The dimensions in which anything is delivered. */
    public List<String> delivered() {
        return delivered;
    }

    /** The dimensions in which anything is collected. */
    public List<String> collected() {
        return collected;
    }

    public String time(double seconds) {
        return hasClock ? Prose.time(seconds) : number(seconds);
    }

    public String duration(double seconds) {
        return hasClock ? Prose.duration(seconds) : number(seconds);
    }

    public String kilometres(double metres) {
        return number(Math.round(metres / 100) / 10.0) + " km";
    }

    /** With a comma between thousands, at most two decimals and no trailing zeros. */
    public String number(double value) {
        long hundredths = Math.round(value * 100);
        return Prose.figure(value, hundredths % 100 == 0 ? 0 : hundredths % 10 == 0 ? 1 : 2);
    }

    /** A route in a few words, such as {@code 31 stops, 84.2 km, 2 h 07 min of driving}. */
    public String day(Route route) {
        String stops = Prose.count(route.visits().size(), "stop")
                + (route.reloads().isEmpty() ? "" : " in " + (route.reloads().size() + 1) + " trips");
        if (!hasClock) {
            return stops + ", cost " + number(route.cost());
        }
        String km = hasKilometres() ? kilometres(route.metres()) + ", " : "";
        return stops + ", " + km + duration(route.drivingSeconds()) + " of driving";
    }

    /** For example {@code until 09:00; 16:00 to 18:00}; empty for a stop that is always open. */
    public String hours(Stop stop) {
        List<String> periods = new ArrayList<>();
        for (Window window : stop.windows()) {
            if (!window.hasEnd()) {
                periods.add("from " + time(window.from()));
            } else {
                periods.add((window.from() == 0 ? "until " : time(window.from()) + " to ") + time(window.until()));
            }
        }
        return String.join("; ", periods);
    }

    /** What to do about each shipment at a stop, such as {@code Collect 3 for School (5)}. */
    public List<String> shipments(Stop stop) {
        List<String> tasks = new ArrayList<>();
        handovers
                .arriving(stop)
                .forEach(shipment ->
                        tasks.add(task("Hand over ", shipment, handovers.delivered(stop), " from ", shipment.from())));
        handovers
                .leaving(stop)
                .forEach(shipment ->
                        tasks.add(task("Collect ", shipment, handovers.collected(stop), " for ", shipment.to())));
        return tasks;
    }

    /** The stop's figures count the shipment, which "of the" keeps a driver from adding to them. */
    private String task(String verb, Shipment shipment, Load all, String link, String other) {
        String name = problem.stop(other).orElseThrow().name();
        String amount = shipment.amount() + (shipment.amount().equals(all) ? "" : " of the " + all);
        return verb
                + (shipment.amount().equals(Load.NONE) ? "the shipment" : amount)
                + link
                + (name.isEmpty() || name.equals(other) ? "stop " + other : name + " (" + other + ")");
    }

    /** In every dimension of the problem, so that the cells of a column compare. */
    public String load(Load load) {
        return amounts(load, problem.dimensions());
    }

    public String deliveries(Load load) {
        return amounts(load, delivered);
    }

    public String returns(Load load) {
        return amounts(load, collected);
    }

    private static String amounts(Load load, List<String> dimensions) {
        return dimensions.isEmpty()
                ? "0"
                : dimensions.stream()
                        .map(dimension -> Loads.named(MessageNumbers.amount(load.get(dimension)), dimension))
                        .collect(Collectors.joining(" · "));
    }
}
