package org.robustseq.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    @ParameterizedTest
    @CsvSource({
        "<0.05,0.05,-1",
        "< 5,5,-1",
        "<=1e-3,0.001,-1",
        "≤.5,0.5,-1",
        ">300,300,1",
        "' >= -2.5 ',-2.5,1",
        "≥\u00a07,7,1",
        "−3,-3,0"
    })
    void readsEachSpellingOfALimit(String text, double value, int side) {
        assertThat(Reading.parse(text)).contains(new Reading(value, side));
    }
}
