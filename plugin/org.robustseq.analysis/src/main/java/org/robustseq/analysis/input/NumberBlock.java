package org.robustseq.analysis.input;

/** Consecutive rows of some columns, as {@link InputRow#number} gives them. It is valid only while its visitor runs. */
public final class NumberBlock {
    private final long start;
    private final int size;
    private final double[][] columns;

    /**
     * Wraps the arrays without copying them.
     *
     * @param start the position in the table of the first row, from 0
     * @param columns one array for each scanned column, whose first {@code size} values count
     */
    public NumberBlock(long start, int size, double[][] columns) {
        this.start = start;
        this.size = size;
        this.columns = columns;
    }

    /** The position in the table of the first row, from 0. */
    public long start() {
        return start;
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** The values of the scan's column at this place, NaN where missing. The array may be longer: do not change it. */
    public double[] column(int place) {
        return columns[place];
    }

    boolean hasInfinity() {
        int rows = size;
        for (double[] values : columns) {
            for (int i = 0; i < rows; i++) {
                if (Math.abs(values[i]) > Double.MAX_VALUE) {
                    return true;
                }
            }
        }
        return false;
    }
}
