package org.robustseq.analysis.model;

import java.util.List;

/**
 * The names of the columns that a regression's model reads.
 *
 * @param predictors the input columns that it reads as they are
 * @param codes the numeric input columns that it reads as text, as they are factors
 * @param days the numeric columns that stand for dates, and that the input does not have
 */
public record ModelColumns(String target, List<String> predictors, List<String> codes, List<String> days) {
    /** A model takes a date as a number. The name says which, so that no other count of time is taken for it. */
    public static String daysOf(String dateColumn) {
        return dateColumn + " (days since 1970)";
    }
}
