package org.robustseq.core.comparison;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/**
 * Compares groups with a reference, whose spreads may differ. By default it takes Huber's estimates at 95%, without a
 * margin. With the mean it is Welch's test, or the paired t test. Immutable.
 *
 * <pre>{@code
 * Decision decision = Comparison.withDefaults().withMargin(0.5).compare(oldLot, newLot).get(0);
 * Verdict verdict = decision.verdict();
 * }</pre>
 *
 * <p>For pairs, batches or readings beyond a limit, take a {@code difference} for each group and then {@link #decide}.
 *
 * @since 1.1
 */
public final class Comparison {
    /** Two one-sided tests at α each need a level 1 − 2α that {@link Confidence} can hold. */
    private static final double LEAST_PERCENT_WITH_MARGIN = 51;

    private final LocationProcedure procedure;

    /** As it was given; NaN for none. */
    private final double margin;

    private Comparison(LocationProcedure procedure, double margin) {
        this.procedure = procedure;
        this.margin = margin;
    }

    /** Compares Huber's estimates at 95%. */
    public static Comparison withDefaults() {
        return of(LocationProcedure.withDefaults());
    }

    /**
     * Compares the centres that this procedure estimates, at its level.
     *
     * @throws InvalidInputException if its estimator has no scores, or its interval is the asymptotic one
     */
    public static Comparison of(LocationProcedure procedure) {
        Solvers.requireScores(procedure.estimator(), "a comparison");
        if (procedure.intervalMethod() == IntervalMethod.ASYMPTOTIC) {
            throw new InvalidInputException(
                    "interval",
                    "The interval asymptotic cannot be used with a comparison. Use the interval corrected.");
        }
        return new Comparison(procedure, Double.NaN);
    }

    /**
     * Returns a copy for which a difference within ± this margin is too small to matter. Under logarithms the margin p is
     * in percent, and holds the ratios from 1/(1 + p/100) to 1 + p/100.
     *
     * @throws InvalidInputException unless it is a finite number above 0, and the level is at least 51%
     */
    public Comparison withMargin(double margin) {
        double percent = 100 * procedure.confidence().level();
        if (percent < LEAST_PERCENT_WITH_MARGIN) {
            throw InvalidInputException.outOfRange(
                    "confidence", "confidence level", "at least 51 with a margin, such as 95", Math.floor(percent));
        }
        return new Comparison(procedure, OptionChecks.positive("margin", "margin", margin));
    }

    /** The procedure that estimates each group. */
    public LocationProcedure procedure() {
        return procedure;
    }

    /** The differences, or ratios, that are too small to matter; missing without a margin. */
    public Interval margin() {
        double ratio = 1 + margin / 100;
        return procedure.usesLogarithms() ? new Interval(1 / ratio, ratio) : Interval.around(0, margin);
    }

    /**
     * The level 1 − 2α of the interval that is held against the margin, which makes two one-sided tests at α each.
     *
     * @throws InvalidInputException if the level is too low to take a margin
     */
    public Confidence marginConfidence() {
        BigDecimal alpha = BigDecimal.valueOf(procedure.confidence().alpha());
        return Confidence.percent(
                BigDecimal.ONE.subtract(alpha.add(alpha)).movePointRight(2).doubleValue());
    }

    /**
     * Compares groups of independent readings, of which NaN is missing, and returns a decision for each.
     *
     * @throws InvalidInputException as {@link LocationProcedure#estimate(double...)}
     */
    public List<Decision> compare(double[] reference, double[]... groups) {
        LocationResult base = procedure.estimate(reference);
        return decide(
                Arrays.stream(groups)
                        .map(group -> difference(base, procedure.estimate(group)))
                        .toList(),
                Execution.oneThread());
    }

    /** The difference of two independent groups, from the results of the {@link #procedure}. */
    public Difference difference(LocationResult reference, LocationResult group) {
        boolean limited = reference.limitEffect() == LimitEffect.MATTERS || group.limitEffect() == LimitEffect.MATTERS;
        List<Contrast> extremes = limited
                ? variants(reference)
                        .flatMap(base -> variants(group).map(other -> Contrast.between(base, other)))
                        .toList()
                : List.of();
        return new Difference(Contrast.between(reference, group), procedure, extremes, null);
    }

    private static Stream<LocationResult> variants(LocationResult result) {
        return Stream.concat(Stream.of(result), result.extremes().stream());
    }

    /**
     * The centre of the differences within pairs.
     *
     * @throws InvalidInputException as {@link Pairs#differences}, or as the procedure does on those differences
     */
    public Difference difference(Pairs pairs, Execution execution) {
        LocationProcedure ofDifferences = procedure.withLogarithms(false);
        boolean rounded = procedure.resolution() > 0;
        double[] both = rounded && procedure.usesLogarithms() ? pairs.both() : new double[0];
        if (both.length > 0) {
            ofDifferences =
                    ofDifferences.withResolution(procedure.resolution() / Selection.median(both, 0, both.length));
        }
        LocationResult result = ofDifferences.estimate(pairs.differences(procedure.usesLogarithms()), execution);
        double bias = result.roundingBias();
        if (rounded) {
            // Where the items are alike, each side keeps a rounding error of its own that the differences do not show.
            Contrast apart = Contrast.between(procedure.estimate(pairs.reference()), procedure.estimate(pairs.group()));
            bias = apart.bias() > bias ? apart.bias() : bias;
        }
        double degrees = result.degeneracy().isPresent() ? Double.NaN : result.degreesOfFreedom();
        return new Difference(
                new Contrast(result.location(), result.standardError(), degrees, bias), procedure, List.of(), result);
    }

    /** Judges the differences of all groups together. One without a standard error is undecided, and not counted. */
    public List<Decision> decide(List<Difference> differences, Execution execution) {
        double[] adjusted =
                Holm.adjust(differences.stream().mapToDouble(Difference::pValue).toArray(), execution);
        double[] worst = Holm.adjust(
                differences.stream().mapToDouble(Difference::worstPValue).toArray(), execution);
        Confidence level = Double.isNaN(margin) ? procedure.confidence() : marginConfidence();
        Decision[] decisions = new Decision[differences.size()];
        execution.forEach(decisions.length, i -> {
            Difference difference = differences.get(i);
            boolean significant = worst[i] < procedure.confidence().alpha();
            if (Double.isNaN(margin)) {
                Verdict verdict = significant ? Verdict.DIFFERENT : Verdict.UNDECIDED;
                decisions[i] = new Decision(difference, adjusted[i], Interval.MISSING, verdict);
            } else {
                Interval tested = difference.workingInterval(level);
                Verdict verdict = against(difference.inUnit(difference.spanning(tested, level)), significant);
                decisions[i] = new Decision(difference, adjusted[i], difference.inUnit(tested), verdict);
            }
        });
        return List.of(decisions);
    }

    private Verdict against(Interval tested, boolean significant) {
        Interval small = margin();
        if (small.contains(tested.lower()) && small.contains(tested.upper())) {
            return Verdict.EQUIVALENT;
        }
        boolean beyond = tested.lower() > small.upper() || tested.upper() < small.lower();
        return significant && beyond ? Verdict.DIFFERENT : Verdict.UNDECIDED;
    }
}
