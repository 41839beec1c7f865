package io.paperround.internal.search.support;

import java.util.Arrays;

/** A growing list of stops or towns that allocates nothing once it is large enough. */
public final class IntList {
    public int[] values = new int[16];
    public int size;

    public void add(int value) {
        reserve(1);
        values[size++] = value;
    }

    public void add(int[] source, int from, int count) {
        reserve(count);
        System.arraycopy(source, from, values, size, count);
        size += count;
    }

    public void addReversed(int[] source, int from, int count) {
        reserve(count);
        for (int i = from + count - 1; i >= from; i--) {
            values[size++] = source[i];
        }
    }

    public void reserve(int more) {
        if (size + more > values.length) {
            grow(2 * (size + more));
        }
    }

    /** Apart, so that the test before it stays small enough to inline. */
    private void grow(int room) {
        values = Arrays.copyOf(values, room);
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** A stable sort by rising key, quick for the handful that one step removes. */
    public void sortBy(double[] key) {
        if (size > 40) {
            Integer[] boxed = new Integer[size];
            for (int i = 0; i < size; i++) {
                boxed[i] = values[i];
            }
            Arrays.sort(boxed, (a, b) -> Double.compare(key[a], key[b]));
            for (int i = 0; i < size; i++) {
                values[i] = boxed[i];
            }
            return;
        }
        for (int i = 1; i < size; i++) {
            int value = values[i];
            int at = i;
            for (; at > 0 && key[values[at - 1]] > key[value]; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }
}
