package io.paperround;

/** A cost in its parts. */
public final class Costs {

    private final double fixed;
    private final double driving;
    private final double distance;
    private final double workingTime;
    private final double overtime;
    private final double lateness;
    private final double prizes;

    private Costs(
            double fixed,
            double driving,
            double distance,
            double workingTime,
            double overtime,
            double lateness,
            double prizes) {
        this.fixed = fixed;
        this.driving = driving;
        this.distance = distance;
        this.workingTime = workingTime;
        this.overtime = overtime;
        this.lateness = lateness;
        this.prizes = prizes;
    }

    static Costs ofRoute(
            Vehicle vehicle, double drivingSeconds, double metres, double workingSeconds, double lateness) {
        return new Costs(
                vehicle.fixedCost(),
                drivingSeconds * (vehicle.costPerHour() / 3600),
                metres * (vehicle.costPerKm() / 1000),
                workingSeconds * (vehicle.costPerWorkingHour() / 3600),
                Math.max(0, workingSeconds - vehicle.overtimeAfterSeconds()) * (vehicle.costPerOvertimeHour() / 3600),
                lateness,
                0);
    }

    static Costs ofPrizes(double prizes) {
        return new Costs(0, 0, 0, 0, 0, 0, prizes);
    }

    Costs plus(Costs other) {
        return new Costs(
                fixed + other.fixed,
                driving + other.driving,
                distance + other.distance,
                workingTime + other.workingTime,
                overtime + other.overtime,
                lateness + other.lateness,
                prizes + other.prizes);
    }

    public double fixed() {
        return fixed;
    }

    /** For the hours driven. */
    public double driving() {
        return driving;
    }

    public double distance() {
        return distance;
    }

    /** For the hours from out to back. */
    public double workingTime() {
        return workingTime;
    }

    public double overtime() {
        return overtime;
    }

    public double lateness() {
        return lateness;
    }

    /** The prizes of the stops that are left out; zero for a route. */
    public double prizes() {
        return prizes;
    }

    public double total() {
        return fixed + driving + distance + workingTime + overtime + lateness + prizes;
    }
}
