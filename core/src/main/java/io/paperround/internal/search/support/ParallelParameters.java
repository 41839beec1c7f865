package io.paperround.internal.search.support;

/** How threads share a plan. */
public record ParallelParameters(Epoch epoch, Speed speed, Measurement measurement) {
    static final ParallelParameters DEFAULT = new ParallelParameters(Epoch.DEFAULT, Speed.DEFAULT, Measurement.DEFAULT);

    /**
     * The size of subproblems, and how long a thread works on one.
     *
     * @param townsPerSubproblem the towns aimed at
     * @param routesPerSubproblem the routes aimed at
     * @param fewestRoutesPerSubproblem with fewer, some threads stay idle
     * @param stepsPerTown the steps of an epoch, over all threads
     */
    public record Epoch(
            int townsPerSubproblem, int routesPerSubproblem, int fewestRoutesPerSubproblem, double stepsPerTown) {
        static final Epoch DEFAULT = new Epoch(
                /* townsPerSubproblem= */ 700,
                /* routesPerSubproblem= */ 12,
                /* fewestRoutesPerSubproblem= */ 3,
                /* stepsPerTown= */ 10);
    }

    /**
     * The steps a second of one thread on the machine where the other values were tuned.
     *
     * @param onStops where every town is one stop
     * @param onTowns where towns have several
     * @param scheduleSlowdown how many times slower windows, shifts or peaks make a step
     * @param returnsSlowdown the same for loads that are collected
     * @param pricingSlowdown the same where each insertion is priced in full
     */
    public record Speed(
            double onStops, double onTowns, double scheduleSlowdown, double returnsSlowdown, double pricingSlowdown) {
        static final Speed DEFAULT = new Speed(
                /* onStops= */ 140_000,
                /* onTowns= */ 9_000,
                /* scheduleSlowdown= */ 2,
                /* returnsSlowdown= */ 1.4,
                /* pricingSlowdown= */ 2.5);
    }

    /**
     * How the steps a second are measured, where only time limits a run.
     *
     * @param intervalSeconds the length of each measurement
     * @param warmSeconds how long the JIT compiler takes
     * @param gainWhileCold until then, steps may yet become so many times quicker
     */
    public record Measurement(double intervalSeconds, double warmSeconds, double gainWhileCold) {
        static final Measurement DEFAULT =
                new Measurement(/* intervalSeconds= */ 0.1, /* warmSeconds= */ 2, /* gainWhileCold= */ 3);
    }
}
