package io.paperround.internal.search.support;

/** How the budget is shared between methods, and how each works. Temperatures are in typical legs. */
public record StrategyParameters(
        Phases phases,
        Aggregation aggregation,
        SinglePlan singlePlan,
        Fleet fleet,
        Population population,
        Offspring offspring,
        Makespan makespan,
        Ties ties) {
    static final StrategyParameters DEFAULT = new StrategyParameters(
            Phases.DEFAULT,
            Aggregation.DEFAULT,
            SinglePlan.DEFAULT,
            Fleet.DEFAULT,
            Population.DEFAULT,
            Offspring.DEFAULT,
            Makespan.DEFAULT,
            Ties.DEFAULT);

    /**
     * The shares of the budget.
     *
     * @param openingShare for a few steps before the path tables are refined
     * @param openingStepsPerTown the most that the opening takes
     * @param pathTableShare for refining the path tables
     * @param movePrice a town leaves its earlier vehicle only to save this share of what an average town costs
     */
    public record Phases(double openingShare, long openingStepsPerTown, double pathTableShare, double movePrice) {
        static final Phases DEFAULT = new Phases(
                /* openingShare= */ 0.02,
                /* openingStepsPerTown= */ 4,
                /* pathTableShare= */ 0.2,
                /* movePrice= */ 0.1);
    }

    /**
     * The search with each town shrunk to one stop.
     *
     * @param share of the whole budget
     * @param mostTowns its legs are all tabled
     * @param firstRoundShare for an early plan to show, and to measure the towns on
     * @param mainRoundShare of what is then left
     * @param retries the further rounds while the real routes break a limit
     * @param retryTemperature where those start
     * @param marginStep how much longer each makes the legs
     * @param handoverTemperature where the search on the real problem takes over
     * @param lastTemperature where both end
     */
    public record Aggregation(
            double share,
            int mostTowns,
            double firstRoundShare,
            double mainRoundShare,
            int retries,
            double retryTemperature,
            double marginStep,
            double handoverTemperature,
            double lastTemperature) {
        static final Aggregation DEFAULT = new Aggregation(
                /* share= */ 0.4,
                /* mostTowns= */ 1500,
                /* firstRoundShare= */ 0.06,
                /* mainRoundShare= */ 0.75,
                /* retries= */ 3,
                /* retryTemperature= */ 0.3,
                /* marginStep= */ 0.01,
                /* handoverTemperature= */ 0.3,
                /* lastTemperature= */ 0.025);
    }

    /**
     * The search that cools one plan by decomposition.
     *
     * @param fewestEpochs however few the steps
     * @param mostStepsPerTownSquared with more, a population does better
     */
    public record SinglePlan(int fewestEpochs, double mostStepsPerTownSquared) {
        static final SinglePlan DEFAULT = new SinglePlan(/* fewestEpochs= */ 40, /* mostStepsPerTownSquared= */ 5);
    }

    /**
     * Fleet minimisation.
     *
     * @param leastFixedShare below this share of what its driving costs, a vehicle is seldom worth the detours that would save it
     * @param share of the budget, all within the early part of a cooling
     * @param fewestEpochs over the whole budget
     * @param patience the share of the budget after which a packing that has come no nearer is given up
     * @param routesPerRemoval at first, one route in so many is removed at a time
     */
    public record Fleet(double leastFixedShare, double share, int fewestEpochs, double patience, int routesPerRemoval) {
        static final Fleet DEFAULT = new Fleet(
                /* leastFixedShare= */ 0.3,
                /* share= */ 0.3,
                /* fewestEpochs= */ 200,
                /* patience= */ 0.08,
                /* routesPerRemoval= */ 30);
    }

    /**
     * The first generation, and when to start again.
     *
     * @param initialShare of the budget, for the first generation
     * @param initialStepsPerTown for each of its plans
     * @param overrun how many times their share of the time those steps may take
     * @param fewestPlans in a generation
     * @param mostPlans in a generation
     * @param patience the generations without gain before a restart
     * @param fruitlessRestarts after so many the search ends before its limit; only a very small problem gets there
     */
    public record Population(
            double initialShare,
            double initialStepsPerTown,
            double overrun,
            double fewestPlans,
            int mostPlans,
            int patience,
            int fruitlessRestarts) {
        static final Population DEFAULT = new Population(
                /* initialShare= */ 0.3,
                /* initialStepsPerTown= */ 250,
                /* overrun= */ 1.3,
                /* fewestPlans= */ 4,
                /* mostPlans= */ 24,
                /* patience= */ 12,
                /* fruitlessRestarts= */ 25);
    }

    /**
     * How a child is made and improved.
     *
     * @param mostRoutes taken from the second parent
     * @param stepsPerTown of its annealing
     * @param mostSteps however many the towns
     * @param mostShare of the time
     * @param temperature where its annealing starts
     */
    public record Offspring(int mostRoutes, long stepsPerTown, int mostSteps, double mostShare, double temperature) {
        static final Offspring DEFAULT = new Offspring(
                /* mostRoutes= */ 8,
                /* stepsPerTown= */ 20,
                /* mostSteps= */ 1500,
                /* mostShare= */ 0.02,
                /* temperature= */ 0.15);
    }

    /**
     * Shortening the longest day.
     *
     * @param rounds of bisection
     */
    public record Makespan(int rounds) {
        static final Makespan DEFAULT = new Makespan(/* rounds= */ 8);
    }

    /**
     * Settling ties in cost.
     *
     * @param mostStopsTriedEverywhere with more, a stop is tried only beside its neighbours
     * @param neighbours beside so many
     * @param mostNodesPriced in all, which bounds the time that it takes
     * @param nodesPerTry what each route that is tried counts for, besides its nodes
     */
    public record Ties(int mostStopsTriedEverywhere, int neighbours, long mostNodesPriced, int nodesPerTry) {
        static final Ties DEFAULT = new Ties(
                /* mostStopsTriedEverywhere= */ 15,
                /* neighbours= */ 6,
                /* mostNodesPriced= */ 400_000,
                /* nodesPerTry= */ 10);
    }
}
