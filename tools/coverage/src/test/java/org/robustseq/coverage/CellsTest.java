package org.robustseq.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void marksAPoorCoverage() {
        assertThat(Cells.coverage(920, 1000)).isEqualTo("**92.0**");
        assertThat(Cells.coverage(930, 1000)).isEqualTo("93.0");
    }
}
