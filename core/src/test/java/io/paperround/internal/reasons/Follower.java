package io.paperround.internal.reasons;

import io.paperround.Leg;
import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Town;
import io.paperround.Vehicle;
import io.paperround.Window;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads advice as a user would, from its words alone, and changes the problem as it says. */
final class Follower {
    private static final Pattern SENTENCE = Pattern.compile("To serve ([^,]*), (.*?)\\.( |$)");

    Problem problem;
    int maxMoves = -1;

    /** The patterns of the steps that were followed. */
    final Set<String> followed = new HashSet<>();

    private final Map<String, Consumer<MatchResult>> steps = new LinkedHashMap<>();

    /** One way to serve {@code what}. */
    record Way(String what, String steps) {}

    static List<Way> ways(String text) {
        return SENTENCE.matcher(text)
                .results()
                .flatMap(found -> Stream.of(found.group(2).split("; or ")).map(way -> new Way(found.group(1), way)))
                .toList();
    }

    Follower(Problem given) {
        problem = given;
        knowVehicles();
        knowOptions();
        steps.put(
                "keep stops? (.+) open until (\\S+)",
                m -> stops(m.group(1), (stop, builder) -> {
                    List<Window> windows = new ArrayList<>(stop.windows());
                    Window last = windows.stream()
                            .max(Comparator.comparingDouble(Window::until))
                            .orElseThrow();
                    windows.set(windows.indexOf(last), new Window(last.from(), clock(m.group(2))));
                    builder.windows(windows);
                }));
        steps.put(
                "let (\\S+) serve stops? (.+)",
                m -> stops(m.group(2), (stop, builder) -> builder.vehicles(plus(stop.vehicles(), m.group(1)))));
        steps.put("allow the leg from (\\S+) to (\\S+)", m -> {
            Set<Leg> legs = new HashSet<>(problem.forbidden());
            legs.remove(new Leg(m.group(1), m.group(2)));
            problem = problem.toBuilder().forbidden(legs).build();
        });
    }

    private void knowVehicles() {
        kind(
                "raise the capacity of (\\S+) to (\\S+) ?(\\w*)",
                (m, old, van) -> van.capacity(old.capacity()
                        .with(m.group(3).isEmpty() ? Load.UNITS : m.group(3), new BigDecimal(m.group(2)))));
        kind(
                "end the shift of (\\S+) at (\\S+)",
                (m, old, van) -> van.shift(new Window(old.shift().from(), clock(m.group(2)))));
        kind("raise the stop limit of (\\S+) to (\\d+)", (m, old, van) -> van.maxStops(Integer.parseInt(m.group(2))));
        kind(
                "raise the distance limit of (\\S+) to (\\S+) km",
                (m, old, van) -> van.maxMetres(1000 * Double.parseDouble(m.group(2))));
        kind(
                "raise the limit on working time of (\\S+) to (.+)",
                (m, old, van) -> van.maxWorkingSeconds(length(m.group(2))));
        kind(
                "raise the limit on driving time of (\\S+) to (.+)",
                (m, old, van) -> van.maxDrivingSeconds(length(m.group(2))));
        kind(
                "raise the limit on reloads of (\\S+) to (\\d+)",
                (m, old, van) -> van.maxReloads(Integer.parseInt(m.group(2))));
        kind("give (\\S+) the skill \"(\\w+)\"", (m, old, van) -> van.skills(plus(old.skills(), m.group(2))));
        kind("free (\\S+) of its breaks", (m, old, van) -> van.breaks(List.of()).breakAfterDriving(null));
        kind("let (\\S+) collect before it has delivered", (m, old, van) -> van.deliveriesFirst(false));
        steps.put(
                "add (\\d+) vehicles? like (\\S+)",
                m -> fleet((old, van) -> {
                    if (old.id().equals(m.group(2))) {
                        van.count(old.count() + Integer.parseInt(m.group(1)));
                    }
                }));
        steps.put("add 1 vehicle like (\\S+) whose shift starts at (\\S+)", m -> {
            Vehicle like = problem.fleet().stream()
                    .filter(kind -> kind.id().equals(m.group(1)))
                    .findFirst()
                    .orElseThrow();
            Vehicle early = like.toBuilder("early")
                    .count(1)
                    .startsWith(List.of())
                    .shift(new Window(clock(m.group(2)), like.shift().until()))
                    .build();
            problem = problem.toBuilder().vehicle(early).build();
        });
    }

