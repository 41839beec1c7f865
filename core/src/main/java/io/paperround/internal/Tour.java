package io.paperround.internal;

/** One route as the solvers hand it over: a vehicle type and its stops in order, never none. A depot among them is a reload. */
public final class Tour {
    /** The number of a tour that any free vehicle of its type may drive. */
    public static final int ANY = 0;

    public final int type;
    /** Which vehicle of the type, from 1, or {@link #ANY}. */
    public final int number;

    public final int[] stops;

    public Tour(int type, int number, int[] stops) {
        this.type = type;
        this.number = number;
        this.stops = stops;
    }
}
