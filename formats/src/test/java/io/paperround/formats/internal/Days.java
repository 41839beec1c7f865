package io.paperround.formats.internal;

import io.paperround.Break;
import io.paperround.Depot;
import io.paperround.Load;
import io.paperround.Plan;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Shipment;
import io.paperround.Stop;
import io.paperround.Title;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.Window;
import io.paperround.testing.Rounds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** A day with every kind of event, whose arithmetic can be followed by eye: each leg is 30 min and 10 km. */
public final class Days {
    private static final List<String> IDS = List.of("depot", "a", "b", "c", "d", "e");

    private Days() {}

    private static double at(int hours, int minutes) {
        return 3600.0 * hours + 60 * minutes;
    }

    private static double[][] table(double leg) {
        double[][] table = new double[IDS.size()][IDS.size()];
        for (int from = 0; from < IDS.size(); from++) {
            Arrays.fill(table[from], leg);
            table[from][from] = 0;
        }
        return table;
    }

    private static Stop.Builder stop(String id, String name) {
        return Stop.builder(id).name(name).at(52 + IDS.indexOf(id) / 10.0, -2);
    }

    public static Problem problem() {
        return Problem.builder()
                .depot(Depot.at("depot", 52, -2))
                .vehicle(Vehicle.builder("van")
                        .count(1)
                        .capacity(10)
                        .shift(new Window(at(6, 0), at(15, 0)))
                        .flexibleStart(true)
                        .fixedCost(40)
                        .costPerHour(36)
                        .costPerKm(0.5)
                        .costPerWorkingHour(20)
                        .overtimeAfterSeconds(4 * 3600)
                        .costPerOvertimeHour(10)
                        .breaks(List.of(Break.of(1800, new Window(at(9, 20), at(9, 30)))))
                        .reloadsAt(List.of("depot"))
                        .reloadSeconds(900)
                        .build())
                .titles(List.of(new Title("Herald", 5)))
                .stop(stop("a", "Kiosk")
                        .deliver(8)
                        .collect(2)
                        .copies("Herald", BigDecimal.valueOf(8))
                        .setup(300)
                        .window(new Window(at(7, 0), at(7, 0)))
                        .build())
                .stop(stop("b", "Garage")
                        .deliver(7)
                        .copies("Herald", BigDecimal.valueOf(7))
                        .ready(at(8, 0))
                        .window(new Window(0, at(8, 30)))
                        .lateSeconds(1800)
                        .costPerLateHour(600)
                        .build())
                .stop(stop("c", "<b>Bakery")
                        .window(new Window(at(10, 0), at(12, 0)))
                        .build())
                .stop(stop("d", "School").build())
                .stop(stop("e", "Farm").prize(30).build())
                .shipment(new Shipment("c", "d", Load.of(3)))
                .travel(TravelMatrix.of(IDS, table(1800)).withMetres(table(10_000)))
                .build();
    }

    /**
     * Out at 06:30 for a. Back at 07:35, it waits for b's goods and leaves at 08:15, so b is 15 min late. The break falls
     * in the wait for c. It is back at 11:00, after 4.5 h of which it drove 3, and e is left out.
     */
    public static Plan plan() {
        return PlanChecker.check(problem(), Rounds.outline("van a depot b c d")).plan();
    }

    public static byte[] written(Plan plan, OutputFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(PlanDocument.of(plan), out);
        return out.toByteArray();
    }
}
