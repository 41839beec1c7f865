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
     * When a measured speed overrules the assumed one. The tolerances cover the spread between ordinary problems on the
     * machine where the other values were tuned.
     *
     * @param intervals how many are measured; together they outlast the JIT compiler's work
     * @param intervalSeconds the length of each
     * @param slowerTolerance a speed up to so many times lower corrects nothing
     * @param quickerTolerance the same for a higher one
     * @param restartRatio a search begins again if its expected steps are out by so many times
     * @param restartShare unless this share of its time is already spent
     */
    public record Measurement(
            int intervals,
            double intervalSeconds,
            double slowerTolerance,
            double quickerTolerance,
            double restartRatio,
            double restartShare) {
        static final Measurement DEFAULT = new Measurement(
                /* intervals= */ 12,
                /* intervalSeconds= */ 0.25,
                /* slowerTolerance= */ 3,
                /* quickerTolerance= */ 12,
                /* restartRatio= */ 2,
                /* restartShare= */ 0.35);
    }
}
