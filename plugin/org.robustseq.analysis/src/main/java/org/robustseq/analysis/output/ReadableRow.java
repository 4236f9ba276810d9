package org.robustseq.analysis.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.text.Words;

/** A row of an output table as people read it, on a terminal or a page. */
public final class ReadableRow {
    private static final int DIGITS = 6;

    /** Numbers closer than this share of their size differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private ReadableRow() {}

    /**
     * The text of every cell, carried ones first; empty where it is missing. A number gets six digits, or as many more
     * as tell it from the row's other numbers, so that the bounds of an interval near 1e9 do not look equal.
     */
    public static List<String> of(TableLayout layout, @Nullable InputRow source, List<@Nullable Object> cells) {
        List<String> texts = new ArrayList<>();
        for (Column column : layout.carried()) {
            String text = source == null ? null : source.text(column);
            texts.add(text == null ? "" : text);
        }
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            if (cell instanceof Double p && layout.own().get(i).type() == OutputColumn.Type.P_VALUE) {
                texts.add(Words.pValue(p));
            } else if (cell instanceof Double number) {
                texts.add(Words.number(number, Math.max(DIGITS, Words.digitsToShow(number, gap(number, cells)))));
            } else {
                texts.add(cell == null ? "" : cell.toString());
            }
        }
        return texts;
    }

    private static double gap(double number, List<@Nullable Object> cells) {
        double least = Double.POSITIVE_INFINITY;
        for (Object cell : cells) {
            if (cell instanceof Double other && Math.abs(other - number) > ROUNDING * Math.abs(number)) {
                least = Math.min(least, Math.abs(other - number));
            }
        }
        return least;
    }
}
