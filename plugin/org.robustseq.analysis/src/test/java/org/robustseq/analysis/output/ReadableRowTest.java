package org.robustseq.analysis.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadableRowTest {
    private static TableLayout layout(OutputColumn.Type... types) {
        return new TableLayout(
                "t",
                List.of(),
                Arrays.stream(types)
                        .map(type -> new OutputColumn("c", type, ""))
                        .toList(),
                false);
    }

    @Test
    void closeNumbersInARowAreToldApart() {
        OutputColumn.Type number = OutputColumn.Type.NUMBER;
        TableLayout layout = layout(number, number, number, number, OutputColumn.Type.COUNT);

        assertThat(ReadableRow.of(layout, null, Arrays.asList(1e9 + 0.123, 1e9 + 0.456, 1.0 / 3, null, 7L)))
                .containsExactly("1000000000.12", "1000000000.46", "0.333333", "", "7");
    }

    @ParameterizedTest
    @CsvSource({
        "0.00000174284, 1.743E-6",
        "0.0432149, 0.04321",
        "0.001, 0.001",
        "0.00099999, 1E-3",
        "2e-300, 2E-300",
        "0, 0",
        "1, 1"
    })
    void aTinyPValueIsScientific(double p, String shown) {
        assertThat(ReadableRow.of(layout(OutputColumn.Type.P_VALUE), null, List.of(p)))
                .containsExactly(shown);
    }
}
