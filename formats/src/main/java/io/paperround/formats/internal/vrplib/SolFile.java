package io.paperround.formats.internal.vrplib;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.internal.Notices;
import io.paperround.internal.RouteEvents;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Plans in CVRPLIB's form: a line for each route, in the numbers of {@link SolNumbers}, and a {@link SolCost}. */
public final class SolFile {
    private static final Pattern ROUTE = Pattern.compile("(?i)route\\h*#?\\h*(\\d{1,9})\\h*:(.*)");
    private static final Pattern FACT = Pattern.compile("(?i)(?!route\\b)([a-z]+)[\\h:]*(.*)");
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    private SolFile() {}

    /** The cost is as the file writes it, perhaps on the scale of its benchmark. */
    public static StatedPlan read(Source source, Problem problem, Notices notices) {
        Faults faults = new Faults(source);
        SolNumbers numbers = new SolNumbers(problem);
        List<Itinerary> routes = new ArrayList<>();
        List<String> unserved = new ArrayList<>();
        OptionalDouble cost = OptionalDouble.empty();
        List<String> lines = source.text(notices)
                .lines()
                .map(line -> line.replace('\u00a0', ' ').strip())
                .toList();
        for (int row = linesOfCredit(lines) + 1; row <= lines.size(); row++) {
            String line = lines.get(row - 1);
            Matcher route = ROUTE.matcher(line);
            Matcher fact = FACT.matcher(line);
            if (route.matches()) {
                List<String> stops = places(route.group(2), numbers, row, faults);
                if (!stops.isEmpty()) {
                    // Some solvers count their routes from 0; with one kind of vehicle only the order matters.
                    int number = problem.fleet().size() == 1 ? routes.size() + 1 : Integer.parseInt(route.group(1));
                    routes.add(new Itinerary(numbers.vehicle(number), stops));
                }
            } else if (!fact.matches()) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    faults.add(row, null, line, "Not a route; write it like \"Route #1: 4 2 7\"");
                }
            } else if (fact.group(1).equalsIgnoreCase("unserved")) {
                unserved.addAll(places(fact.group(2), numbers, row, faults));
            } else if (fact.group(1).equalsIgnoreCase("cost") && fact.group(2).matches("\\d+(\\.\\d*)?")) {
                cost = OptionalDouble.of(Double.parseDouble(fact.group(2)));
            } else if (!fact.group(1).equalsIgnoreCase("optimal")) {
                notices.warn(
                        "line-passed-over",
                        source.name() + ", row " + row + ": \"" + line + "\" is no route, and was passed over");
            }
        }
        faults.throwIfAny();
        return new StatedPlan(new Outline(routes, withOptional(unserved, routes, problem)), cost);
    }

    /** SINTEF's files name their authors above a line that reads "Solution". */
    private static int linesOfCredit(List<String> lines) {
        for (int at = 0; at < lines.size() && !ROUTE.matcher(lines.get(at)).matches(); at++) {
            if (lines.get(at).equalsIgnoreCase("Solution")) {
                return at + 1;
            }
        }
        return 0;
    }

    private static List<String> places(String words, SolNumbers numbers, int row, Faults faults) {
        List<String> ids = new ArrayList<>();
        for (String word : SPACE.split(words.strip(), -1)) {
            String id = WHOLE.matcher(word).matches() ? numbers.place(Integer.parseInt(word)) : null;
            if (id != null) {
                ids.add(id);
            } else if (!word.isEmpty()) {
                faults.add(row, null, word, numbers.explanation());
            }
        }
        return ids;
    }

    /** The published files do not list the optional stops that they leave out. */
    private static List<String> withOptional(List<String> unserved, List<Itinerary> routes, Problem problem) {
        Set<String> listed = new HashSet<>(unserved);
        routes.forEach(route -> listed.addAll(route.stops()));
        Stream<String> optional = problem.stops().stream()
                .filter(stop -> stop.prize().isPresent() && !listed.contains(stop.id()))
                .map(Stop::id);
        return Stream.concat(unserved.stream(), optional).toList();
    }

    public static void write(Plan plan, OutputStream out) throws IOException {
        Problem problem = plan.problem();
        SolNumbers numbers = new SolNumbers(problem);
        List<Map.Entry<Long, List<String>>> lines = new ArrayList<>();
        for (Route route : plan.routes()) {
            long number = problem.fleet().size() == 1 ? lines.size() + 1 : numbers.ofVehicle(route.vehicle());
            lines.add(Map.entry(number, calls(new RouteEvents(problem, route))));
        }
        if (SolNumbers.hasNumberedFleet(problem)) {
            Set<Long> used = lines.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
            LongStream.rangeClosed(1, problem.fleet().size())
                    .filter(number -> !used.contains(number))
                    .forEach(idle -> lines.add(Map.entry(idle, List.of())));
            lines.sort(Map.Entry.comparingByKey());
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> addLine(text, "Route #" + line.getKey(), line.getValue(), numbers));
        List<String> required = plan.unserved().stream()
                .map(Unserved::stop)
                .filter(stop -> stop.prize().isEmpty())
                .map(Stop::id)
                .toList();
        if (!required.isEmpty()) {
            addLine(text, "Unserved", required, numbers);
        }
        text.append("Cost ").append(SolCost.of(problem).written(plan.cost())).append('\n');
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> calls(RouteEvents events) {
        List<String> ids = new ArrayList<>();
        events.forEach(
                start -> {},
                drive -> {},
                wait -> {},
                pause -> {},
                service -> ids.add(service.stop().id()),
                reloading -> ids.add(reloading.place().id()),
                end -> {});
        return ids;
    }

    private static void addLine(StringBuilder text, String label, List<String> ids, SolNumbers numbers) {
        text.append(label).append(':');
        ids.forEach(id -> text.append(' ').append(numbers.ofPlace(id)));
        text.append('\n');
    }
}
