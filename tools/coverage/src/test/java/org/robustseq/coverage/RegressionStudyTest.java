package org.robustseq.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RegressionPlanMethod;

class RegressionStudyTest {
    /** The integral of the squared density is the density at 0 of the difference of two errors. */
    @ParameterizedTest
    @EnumSource
    void theScalesOfALawAreThoseOfItsDraws(ErrorLaw law) {
        double[] errors = law.draw(Seed.DEFAULT, 1_000_000);
        long close = IntStream.range(1, errors.length)
                .filter(i -> Math.abs(errors[i] - errors[i - 1]) < 0.05)
                .count();
        double gamma = close / (0.1 * errors.length);
        assertThat(1 / (12 * gamma * gamma)).isCloseTo(law.squaredTau(), withinPercentage(3));
        if (law != ErrorLaw.CAUCHY) {
            assertThat(StatUtils.mean(errors)).isCloseTo(0, within(0.01));
            assertThat(StatUtils.variance(errors)).isCloseTo(law.variance(), withinPercentage(3));
        }
    }

    @Test
    void aLongChiSquarePlanHasItsLevelAndAboutItsOptimalSize() {
        RegressionPlans plans = new RegressionPlans(RegressionPlanMethod.CHI_SQUARE, 1, 0.2, false);
        assertThat(plans.cell(ErrorLaw.NORMAL, 5000, Execution.allCores())).matches("9[45]\\.\\d \\(1\\.0[0-5]\\)");
    }

    @Test
    void thePPointIntervalIsExactForNormalErrors() {
        RegressionIntervals.Tally tally = RegressionIntervals.of(
                        "", (seed, n) -> RegressionIntervals.clean(seed, n, 2), "", RegressionIntervals.pPoint(false))
                .tally(20, 1000, Execution.allCores());
        assertThat(tally.covered()).isBetween(930, 970);
        assertThat(tally.warned()).isLessThanOrEqualTo(30);
    }
}
