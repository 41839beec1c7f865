package io.paperround.study.internal.generate;

import io.paperround.InputException;
import java.util.Arrays;

/** Shares stops out among towns. */
final class Sizes {
    private static final int CITY = 200;

    private Sizes() {}

    static void check(int stops, int towns, int mostStops) {
        if (stops < 1 || stops > mostStops) {
            throw new InputException("--stops is " + stops + "; give from 1 to " + mostStops);
        }
        if (towns < 1 || towns > stops) {
            throw new InputException("--towns is " + towns + "; give from 1 to the number of stops, " + stops);
        }
    }

    /** As equal as they can be. */
    static int[] even(int stops, int towns) {
        int[] sizes = new int[towns];
        Arrays.setAll(sizes, town -> stops / towns + (town < stops % towns ? 1 : 0));
        return sizes;
    }

    /** Largest first: a few cities of up to 200 stops, or three times the mean if that is more, and many hamlets. */
    static int[] uneven(int stops, int towns) {
        if (towns < 3) {
            return even(stops, towns);
        }
        int largest = Math.min(stops - (towns - 1), Math.max(3 * stops / towns, Math.min(CITY, stops / 5)));
        double flat = 0;
        double steep = 1e7;
        for (int round = 0; round < 50; round++) {
            double middle = (flat + steep) / 2;
            if (Arrays.stream(curve(towns, largest, middle)).asLongStream().sum() > stops) {
                flat = middle;
            } else {
                steep = middle;
            }
        }
        int[] sizes = curve(towns, largest, steep);
        int spare = stops - Arrays.stream(sizes).sum();
        for (int town = 0; spare > 0; town = (town + 1) % towns) {
            if (sizes[town] < largest) {
                sizes[town]++;
                spare--;
            }
        }
        return sizes;
    }

    /** Falls from the largest size to 1; the steeper, the fewer stops in all. */
    private static int[] curve(int towns, int largest, double steepness) {
        int[] sizes = new int[towns];
        Arrays.fill(sizes, 1);
        sizes[0] = largest;
        for (int rank = 1; rank < towns && sizes[rank - 1] > 1; rank++) {
            sizes[rank] = (int) StrictMath.pow(largest, StrictMath.pow(1 - rank / (towns - 1.0), steepness));
        }
        return sizes;
    }
}
