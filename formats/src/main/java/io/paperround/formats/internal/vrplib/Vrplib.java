package io.paperround.formats.internal.vrplib;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.internal.Demand;
import io.paperround.internal.Instance;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads a VRPLIB problem. Stops are named by their node numbers, and the clock starts at 0. */
public final class Vrplib {
    private static final List<String> TYPES = List.of(
            "CVRP",
            "ACVRP",
            "DCVRP",
            "OVRP",
            "VRPTW",
            "CVRPTW",
            "VRPSPD",
            "VRPSPDTW",
            "VRPMPD",
            "MVRPB",
            "VRPB",
            "HFVRP",
            "MDVRP",
            "MDVRPTW",
            "SDVRPTW",
            "MTVRPTWR",
            "PCVRPTW",
            "GVRP",
            "CLUVRP",
            "TSP",
            "ATSP",
            "TSPTW");

    private final VrplibText file;
    private final Faults faults;
    private final String type;
    private final int nodes;
    private final Set<Integer> depots;
    private final Stop.Builder[] stops;
    private final Problem.Builder problem = Problem.builder();
    private final Map<Double, Load> loads = new HashMap<>();

    private Vrplib(Source source, Notices notices) {
        faults = new Faults(source);
        file = new VrplibText(source.text(notices), faults);
        type = file.choice("TYPE", TYPES, "CVRP");
        if (!file.has("DIMENSION")) {
            throw faults.fatal(0, null, null, "There is no DIMENSION; give the number of nodes, the depot included");
        }
        nodes = file.count("DIMENSION", Instance.MOST_STOPS + 1, 0);
        depots = file.has("DEPOT_SECTION") ? depots(file.section("DEPOT_SECTION")) : Set.of(1);
        stops = new Stop.Builder[nodes + 1];
        for (int node = 1; node <= nodes; node++) {
            stops[node] = Stop.builder(Integer.toString(node));
        }
    }

    public static Problem read(Source source, Notices notices) {
        Vrplib reader = new Vrplib(source, notices);
        reader.readTravel();
        reader.readDemand();
        reader.readTimes();
        reader.readPrizes();
        reader.faults.throwIfAny();
        reader.readFleet(notices);
        return reader.faults.finish(reader::build);
    }

    private Set<Integer> depots(Section section) {
        int listed = section.size() > 0 && section.at(section.size() - 1) == -1 ? section.size() - 1 : section.size();
        String rule = "DEPOT_SECTION must name nodes from 1 to " + nodes + ", each once";
        if (listed == 0) {
            throw faults.fatal(section.line, null, null, rule);
        }
        Set<Integer> named = new TreeSet<>();
        for (int index = 0; index < listed; index++) {
            double node = section.at(index);
            if (!NodeTable.isNumbered(node, nodes) || !named.add((int) node)) {
                throw faults.fatal(section.lineAt(index), null, MessageNumbers.number(node), rule);
            }
        }
        return named;
    }

    private void readTravel() {
        Weights weights = new Weights(file, nodes, faults);
        if (weights.isExplicit()) {
            problem.travel(weights.listed());
            if (file.has("NODE_COORD_SECTION")) {
                place(file.table("NODE_COORD_SECTION", nodes, 2));
            } else if (file.has("DISPLAY_DATA_SECTION")) {
                place(file.table("DISPLAY_DATA_SECTION", nodes, 2));
            }
        } else {
            NodeTable coordinates = file.table("NODE_COORD_SECTION", nodes, weights.axes());
            place(coordinates);
            problem.travel(weights.byFormula(coordinates, rounding()));
        }
    }

    private Travel.Rounding rounding() {
        return switch (type) {
            case "VRPTW", "PCVRPTW", "MTVRPTWR" -> Travel.Rounding.DOWN_TO_TENTH;
            case "MDVRPTW", "SDVRPTW" -> Travel.Rounding.NEAREST_THOUSANDTH;
            case "HFVRP" -> Travel.Rounding.NONE;
            default -> Travel.Rounding.NEAREST;
        };
    }

    private void place(NodeTable coordinates) {
        coordinates.forEach(
                node -> stops[node].location(Location.point(coordinates.get(node, 0), coordinates.get(node, 1))));
    }

    private void readDemand() {
        if (file.has("GVRP_SET_SECTION") || file.has("GVRP_SETS")) {
            readTowns();
        } else if (file.has("DEMAND_SECTION") || !(isTour() || file.has("PICKUP_AND_DELIVERY_SECTION"))) {
            NodeTable demand = file.table("DEMAND_SECTION", nodes, 1);
            demand.forEach(node -> stops[node].deliver(load(demand.get(node, 0))));
        }
        if (file.has("PICKUP_AND_DELIVERY_SECTION")) {
            NodeTable rows = file.table("PICKUP_AND_DELIVERY_SECTION", nodes, 6);
            rows.forEach(node -> stops[node].collect(load(rows.get(node, 4))).deliver(load(rows.get(node, 5))));
            readService(rows, 3);
            // Files with no windows fill those columns with one range for all, which means "any time".
            boolean alike = true;
            for (int node = 1; node <= nodes; node++) {
                alike &= rows.get(node, 1) == 0 && rows.get(node, 2) == rows.get(1, 2);
            }
            if (!alike || type.contains("TW")) {
                readWindows(rows, 1);
            }
        }
        if (file.has("BACKHAUL_SECTION") || type.equals("VRPB")) {
            readBackhauls(file.table("BACKHAUL_SECTION", nodes, 1));
        }
    }

