package org.robustseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The second file of {@code mm}. */
class NewRowsTest {
    private static final String CALIBRATE = "mm examples/standards.csv --target area --weighting 1/x2 --inverse ";

    @Test
    void hasItsOwnLayoutAndTheSameCodes() {
        Call call = Call.piped(
                "id;area\nA;3120,5\nB;-9999\n",
                CALIBRATE + "--lines 2-22 --missing -9999 --new - --table predictions --format csv");
        assertThat(call.number(0, "Prediction")).isCloseTo(1.32, within(0.001));
        assertThat(call.err()).contains("New row 2", "\"area\" is missing");
    }

    @Test
    void isNamedWhereItIsAtFault() {
        assertThat(Call.of(CALIBRATE + "--new nowhere.csv").refusal()).contains("\"nowhere.csv\" cannot be read");
        assertThat(Call.of(CALIBRATE + "--new examples/newcomb.csv").refusal()).contains("--new", "no column \"area\"");
        assertThat(Call.piped("area\n<100\n3000\n", CALIBRATE + "--new -").refusal())
                .contains("beyond a limit");
        assertThat(Call.of(CALIBRATE.strip()).refusal()).contains("--new");
        assertThat(Call.piped("x,y\n", "mm - --target y --new -").refusal()).contains("standard input");
    }
}
