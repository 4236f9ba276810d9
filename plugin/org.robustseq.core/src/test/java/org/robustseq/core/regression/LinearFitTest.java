package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.robustseq.core.Execution;

class LinearFitTest {
    private static final RegressionData HILLS = Regressions.example("hill-races.csv", "time", "dist", "climb", "dist");
    private static final LinearFit FIT = RegressionPlanner.of(1).fit(HILLS, Execution.oneThread());

    /** R: f = lm(time ~ dist + climb, MASS::hills); predict(f, data.frame(dist = 10, climb = 2000)); resid(f)[18]. */
    @Test
    void predictsWithoutThePredictorThatWasLeftOut() {
        assertThat(FIT.predict(10, 2000, Double.NaN)).isCloseTo(75.28334, within(1e-5));
        assertThat(FIT.residuals(HILLS)[17]).isCloseTo(65.12140, within(1e-5));
        assertThatThrownBy(() -> FIT.predict(10, 2000)).hasMessageContaining("3 predictors, not 2");
    }

    @Test
    void printsItselfAsATable() {
        assertThat(FIT.toString().lines().map(line -> line.replaceAll(" +", " ")))
                .contains("dist 6.21796 0.601148 9.85921e-12 4.99346 7.44245", "dist - - - - -", "35 rows");
        assertThat(WilcoxonRegression.withDefaults().fit(HILLS).toString()).contains("6.56621");
        assertThat(PPointRegression.withDefaults().fit(HILLS).toString()).contains("7.19200");
    }
}
