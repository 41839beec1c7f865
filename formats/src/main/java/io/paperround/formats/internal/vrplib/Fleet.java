package io.paperround.formats.internal.vrplib;

import io.paperround.InputException;
import io.paperround.Stop;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Faults;
import io.paperround.internal.Instance;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * The vehicles of a VRPLIB file. A header gives a figure to all of them, and a section of the same name gives each its
 * own. Where sections tell them apart, each is named by its number; otherwise they are vans.
 */
final class Fleet {
    private static final String DEPOTS = "VEHICLES_DEPOT_SECTION";
    private static final String RELOADS = "VEHICLES_RELOAD_DEPOT_SECTION";
    private static final String CLIENTS = "VEHICLES_ALLOWED_CLIENTS_SECTION";

    /** A leg takes as long as its distance, so distance is priced and limited as driving time. */
    private static final List<Figure> FIGURES = List.of(
            new Figure("CAPACITY", Vehicle.Builder::capacity),
            new Figure("VEHICLES_FIXED_COST", Vehicle.Builder::fixedCost),
            new Figure("VEHICLES_UNIT_DISTANCE_COST", (vehicle, cost) -> vehicle.costPerHour(3600 * cost)),
            new Figure("VEHICLES_MAX_DISTANCE", (vehicle, most) -> vehicle.maxDrivingSeconds(limit(most))),
            new Figure(
                    "VEHICLES_MAX_DURATION",
                    (vehicle, most) -> vehicle.maxWorkingSeconds(limit(most)).flexibleStart(most > 0)),
            new Figure("VEHICLES_MAX_RELOADS", (vehicle, most) -> vehicle.maxReloads(whole(most))));

    private final VrplibText file;
    private final Faults faults;

    /** By the node of each depot, lowest first. */
    private final Map<Integer, Window> hours;

    private final int firstDepot;

    /** How many vehicles the sections list, or 0 if there are no such sections. */
    private final int rows;

    private record Figure(String header, ObjDoubleConsumer<Vehicle.Builder> set) {
        String section() {
            return header + "_SECTION";
        }
    }

    Fleet(VrplibText file, Map<Integer, Window> hours, Faults faults) {
        this.file = file;
        this.hours = hours;
        this.faults = faults;
        firstDepot = hours.keySet().iterator().next();
        List<Section> given = Stream.concat(sectionsThatNumber(), Stream.of(RELOADS))
                .filter(file::has)
                .map(file::section)
                .toList();
        rows = given.isEmpty()
                ? 0
                : file.count(
                        "VEHICLES",
                        Instance.MOST_STOPS,
                        Math.max(1, given.get(0).rows()));
    }

    private static Stream<String> sectionsThatNumber() {
        return Stream.concat(FIGURES.stream().map(Figure::section), Stream.of(DEPOTS, CLIENTS));
    }

    private static double limit(double figure) {
        return figure == 0 ? Double.POSITIVE_INFINITY : figure;
    }

    private static int whole(double figure) {
        if (figure != Math.rint(figure)) {
            throw new InputException("Give a whole number");
        }
        return (int) figure;
    }

    /** The vehicles are like the usual one in all that the file leaves unsaid. */
    List<Vehicle> read(Vehicle usual, Notices notices) {
        Vehicle van = withHeaders(usual);
        if (rows == 0 && hours.size() > 1 && van.count() == Vehicle.UNLIMITED) {
            return hours.keySet().stream()
                    .map(depot ->
                            stationed(van.toBuilder("depot" + depot), depot).build())
                    .toList();
        }
        if (hours.size() > 1 && !file.has(DEPOTS) && !file.has(RELOADS)) {
            notices.warn(
                    "one-depot-used",
                    "Every vehicle starts at node " + firstDepot + "; to use the other depots, add a " + DEPOTS);
        }
        if (rows == 0) {
            return List.of(van);
        }
        List<Vehicle> listed = listed(van);
        List<String> reloadsAt = listed.get(0).reloadsAt();
        boolean alike = sectionsThatNumber().noneMatch(file::has)
                && listed.stream().allMatch(vehicle -> vehicle.reloadsAt().equals(reloadsAt));
        return alike ? List.of(listed.get(0).toBuilder(van.id()).count(rows).build()) : listed;
    }

