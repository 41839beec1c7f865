package io.paperround.internal.search.support;

/** A small, fast random generator whose sequence is the same on every JDK. */
public final class SeededRandom {
    private static final double[] EXPONENTIAL = new double[2048];

    static {
        for (int i = 0; i < EXPONENTIAL.length; i++) {
            EXPONENTIAL[i] = -StrictMath.log((i + 0.5) / EXPONENTIAL.length);
        }
    }

    private long state;

    public SeededRandom(long seed, long stream) {
        state = seed;
        state = next() + stream;
        state = next();
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        return mixed(state);
    }

    /** A number that looks random, and is always the same for the same value. */
    public static long mixed(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to but not including the bound. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    public double fraction() {
        return (next() >>> 11) * 0x1.0p-53;
    }

    /** With mean 1. */
    public double exponential() {
        return EXPONENTIAL[below(EXPONENTIAL.length)];
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    public void shuffle(int[] values, int count) {
        for (int i = count - 1; i > 0; i--) {
            int other = below(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