    private void knowOptions() {
        steps.put(
                "let the vehicles start when it suits, with --flexible-start \\(flexibleStart in JSON\\)",
                m -> fleet((old, van) -> van.flexibleStart(true)));
        steps.put(
                "let the vehicles reload, with --reload[ =](\\d+)min \\(reloadsAt in JSON\\)",
                m -> fleet((old, van) -> problem.startOf(old)
                        .ifPresent(depot ->
                                van.reloadsAt(List.of(depot.id())).reloadSeconds(60 * Integer.parseInt(m.group(1))))));
        steps.put("allow more moves, with --max-moves (\\d+)", m -> maxMoves = Integer.parseInt(m.group(1)));
        steps.put(
                "divide the town with --split-towns",
                m -> problem =
                        problem.toBuilder().townRule(Town.Rule.SPLIT_OVERSIZED).build());
        steps.put(
                "divide the town with --ignore-towns",
                m -> problem = problem.toBuilder().townRule(Town.Rule.IGNORED).build());
    }

    Set<String> known() {
        return steps.keySet();
    }

    Follower follow(Way way) {
        for (String step : way.steps().split(" and ", -1)) {
            String pattern = steps.keySet().stream()
                    .filter(step::matches)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Cannot follow: " + step));
            Matcher matcher = Pattern.compile(pattern).matcher(step);
            steps.get(pattern).accept(matcher.results().findFirst().orElseThrow());
            followed.add(pattern);
        }
        return this;
    }

    private interface VehicleStep {
        void apply(MatchResult words, Vehicle old, Vehicle.Builder changed);
    }

    private void kind(String pattern, VehicleStep step) {
        steps.put(
                pattern,
                m -> fleet((old, van) -> {
                    if (old.id().equals(m.group(1))) {
                        step.apply(m, old, van);
                    }
                }));
    }

    private void fleet(BiConsumer<Vehicle, Vehicle.Builder> change) {
        List<Vehicle> fleet = new ArrayList<>();
        for (Vehicle old : problem.fleet()) {
            Vehicle.Builder changed = old.toBuilder();
            change.accept(old, changed);
            fleet.add(changed.build());
        }
        problem = problem.toBuilder().fleet(fleet).build();
    }

    private void stops(String ids, BiConsumer<Stop, Stop.Builder> change) {
        List<Stop> stops = new ArrayList<>();
        for (Stop old : problem.stops()) {
            Stop.Builder changed = old.toBuilder();
            if (List.of(ids.split(", ")).contains(old.id())) {
                change.accept(old, changed);
            }
            stops.add(changed.build());
        }
        problem = problem.toBuilder().stops(stops).build();
    }

    private static List<String> plus(Collection<String> names, String more) {
        return Stream.concat(names.stream(), Stream.of(more)).toList();
    }

    private static double clock(String text) {
        return 3600 * Integer.parseInt(text.substring(0, text.indexOf(':')))
                + 60 * Integer.parseInt(text.substring(text.indexOf(':') + 1));
    }

    private static double length(String text) {
        return Pattern.compile("(\\d+) (h|min|s)")
                .matcher(text)
                .results()
                .mapToDouble(part -> Integer.parseInt(part.group(1))
                        * Map.of("h", 3600, "min", 60, "s", 1).get(part.group(2)))
                .sum();
    }
}
