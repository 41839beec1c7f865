package io.paperround.formats.internal.vrplib;

import io.paperround.Itinerary;
import io.paperround.Outline;
import io.paperround.Plan;
import io.paperround.Problem;
import io.paperround.Route;
import io.paperround.Stop;
import io.paperround.Unserved;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.StatedPlan;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import io.paperround.internal.RouteEvents;
import io.paperround.internal.VehicleNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plans in CVRPLIB's form. Customer k is the problem's k-th stop, which in a VRPLIB file is node k + 1, and route r
 * belongs to the fleet's r-th vehicle.
 */
public final class SolFile {
    private static final Pattern ROUTE = Pattern.compile("(?i)route\\h*#?\\h*(\\d{1,9})\\h*:(.*)");
    private static final Pattern FACT = Pattern.compile("(?i)(?!route\\b)([a-z]+)[\\h:]*(.*)");
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    private SolFile() {}

    public static StatedPlan read(Source source, Problem problem, Notices notices) {
        Faults faults = new Faults(source);
        List<Itinerary> routes = new ArrayList<>();
        List<String> unserved = new ArrayList<>();
        OptionalDouble cost = OptionalDouble.empty();
        int row = 0;
        for (String text : source.text(notices).lines().toList()) {
            row++;
            String line = text.replace('\u00a0', ' ').strip();
            Matcher route = ROUTE.matcher(line);
            Matcher fact = FACT.matcher(line);
            if (route.matches()) {
                int number = Integer.parseInt(route.group(1));
                // Some solvers count their routes from 0; with one kind of vehicle only the order matters.
                String vehicle = vehicleName(problem, problem.fleet().size() == 1 ? routes.size() + 1 : number);
                List<String> stops = stops(route.group(2), problem, row, faults);
                if (!stops.isEmpty()) {
                    routes.add(new Itinerary(vehicle, stops));
                }
            } else if (!fact.matches()) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    faults.add(row, null, line, "Not a route; write it like \"Route #1: 4 2 7\"");
                }
            } else if (fact.group(1).equalsIgnoreCase("unserved")) {
                unserved.addAll(stops(fact.group(2), problem, row, faults));
            } else if (fact.group(1).equalsIgnoreCase("cost") && fact.group(2).matches("\\d+(\\.\\d*)?")) {
                cost = OptionalDouble.of(Double.parseDouble(fact.group(2)));
            } else {
                notices.warn(
                        "line-passed-over",
                        source.name() + ", row " + row + ": \"" + line + "\" is no route, and was passed over");
            }
        }
        faults.throwIfAny();
        return new StatedPlan(new Outline(routes, unserved), cost);
    }

    private static List<String> stops(String customers, Problem problem, int row, Faults faults) {
        List<String> ids = new ArrayList<>();
        for (String word : SPACE.split(customers.strip(), -1)) {
            int customer = WHOLE.matcher(word).matches() ? Integer.parseInt(word) : 0;
            if (customer >= 1 && customer <= problem.stops().size()) {
                ids.add(problem.stops().get(customer - 1).id());
            } else if (!word.isEmpty()) {
                faults.add(
                        row,
                        null,
                        word,
                        "The customers are numbered from 1 to "
                                + problem.stops().size() + "; leave out the depot");
            }
        }
        return ids;
    }

    public static void write(Plan plan, OutputStream out) throws IOException {
        Problem problem = plan.problem();
        Map<String, Integer> customers = new HashMap<>();
        for (Stop stop : problem.stops()) {
            customers.put(stop.id(), customers.size() + 1);
        }
        VehicleNames names = new VehicleNames(problem.fleet());
        StringBuilder text = new StringBuilder();
        int written = 0;
        for (Route route : plan.routes()) {
            long number = problem.fleet().size() == 1 ? ++written : vehicleNumber(problem, names, route);
            text.append("Route #").append(number).append(':');
            new RouteEvents(problem, route)
                    .forEach(
                            start -> {},
                            drive -> {},
                            wait -> {},
                            pause -> {},
                            service -> text.append(' ')
                                    .append(customers.get(service.stop().id())),
                            reloading -> {},
                            end -> {});
            text.append('\n');
        }
        if (!plan.unserved().isEmpty()) {
            text.append("Unserved:");
            for (Unserved left : plan.unserved()) {
                text.append(' ').append(customers.get(left.stop().id()));
            }
            text.append('\n');
        }
        text.append("Cost ").append(MessageNumbers.number(plan.cost())).append('\n');
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static long vehicleNumber(Problem problem, VehicleNames names, Route route) {
        VehicleNames.Slot slot = Objects.requireNonNullElse(names.find(route.vehicle()), new VehicleNames.Slot(0, 1));
        long number = slot.number();
        for (Vehicle earlier : problem.fleet().subList(0, slot.kind())) {
            number += places(problem, earlier);
        }
        return number;
    }

    private static String vehicleName(Problem problem, int number) {
        List<Vehicle> fleet = problem.fleet();
        int kind = 0;
        int left = number;
        while (kind < fleet.size() - 1 && left > places(problem, fleet.get(kind))) {
            left -= places(problem, fleet.get(kind++));
        }
        return fleet.get(kind).nameOf(left);
    }

    /** A kind with no limit takes one number for each stop, the most that a plan can use. */
    private static int places(Problem problem, Vehicle kind) {
        return kind.count() == Vehicle.UNLIMITED ? problem.stops().size() : kind.count();
    }
}
