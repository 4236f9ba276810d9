package org.robustseq.analysis.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * A fitted model: the prediction is the intercept plus each term's share.
 *
 * @param method the method's name, for people
 * @param terms one for each predictor column that the fit uses
 */
public record LinearModel(String method, String target, double intercept, List<Term> terms) {
    /** The intercept of the same model with each of these true/false factors coded as 0 and 1, whatever its reference. */
    public double interceptAtFalse(Predicate<String> isFlag) {
        double sum = intercept;
        for (Term term : terms) {
            if (term instanceof Factor factor && isFlag.test(factor.column())) {
                sum += factor.effectOf("false");
            }
        }
        return sum;
    }

    /** One predictor column's share of the prediction. */
    public sealed interface Term {
        /** The name of the input column. */
        String column();
    }

    /** A numeric column, whose share is its value times the coefficient. */
    public record Slope(String column, double coefficient) implements Term {}

    /** A column of levels. Its first level is the reference, whose effect is 0. */
    public record Factor(String column, List<Level> levels) implements Term {
        /** Of a true/false column, what true adds to false. */
        public double effectOfTrue() {
            return effectOf("true") - effectOf("false");
        }

        private double effectOf(String value) {
            return levels.stream()
                    .filter(level -> level.value().equals(value))
                    .mapToDouble(Level::effect)
                    .sum();
        }
    }

    /** A factor's value and its share of the prediction, which is 0 where its dummy was left out. */
    public record Level(String value, double effect) {}
}
