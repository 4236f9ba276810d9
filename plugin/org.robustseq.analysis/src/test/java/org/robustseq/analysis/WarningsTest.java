package org.robustseq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Group;

class WarningsTest {
    private static final Finding SKEW = Finding.caveat("the values are skewed", "They are skewed.");

    @Test
    void aCaveatGivesTheNoteTheWarningAndTheClause() {
        List<Finding> findings = List.of(SKEW, Finding.remark("All is exact."), Finding.warning("few", "Too few."));
        Warnings warnings = new Warnings();
        warnings.add(Group.ALL, column(0), findings);
        Result result = Result.of("It is 3.", warnings);

        assertThat(Finding.noteOf(findings)).isEqualTo("They are skewed. All is exact. Too few.");
        assertThat(result.warnings()).isEqualTo(List.of("Column \"c0\": They are skewed.", "Column \"c0\": Too few."));
        assertThat(result.answer()).isEqualTo("It is 3. Take care: the values are skewed.");
        assertThat(Finding.noteOf(List.of())).isNull();
    }

    @Test
    void aThousandFindingsOfOneKindGiveOneWarning() {
        Warnings warnings = new Warnings();
        for (int i = 0; i < 1000; i++) {
            warnings.add(Group.ALL, column(i), List.of(SKEW));
        }
        Result result = Result.of("See the table.", warnings);

        assertThat(result.warnings())
                .isEqualTo(
                        List.of(
                                "Column \"c0\": They are skewed. This concerns 1,000 columns: \"c0\", \"c1\", \"c2\" and 997 more."));
        assertThat(result.answer()).isEqualTo("See the table. Take care: in 1,000 columns, the values are skewed.");
    }

    private static Column column(int index) {
        return new Column(index, "c" + index, ColumnType.NUMBER);
    }
}
