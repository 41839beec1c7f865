package io.paperround.internal.search.support;

/** How the budget is shared between methods, and how each works. Temperatures are in typical legs. */
public record StrategyParameters(
        Phases phases,
        Lengths lengths,
        Aggregation aggregation,
        SinglePlan singlePlan,
        Pack pack,
        Fleet fleet,
        Mix mix,
        Relaxation relaxation,
        Population population,
        Offspring offspring,
        Makespan makespan,
        Ties ties) {
    static final StrategyParameters DEFAULT = new StrategyParameters(
            Phases.DEFAULT,
            Lengths.DEFAULT,
            Aggregation.DEFAULT,
            SinglePlan.DEFAULT,
            Pack.DEFAULT,
            Fleet.DEFAULT,
            Mix.DEFAULT,
            Relaxation.DEFAULT,
            Population.DEFAULT,
            Offspring.DEFAULT,
            Makespan.DEFAULT,
            Ties.DEFAULT);

    /**
     * The shares of a cycle.
     *
     *
     * @param relaxedShare for the problem with its ways round, where it has any
     * @param pathTableShare for refining the path tables
     * @param pathTableShareWithWindows the same where windows refuse many of their paths
     * @param movePrice a town leaves its earlier vehicle only to save this share of what an average town costs
     */
    public record Phases(
            double relaxedShare, double pathTableShare, double pathTableShareWithWindows, double movePrice) {
        static final Phases DEFAULT = new Phases(

                /* relaxedShare= */ 0.7,
                /* pathTableShare= */ 0.2,
                /* pathTableShareWithWindows= */ 0.05,
                /* movePrice= */ 0.1);
    }

    /**
     * The lengths of the cycles.
     *
     * @param firstSeconds the first is short, since the JIT compiler slows it and the others need its measurements
     * @param mostFirstShare of a short budget
     * @param growth each cycle ends so many times later than the one before
     * @param longestInTwoCycles in seconds; nobody stops so short a run
     */
    public record Lengths(double firstSeconds, double mostFirstShare, double growth, double longestInTwoCycles) {
        static final Lengths DEFAULT = new Lengths(
                /* firstSeconds= */ 1, /* mostFirstShare= */ 0.1, /* growth= */ 3, /* longestInTwoCycles= */ 10);
    }

    /**
     * The search with each town shrunk to one stop.
     *
     * @param share of a cycle
     * @param tightShare the same with windows or a mixed fleet
     * @param tightHeat there it is so many times hotter
     * @param tightRemoved removes so many towns in a mean step
     * @param tightString in strings of at most so many
     * @param fewestTightTowns and is used for so many towns, however ample the time
     * @param mostTowns its legs are all tabled
     * @param mainShare of its time, for the first try
     * @param retries the further tries while the real routes break a limit
     * @param retryTemperature where those start
     * @param marginStep how much longer each makes the legs
     * @param secondsEarly a town is reached so much before its deadline, since its real entry may lie farther
     * @param handoverTemperature where the search on the real problem takes over
     * @param lastTemperature where both end
     */
    public record Aggregation(
            double share,
            double tightShare,
            double tightHeat,
            double tightRemoved,
            double tightString,
            int fewestTightTowns,
            int mostTowns,
            double mainShare,
            int retries,
            double retryTemperature,
            double marginStep,
            double secondsEarly,
            double handoverTemperature,
            double lastTemperature) {
        static final Aggregation DEFAULT = new Aggregation(
                /* share= */ 0.4,
                /* tightShare= */ 0.75,
                /* tightHeat= */ 2,
                /* tightRemoved= */ 7,
                /* tightString= */ 5,
                /* fewestTightTowns= */ 30,
                /* mostTowns= */ 1500,
                /* mainShare= */ 0.9,
                /* retries= */ 3,
                /* retryTemperature= */ 0.3,
                /* marginStep= */ 0.01,
                /* secondsEarly= */ 60,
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
     * Serving the last few towns.
     *
     * @param share of a cycle; all of it is lost where they cannot be served
     * @param firstSteps of the first try
     * @param growth each try has so many times the steps of the last
     */
    public record Pack(double share, double temperature, double firstSteps, double growth) {
        static final Pack DEFAULT =
                new Pack(/* share= */ 0.4, /* temperature= */ 5, /* firstSteps= */ 500, /* growth= */ 1.3);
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
     * Choosing the mix of vehicles, or the towns to serve, from a pool of routes.
     *
     * @param fewestRoutes with fewer, a population tries enough mixes
     * @param mostTowns with more, the pool is too thin
     * @param mostTownsPerRoute longer routes seldom fit together
     * @param fewestStepsPerTown with fewer, one cooling makes better use of them
     * @param fewestStepsToTrade the same where towns are chosen by their worth, whose steps do far more
     * @param routesPerWorth leaving out a town of mean worth then costs as much as so many mean routes
     * @param share of the cycle, for the cooling that fills the pool
     * @param passesToTrade how often it cools and chooses, where towns are chosen by their worth
     * @param lastTemperature where that ends
     * @param poolBits each thread's pool holds 2 to this power
     * @param handoverTemperature where the next cooling starts
     */
    public record Mix(
            int fewestRoutes,
            int mostTowns,
            int mostTownsPerRoute,
            double fewestStepsPerTown,
            double fewestStepsToTrade,
            double routesPerWorth,
            double share,
            int passesToTrade,
            double lastTemperature,
            int poolBits,
            double handoverTemperature) {
        static final Mix DEFAULT = new Mix(
                /* fewestRoutes= */ 20,
                /* mostTowns= */ 2000,
                /* mostTownsPerRoute= */ 15,
                /* fewestStepsPerTown= */ 1200,
                /* fewestStepsToTrade= */ 100,
                /* routesPerWorth= */ 3,
                /* share= */ 0.4,
                /* passesToTrade= */ 4,
                /* lastTemperature= */ 0.1,
                /* poolBits= */ 16,
                /* handoverTemperature= */ 0.5);
    }

    /**
     * The linear relaxation over that pool.
     *
     * @param firstTemperature a route that is dearer by this share of a mean route starts with 1/e of the share
     * @param stages how often the shares are sharpened, and the least dropped
     * @param stagesToTrade the same where towns may be left out, and their penalties dwarf the costs
     * @param overshoot the power of each small correction
     * @param power that sharpens them
     * @param sweeps over all towns, in the first stage
     * @param keptPerTown the routes left after the last
     * @param sweepsWhileRounding before each choice
     * @param sureShare routes with so much are taken together
     */
    public record Relaxation(
            double firstTemperature,
            int stages,
            int stagesToTrade,
            double overshoot,
            double power,
            int sweeps,
            double keptPerTown,
            int sweepsWhileRounding,
            double sureShare) {
        static final Relaxation DEFAULT = new Relaxation(
                /* firstTemperature= */ 0.05,
                /* stages= */ 8,
                /* stagesToTrade= */ 12,
                /* overshoot= */ 1.7,
                /* power= */ 1.6,
                /* sweeps= */ 16,
                /* keptPerTown= */ 100,
                /* sweepsWhileRounding= */ 3,
                /* sureShare= */ 0.7);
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
                /* temperature= */ 0.2);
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
     * @param mostStopsTimed with more, costs are compared by the search's quicker timing
     * @param neighbours beside so many
     * @param mostNodesPriced in all, which bounds the time that it takes
     * @param nodesPerTry what each route that is tried counts for, besides its nodes
     */
    public record Ties(
            int mostStopsTriedEverywhere, int mostStopsTimed, int neighbours, long mostNodesPriced, int nodesPerTry) {
        static final Ties DEFAULT = new Ties(
                /* mostStopsTriedEverywhere= */ 15,
                /* mostStopsTimed= */ 3000,
                /* neighbours= */ 6,
                /* mostNodesPriced= */ 400_000,
                /* nodesPerTry= */ 10);
    }
}
