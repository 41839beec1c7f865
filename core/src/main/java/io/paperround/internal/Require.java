package io.paperround.internal;

import io.paperround.InputException;

/** The checks that the model's builders share. */
public final class Require {
    /** Above this a double no longer holds thousandths, and sums of such figures stop being exact. */
    public static final double LARGEST = 1e12;

    private Require() {}

    public static double figure(double value, String what) {
        if (!isFigure(value)) {
            throw new InputException(what + " is " + value + "; give a number from 0 to 1,000,000,000,000");
        }
        return value;
    }

    /** A figure, or infinite for no limit. */
    public static double limit(double value, String what) {
        return value == Double.POSITIVE_INFINITY ? value : figure(value, what);
    }

    public static boolean isFigure(double value) {
        return value >= 0 && value <= LARGEST;
    }

    public static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new InputException(what + " is " + value + "; give " + least + " or more");
        }
        return value;
    }

    public static String text(String value, String what) {
        if (value.isBlank()) {
            throw new InputException(what + " is empty; give it some text");
        }
        return value;
    }
}
