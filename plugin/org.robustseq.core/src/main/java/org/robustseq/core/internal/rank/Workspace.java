package org.robustseq.core.internal.rank;

import org.robustseq.core.internal.RadixSort;

/**
 * A sorter, and arrays for the search along one line after another. Long arrays that are thrown away make the collector
 * grow the heap, so those that a search takes as a rule are used again. It serves one thread.
 */
public final class Workspace {
    final RadixSort sorter;

    private final double[][] doubles = new double[3][0];
    private final int[][] ints = new int[6][0];
    private int doublesTaken;
    private int intsTaken;

    /** Starts without arrays. */
    public Workspace(RadixSort sorter) {
        this.sorter = sorter;
    }

    /** An array with any content. */
    double[] doubles(int length) {
        if (doublesTaken == doubles.length) {
            return new double[length];
        }
        if (doubles[doublesTaken].length != length) {
            doubles[doublesTaken] = new double[length];
        }
        return doubles[doublesTaken++];
    }

    /** An array with any content. */
    int[] ints(int length) {
        if (intsTaken == ints.length) {
            return new int[length];
        }
        if (ints[intsTaken].length != length) {
            ints[intsTaken] = new int[length];
        }
        return ints[intsTaken++];
    }

    int[] copyOf(int[] values) {
        int[] copy = ints(values.length);
        System.arraycopy(values, 0, copy, 0, values.length);
        return copy;
    }

    /** Takes back all arrays, which their holders must not use again. */
    void recycle() {
        doublesTaken = 0;
        intsTaken = 0;
    }
}
