package org.robustseq.analysis.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that choose a regression's columns.
 *
 * @param target the numeric column to explain
 * @param predictors null for all columns but dates and those that another option names; the target is never one of them
 * @param factors the numeric predictors whose values are codes of levels
 * @param references texts such as {@code lot=B}, each of which may list several
 */
public record RegressionColumns(
        @Nullable String target, @Nullable List<String> predictors, List<String> factors, List<String> references) {
    /** Takes numbers as quantities, and each factor's first level as its reference. */
    public RegressionColumns(@Nullable String target, @Nullable List<String> predictors) {
        this(target, predictors, List.of(), List.of());
    }
}
