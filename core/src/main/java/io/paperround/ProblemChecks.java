package io.paperround;

import io.paperround.internal.Demand;
import io.paperround.internal.Instance;
import io.paperround.internal.MessageNumbers;
import io.paperround.internal.VehicleNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether the parts of a problem agree with each other. Every entry point passes through here. */
final class ProblemChecks {
    private static final BigDecimal LARGEST_SCALED_TOTAL = BigDecimal.valueOf(Long.MAX_VALUE / 8);

    private final Problem problem;
    private final Set<String> ids = new HashSet<>();
    private final List<InputException.Fault> faults = new ArrayList<>();

    private ProblemChecks(Problem problem) {
        this.problem = problem;
    }

    static void validate(Problem problem) {
        ProblemChecks checks = new ProblemChecks(problem);
        checks.places();
        checks.fleet();
        checks.legs();
        checks.amounts();
        checks.titles();
        new WorkingDayChecks(problem, checks::fault).run();
        if (!checks.faults.isEmpty()) {
            throw new InputException(checks.faults);
        }
        FirstStopsCheck.onBuilding(problem);
    }

    private void places() {
        if (problem.depots().isEmpty()) {
            fault("There is no depot; add the place where the vehicles start");
        }
        if (problem.stops().size() > Instance.MOST_STOPS) {
            fault("There are " + problem.stops().size() + " stops; the limit is " + Instance.MOST_STOPS
                    + ". Plan each region by itself");
        }
        for (Depot depot : problem.depots()) {
            place(depot.id(), depot.location());
        }
        for (Stop stop : problem.stops()) {
            place(stop.id(), stop.location());
        }
    }

    private void place(String id, @Nullable Location location) {
        if (!ids.add(id)) {
            fault("The id " + id + " is used twice; give each stop and depot its own");
        }
        place(id, location, problem.travel(), "The matrix");
        problem.profiles().forEach((name, travel) -> place(id, location, travel, "The matrix of the profile " + name));
    }

    private void place(String id, @Nullable Location location, Travel travel, String table) {
        boolean onGrid = travel instanceof Travel.Estimate
                && !problem.depots().isEmpty()
                && problem.depots().get(0).location() instanceof Location.Point;
        if (travel instanceof TravelMatrix matrix && !matrix.rows().containsKey(id)) {
            fault(table + " has no row for " + id + "; add its row and column");
        } else if (travel instanceof Travel.Estimate && !onGrid && !(location instanceof Location.LatLon)) {
            fault(id + " has no latitude and longitude; give them, or a matrix of travel times");
        } else if ((travel instanceof Travel.Plane || onGrid) && !(location instanceof Location.Point)) {
            fault(id + " has no x and y; give them, or a matrix of travel times");
        }
    }

    private void fleet() {
        if (problem.fleet().isEmpty()) {
            fault("There are no vehicles; add at least one");
        }
        Set<String> vehicleIds = new HashSet<>();
        VehicleNames names = new VehicleNames(problem.fleet());
        for (Vehicle vehicle : problem.fleet()) {
            if (!vehicleIds.add(vehicle.id())) {
                fault("The vehicle id " + vehicle.id() + " is used twice; give each its own, or use a count");
            }
            if (names.clashes(vehicle)) {
                fault("The vehicle id " + vehicle.id() + " is also the name of a numbered vehicle; rename one");
            }
            depotOf(vehicle, vehicle.start());
            depotOf(vehicle, vehicle.end());
            if (!Problem.hasDistances(problem.travelOf(vehicle))
                    && (vehicle.costPerKm() > 0 || Double.isFinite(vehicle.maxMetres()))) {
                fault("Vehicle " + vehicle.id() + " has a distance limit or a cost per kilometre, but the matrix"
                        + " gives only times; add distances, or remove the limit and the cost");
            }
            if (problem.usesEveryVehicle() && vehicle.count() == Vehicle.UNLIMITED) {
                fault("Every vehicle must be used, but " + vehicle.id() + " has no count; give one");
            }
        }
    }

    private void depotOf(Vehicle vehicle, @Nullable String depot) {
        if (depot != null && problem.depot(depot).isEmpty()) {
            fault("Vehicle " + vehicle.id() + " names the depot " + depot + ", but no depot has that id");
        }
    }

    private void legs() {
        for (Leg leg : problem.forbidden()) {
            for (String id : List.of(leg.from(), leg.to())) {
                if (!ids.contains(id)) {
                    fault("The forbidden leg from " + leg.from() + " to " + leg.to() + " names " + id
                            + ", but no stop or depot has that id");
                }
            }
        }
        List<Peak> peaks = problem.peaks();
        for (int i = 1; i < peaks.size(); i++) {
            if (peaks.get(i).from() < peaks.get(i - 1).until()) {
                fault("The peaks from " + MessageNumbers.clock(peaks.get(i - 1).from()) + " and from "
                        + MessageNumbers.clock(peaks.get(i).from()) + " overlap; end one before the other starts");
            }
        }
    }

    private void amounts() {
        for (String dimension : problem.dimensions()) {
            Demand demand = Demand.of(problem.stops(), dimension);
            BigDecimal total = demand.deliver().add(demand.collect());
            for (Shipment shipment : problem.shipments()) {
                total = total.add(shipment.amount().get(dimension));
            }
            if (total.movePointRight(total.scale()).compareTo(LARGEST_SCALED_TOTAL) > 0) {
                fault("The amounts of " + dimension + " add up to " + total.toPlainString()
                        + ", which has too many digits to count exactly; use fewer decimals or a larger unit");
            }
        }
    }

    private void titles() {
        Set<String> names = new HashSet<>();
        for (Title title : problem.titles()) {
            if (!names.add(title.name())) {
                fault("The title " + title.name() + " is listed twice; keep one");
            }
        }
        for (Stop stop : problem.stops()) {
            for (String name : stop.copies().keySet()) {
                if (names.add(name)) {
                    fault("Stop " + stop.id() + " has copies of " + name + ", but no title has that name; list it");
                }
            }
        }
    }

    private void fault(String message) {
        faults.add(new InputException.Fault(null, 0, null, null, message));
    }
}
