package io.paperround.benchmark.peer;

/** How long a peer searches: by the clock in a race, by its own steps in a test. */
record Budget(double seconds, int steps) {
    static Budget seconds(double seconds) {
        return new Budget(seconds, Integer.MAX_VALUE);
    }

    static Budget steps(int steps) {
        return new Budget(3600, steps);
    }
}
