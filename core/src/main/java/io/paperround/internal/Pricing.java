package io.paperround.internal;

import io.paperround.Vehicle;

/** What a cost is counted in. */
public final class Pricing {
    private static final double ONE_A_SECOND = 3600;

    private Pricing() {}

    /** Whether the vehicle has no prices of its own, so that its route costs the seconds that it drives. */
    public static boolean isSecondsDriven(Vehicle vehicle) {
        return vehicle.costPerWorkingHour() == 0 && vehicle.costPerOvertimeHour() == 0 && drivesAtOneASecond(vehicle);
    }

    /** The same, leaving its working time aside. */
    static boolean drivesAtOneASecond(Vehicle vehicle) {
        return vehicle.fixedCost() == 0 && vehicle.costPerKm() == 0 && vehicle.costPerHour() == ONE_A_SECOND;
    }
}
