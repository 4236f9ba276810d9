package org.robustseq.analysis.mm;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.Term;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Interval;

/** The range of each numeric predictor among the rows that a fit keeps. A row that is set aside vouches for nothing. */
final class FittedRanges {
    private final List<Range> ranges;

    FittedRanges(MMOutcome outcome) {
        RegressionInput input = outcome.fitted().input();
        ranges = outcome.fitted().modelTerms().stream()
                .filter(Term::isNumeric)
                .map(term -> {
                    double[] values = input.data().predictor(term.first());
                    DoubleSummaryStatistics kept = IntStream.range(0, values.length)
                            .filter(i -> !outcome.isSetAside(i))
                            .mapToDouble(i -> values[i])
                            .summaryStatistics();
                    return Range.of(term, new Interval(kept.getMin(), kept.getMax()));
                })
                .toList();
    }

    /** A finding for each of these predictors that lies outside its range. */
    List<Finding> check(double... predictors) {
        return ranges.stream()
                .filter(range -> !range.values().contains(predictors[range.slope()]))
                .map(Range::finding)
                .toList();
    }

    private record Range(int slope, Interval values, Finding finding) {
        static Range of(Term term, Interval values) {
            String span = term.isDate()
                    ? ""
                    : " (" + Words.within(values.lower(), values.halfWidth()) + " to "
                            + Words.within(values.upper(), values.halfWidth()) + ")";
            String kind =
                    Words.quote(term.column().name()) + " lies outside the range of the rows that the fit rests on";
            return new Range(
                    term.first(), values, Finding.warning(kind, kind + span + ", where the line may not hold."));
        }
    }
}