    private void readBackhauls(NodeTable backhauls) {
        if (file.has("PICKUP_AND_DELIVERY_SECTION")) {
            int line = file.section("BACKHAUL_SECTION").line;
            throw faults.fatal(line, null, null, "PICKUP_AND_DELIVERY_SECTION gives the collections too; keep one");
        }
        backhauls.forEach(node -> {
            double amount = backhauls.get(node, 0);
            stops[node].collect(load(amount));
            if (type.equals("VRPB")
                    && amount > 0
                    && Demand.isSomething(stops[node].build().deliver())) {
                throw new InputException("Under TYPE VRPB a node has a delivery or a collection, and node " + node
                        + " has both; to allow that, write TYPE : VRPSPD");
            }
        });
    }

    private void readTowns() {
        Clusters clusters = new Clusters(file, nodes, depots, faults);
        NodeTable demand = file.table("DEMAND_SECTION", clusters.count(), 1);
        for (int node = 1; node <= nodes; node++) {
            int town = clusters.townOf(node);
            stops[node].town(Integer.toString(town));
            try {
                if (clusters.carriesDemand(node)) {
                    stops[node].deliver(load(demand.get(town, 0)));
                }
            } catch (InputException e) {
                faults.add(demand.line(town), null, MessageNumbers.number(demand.get(town, 0)), e);
            }
        }
        problem.usesEveryVehicle(file.has("VEHICLES"));
    }

    private void readTimes() {
        problem.defaultService(file.number("SERVICE_TIME", 0));
        if (file.has("SERVICE_TIME_SECTION")) {
            readService(file.table("SERVICE_TIME_SECTION", nodes, 1), 0);
        }
        if (file.has("TIME_WINDOW_SECTION") || (type.contains("TW") && !file.has("PICKUP_AND_DELIVERY_SECTION"))) {
            readWindows(file.table("TIME_WINDOW_SECTION", nodes, 2), 0);
        }
        if (file.has("RELEASE_TIME_SECTION")) {
            NodeTable releases = file.table("RELEASE_TIME_SECTION", nodes, 1);
            releases.forEach(node -> stops[node].ready(releases.get(node, 0)));
        }
    }

    /** As in PyVRP, whose section this is, a prize of 0 marks a stop that must be served. */
    private void readPrizes() {
        if (file.has("PRIZE_SECTION") || type.equals("PCVRPTW")) {
            NodeTable prizes = file.table("PRIZE_SECTION", nodes, 1);
            prizes.forEach(node -> {
                if (prizes.get(node, 0) != 0) {
                    stops[node].prize(prizes.get(node, 0));
                }
            });
        }
    }

    private void readService(NodeTable table, int column) {
        double usual = file.number("SERVICE_TIME", 0);
        table.forEach(node -> {
            if (table.get(node, column) != usual) {
                stops[node].service(table.get(node, column));
            }
        });
    }

    private void readWindows(NodeTable table, int column) {
        table.forEach(node -> stops[node].windows(List.of(table.window(node, column))));
    }

    /** Stops share their loads: a large file has few different ones. */
    private Load load(double amount) {
        return loads.computeIfAbsent(amount, Load::of);
    }

    private boolean isTour() {
        return type.contains("TSP");
    }

    private void readFleet(Notices notices) {
        Map<Integer, Window> hours = new TreeMap<>();
        for (int depot : depots) {
            List<Window> windows = stops[depot].build().windows();
            hours.put(depot, windows.isEmpty() ? Window.startingAt(0) : windows.get(0));
        }
        Vehicle.Builder usual =
                Vehicle.builder("van").count(isTour() ? 1 : Vehicle.UNLIMITED).deliveriesFirst(type.equals("VRPB"));
        if (type.equals("OVRP")) {
            usual.endAtLastStop();
        }
        Fleet fleet = new Fleet(file, hours, faults);
        problem.fleet(fleet.read(usual.build(), notices));
        fleet.restrict(stops);
    }

    private Problem build() {
        List<Stop> all = new ArrayList<>();
        for (int node = 1; node <= nodes; node++) {
            Stop stop = stops[node].build();
            if (depots.contains(node)) {
                problem.depot(new Depot(stop.id(), "", stop.location()));
            } else {
                all.add(stop);
            }
        }
        if (type.equals("VRPB")) {
            orderBackhauls(all);
        }
        return problem.name(file.text("NAME")).stops(all).build();
    }

    /** What deliveries first leaves open: no route starts with a collection, and an empty order counts as a delivery. */
    private void orderBackhauls(List<Stop> all) {
        List<Stop> empty = all.stream()
                .filter(stop -> !Demand.isSomething(stop.deliver()) && !Demand.isSomething(stop.collect()))
                .toList();
        for (Stop stop : all) {
            if (Demand.isSomething(stop.collect())) {
                depots.forEach(depot -> problem.forbid(depot.toString(), stop.id()));
                empty.forEach(next -> problem.forbid(stop.id(), next.id()));
            }
        }
    }
}
