package io.paperround.internal;

import io.paperround.Problem;
import io.paperround.Vehicle;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A vehicle type in the solvers' terms: places by number, and capacity in each dimension's smallest unit. */
public final class VehicleType {
    /** The capacity of a dimension with no limit. Validation keeps every total well below it. */
    public static final long BOUNDLESS = Long.MAX_VALUE / 4;

    public final Vehicle vehicle;
    public final int index;
    public final int count;
    public final int start;
    public final int end;
    public final double shiftStart;
    public final double shiftEnd;
    public final long[] capacity;
    public final int maxStops;
    public final double maxMetres;
    public final double fixed;
    public final double perSecond;
    public final double perMetre;

    /** Its own, by its profile and speed factor. */
    public final Legs legs;

    public final DayRules day;

    /** The depots where it may reload. */
    public final int[] reloadsAt;

    public final int maxReloads;

    VehicleType(Problem problem, int index, Legs legs, int[] decimals) {
        this.index = index;
        vehicle = problem.fleet().get(index);
        count = vehicle.count();
        start = legs.place(problem.startOf(vehicle));
        end = legs.place(problem.endOf(vehicle));
        shiftStart = vehicle.shift().from();
        shiftEnd = vehicle.shift().until();
        capacity = new long[decimals.length];
        for (int dimension = 0; dimension < decimals.length; dimension++) {
            BigDecimal limit =
                    vehicle.capacity().amounts().get(problem.dimensions().get(dimension));
            capacity[dimension] = limit == null
                    ? BOUNDLESS
                    : limit.movePointRight(decimals[dimension])
                            .setScale(0, RoundingMode.FLOOR)
                            .min(BigDecimal.valueOf(BOUNDLESS))
                            .longValueExact();
        }
        maxStops = vehicle.maxStops();
        maxMetres = vehicle.maxMetres();
        fixed = vehicle.fixedCost();
        perSecond = vehicle.costPerHour() / 3600;
        perMetre = vehicle.costPerKm() / 1000;
        this.legs = legs.of(vehicle);
        day = new DayRules(vehicle, this.legs);
        reloadsAt =
                vehicle.reloadsAt().stream().mapToInt(legs::place).distinct().toArray();
        maxReloads = reloadsAt.length == 0 ? 0 : vehicle.maxReloads();
    }
}
