package org.robustseq.analysis.output;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The own cells of a row. Real numbers are boxed only if they are read as objects, since a table can have many millions. */
public final class Cells extends AbstractList<@Nullable Object> implements RandomAccess {
    private final double[] numbers;
    private final int start;
    private final int size;
    private final @Nullable Object @Nullable [] others;

    /**
     * Refers to the arrays, whose cells must not change.
     *
     * @param numbers from the start on; NaN where a cell is missing or no real number
     * @param others the cells that are no real numbers; null if there are none
     */
    Cells(double[] numbers, int start, int size, @Nullable Object @Nullable [] others) {
        this.numbers = numbers;
        this.start = start;
        this.size = size;
        this.others = others;
    }

    /** The real number in a cell of any row, without boxing it here; NaN if the cell holds none. */
    public static double number(List<@Nullable Object> row, int index) {
        if (row instanceof Cells cells) {
            return cells.numbers[cells.start + Objects.checkIndex(index, cells.size)] + 0.0; // never −0
        }
        return row.get(index) instanceof Double number ? number : Double.NaN;
    }

    @Override
    public @Nullable Object get(int index) {
        double number = number(this, index);
        if (Double.isNaN(number)) {
            return others == null ? null : others[index];
        }
        return number;
    }

    @Override
    public int size() {
        return size;
    }
}