    private Vehicle withHeaders(Vehicle usual) {
        Vehicle.Builder van = usual.toBuilder().count(file.count("VEHICLES", Vehicle.UNLIMITED, usual.count()));
        for (Figure figure : FIGURES) {
            String header = figure.header();
            if (file.has(header) && !file.has(figure.section())) {
                double value = file.number(header, 0);
                try {
                    figure.set().accept(van, value);
                } catch (InputException e) {
                    faults.add(file.line(header), null, file.text(header), e);
                }
            }
        }
        return van.shift(shiftAt(firstDepot)).build();
    }

    private List<Vehicle> listed(Vehicle van) {
        Vehicle.Builder[] vehicles = new Vehicle.Builder[rows + 1];
        Arrays.setAll(
                vehicles, number -> van.toBuilder(Integer.toString(number)).count(1));
        for (Figure figure : FIGURES) {
            if (file.has(figure.section())) {
                NodeTable table = file.table(figure.section(), rows, 1);
                table.forEach(number -> figure.set().accept(vehicles[number], table.get(number, 0)));
            }
        }
        if (file.has(DEPOTS)) {
            NodeTable table = file.table(DEPOTS, rows, 1);
            table.forEach(number -> stationed(vehicles[number], depot(table.get(number, 0))));
        }
        if (file.has(RELOADS)) {
            NodeTable table = file.table(RELOADS, rows, NodeTable.ANY_WIDTH);
            table.forEach(number -> reloadAt(vehicles[number], table.list(number)));
        }
        return Arrays.stream(vehicles).skip(1).map(Vehicle.Builder::build).toList();
    }

    private Vehicle.Builder stationed(Vehicle.Builder vehicle, int depot) {
        return vehicle.start(Integer.toString(depot)).shift(shiftAt(depot));
    }

    private Window shiftAt(int depot) {
        Window open = Objects.requireNonNull(hours.get(depot));
        return new Window(open.from(), Math.min(open.until(), open.from() + limit(file.number("DISTANCE", 0))));
    }

    private void reloadAt(Vehicle.Builder vehicle, double[] nodes) {
        Window shift = vehicle.build().shift();
        List<String> depots = new ArrayList<>();
        for (double node : nodes) {
            int depot = depot(node);
            Window open = Objects.requireNonNull(hours.get(depot));
            if (open.from() > shift.from() || open.until() < shift.until()) {
                throw new InputException("Depot " + depot + " has shorter hours than this vehicle's own depot,"
                        + " and a reload cannot be held to them; widen its window");
            }
            depots.add(Integer.toString(depot));
        }
        vehicle.reloadsAt(depots);
        if (depots.isEmpty()) {
            vehicle.maxReloads(Vehicle.UNLIMITED);
        }
    }

    private int depot(double node) {
        if (node != (int) node || !hours.containsKey((int) node)) {
            throw new InputException("Node " + MessageNumbers.number(node) + " is no depot; list it in DEPOT_SECTION");
        }
        return (int) node;
    }

    /** Gives each stop, by its node, the vehicles that may serve it, unless all may. */
    void restrict(Stop.Builder[] stops) {
        if (!file.has(CLIENTS)) {
            return;
        }
        int nodes = stops.length - 1;
        List<Set<String>> allowed = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(stops.length)
                .toList();
        NodeTable table = file.table(CLIENTS, rows, NodeTable.ANY_WIDTH);
        table.forEach(number -> {
            String name = Integer.toString(number);
            for (double node : table.list(number)) {
                if (!NodeTable.isNumbered(node, nodes)) {
                    throw new InputException("There is no node " + MessageNumbers.number(node)
                            + "; they are numbered from 1 to " + nodes);
                }
                allowed.get((int) node).add(name);
            }
        });
        faults.throwIfAny();
        for (int node = 1; node <= nodes; node++) {
            if (allowed.get(node).isEmpty() && !hours.containsKey(node)) {
                faults.add(
                        file.section(CLIENTS).line,
                        null,
                        null,
                        "No vehicle may serve node " + node + "; add it to a vehicle's row");
            } else if (allowed.get(node).size() < rows) {
                stops[node].vehicles(allowed.get(node));
            }
        }
    }
}
