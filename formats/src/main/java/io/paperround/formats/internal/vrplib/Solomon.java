package io.paperround.formats.internal.vrplib;

import io.paperround.Depot;
import io.paperround.InputException;
import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Travel;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.Source;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.Notices;
import io.paperround.internal.Require;
import java.util.regex.Pattern;

/**
 * Reads Solomon's text layout: a row for the fleet, then a row for each node, with the depot as node 0. Li and Lim's
 * layout leaves out the headings, and adds two columns that pair the nodes as shipments.
 */
public final class Solomon {
    private static final Pattern HEADING = Pattern.compile("(?i)(VEHICLE|NUMBER\\h+CAPACITY|CUSTOMER|CUST\\h*NO\\b.*)");

    // The figures after a node's number.
    private static final int AMOUNT = 2;
    private static final int WINDOW = 3;
    private static final int SERVICE = 5;
    private static final int PICKUP = 6;
    private static final int DELIVERY = 7;

    private final Faults faults;
    private final Section fleet = new Section("the fleet", 0);
    private final Section rows = new Section("the table of nodes", 0);
    private final Problem.Builder problem = Problem.builder();
    private final Vehicle.Builder van = Vehicle.builder("van");
    private boolean hasHeadings;

    private Solomon(Source source) {
        faults = new Faults(source);
        problem.name(source.stem());
    }

    public static Problem read(Source source, Notices notices) {
        Solomon reader = new Solomon(source);
        int number = 0;
        for (String line : source.text(notices).lines().toList()) {
            reader.readLine(line.replace('\u00a0', ' ').strip(), ++number);
        }
        reader.faults.throwIfAny();
        if (reader.rows.rows() == 0) {
            throw source.refusal("There are no nodes; is the file cut short?");
        }
        reader.readFleet();
        reader.readNodes();
        return reader.faults.finish(
                () -> reader.problem.vehicle(reader.van.build()).build());
    }

    private void readLine(String line, int number) {
        if (line.isEmpty() || line.startsWith("#") || line.equals("EOF")) {
            return;
        }
        if (HEADING.matcher(line).matches()) {
            hasHeadings = true;
        } else if (fleet.rows() == 0 && !hasHeadings && !line.matches("[\\d.]+(\\h+[\\d.]+){1,2}")) {
            problem.name(line);
        } else {
            (fleet.rows() == 0 ? fleet : rows).readRow(line.toCharArray(), 0, line.length(), number, faults);
        }
    }

    /** Li and Lim's third figure, a speed, is not used in any published result. */
    private void readFleet() {
        int line = fleet.lineOfRow(0);
        if (fleet.size() < 2
                || fleet.size() > 3
                || !NodeTable.isNumbered(fleet.at(0), Vehicle.UNLIMITED)
                || !Require.isFigure(fleet.at(1))) {
            throw faults.fatal(line, null, null, "Give the number of vehicles and their capacity, such as 25 200");
        }
        try {
            van.count((int) fleet.at(0)).capacity(fleet.at(1));
        } catch (InputException e) {
            faults.add(line, null, null, e);
        }
    }

    private void readNodes() {
        boolean paired = rows.width(0) == DELIVERY + 2;
        NodeTable table = new NodeTable(rows, 0, rows.rows() - 1, (paired ? DELIVERY : SERVICE) + 1, faults);
        problem.travel(new Travel.Plane(paired ? Travel.Rounding.NONE : Travel.Rounding.DOWN_TO_TENTH));
        table.forEach(node -> {
            Location at = Location.point(table.get(node, 0), table.get(node, 1));
            Window window = table.window(node, WINDOW);
            if (node == 0) {
                problem.depot(new Depot("0", "", at));
                van.shift(window);
                return;
            }
            Stop.Builder stop = Stop.builder(Integer.toString(node))
                    .location(at)
                    .window(window)
                    .service(table.get(node, SERVICE));
            if (paired) {
                pair(table, node);
            } else {
                stop.deliver(table.get(node, AMOUNT));
            }
            problem.stop(stop.build());
        });
    }

    private void pair(NodeTable table, int node) {
        boolean collects = table.get(node, PICKUP) == 0;
        int toPartner = collects ? DELIVERY : PICKUP;
        int back = collects ? PICKUP : DELIVERY;
        double partner = table.get(node, toPartner);
        double amount = table.get(node, AMOUNT);
        if (!NodeTable.isNumbered(partner, rows.rows() - 1) || table.get(node, back) != 0) {
            throw new InputException(
                    "End the row of node " + node + " with 0 and its delivery, or with its pickup and 0;"
                            + " the nodes go up to " + (rows.rows() - 1));
        } else if (table.get((int) partner, back) != node || table.get((int) partner, AMOUNT) != -amount) {
            throw new InputException("Node " + node + " names node " + (int) partner + " as its "
                    + (collects ? "delivery" : "pickup") + ", so that node must name it too, and have the amount "
                    + MessageNumbers.number(0 - amount));
        } else if (collects) {
            problem.shipment(new Shipment(Integer.toString(node), Integer.toString((int) partner), Load.of(amount)));
        }
    }
}
