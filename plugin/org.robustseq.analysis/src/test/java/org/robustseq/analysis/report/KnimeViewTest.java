package org.robustseq.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;

/** The page's side of what it does as a view in KNIME. */
class KnimeViewTest {
    @TempDir
    Path folder;

    /** Two charts of the rows id0 to id4, which lie on a rising line. */
    private static Report view() {
        Scatter scatter = new Scatter(100, 0, Interval.MISSING);
        for (int row = 0; row < 5; row++) {
            scatter.add(row, row, row == 4, row, () -> "");
        }
        Chart chart = new Chart("Rows", "", Axis.linear("<x> & y"), Axis.linear("y"), scatter.layers("Row", "Far"));
        Result result = Result.of(
                        "The answer.",
                        new Warnings(),
                        TableDefinition.<Double>named("table", "")
                                .number("Estimate", "", row -> row)
                                .of(List.of(1.0)))
                .withFigure(execution -> List.of(chart, chart));
        RowIds ids = (rows, execution) -> rows.stream().collect(Collectors.toMap(row -> row, row -> "id" + row));
        return Report.of("Node", result, ids, Execution.oneThread());
    }

    private Chromium framed(String rendering) throws Exception {
        return Chromium.openFramed(
                view(), "{nodeId: 'root:7', initialSelection: ['id1'], renderingConfig: " + rendering + "}", folder);
    }

    @Test
    void selectsRowsBothWays() throws Exception {
        Chromium page = framed("{type: 'DEFAULT'}");

        assertThat(page.saw("sent"))
                .containsExactly(
                        "root:7 REPLACE id4",
                        "root:7 ADD id0",
                        "root:7 REMOVE id4",
                        "root:7 REPLACE id1 id2 id3",
                        "root:7 REPLACE");
        assertThat(page.saw("ringed")).containsExactly("1", "3", "2", "2", "1", "2", "1", "3", "0");
    }

    @Test
    void givesAReportItsAnswerFigureAndTableAndLeavesTheReportsStyleAlone() throws Exception {
        Chromium page = framed("{type: 'REPORT', canBeUsedInReport: true, imageFormat: 'SVG'}");

        assertThat(page.saw("called")).containsExactly("setReportingContent");
        assertThat(page.saw("image")).hasSize(2);
        assertThat(page.saw("text")).containsExactly("The answer.", "Estimate");
        assertThat(page.saw("margin")).containsExactly("8px");
    }

    @ParameterizedTest
    @CsvSource({"SVG, data:image/svg", "PNG, data:image/png"})
    void givesAnImageOfItsCharts(String format, String start) throws Exception {
        Chromium page = framed("{type: 'IMAGE', imageFormat: '" + format + "'}");

        assertThat(page.saw("called")).containsExactly("imageGenerated");
        assertThat(page.saw("image")).containsExactly(start);
    }

    @Test
    void drawsAViewThatTheFirstReleaseSaved() throws Exception {
        Chromium page = Chromium.open(new Report("p-Point Regression", Chromium.resource("body-1.0.0.html")), folder);

        assertThat(page.saw("error")).isEmpty();
        assertThat(page.saw("chart")).hasSize(4);
        assertThat(page.saw("label")).contains("Group mean", "Fitted line", "Influence");
    }
}
