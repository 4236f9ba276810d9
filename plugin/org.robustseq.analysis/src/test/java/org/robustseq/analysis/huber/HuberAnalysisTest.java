package org.robustseq.analysis.huber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.ScaleMethod;

class HuberAnalysisTest {
    private static final double MISSING = Double.NaN;
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");
    private static final LocationOptions MEAN = new LocationOptions(Estimator.MEAN, null, null, ScaleMethod.MAD, null);

    private static Outcome run(MemoryTable table, List<String> columns, String group, LocationOptions location) {
        return Outcome.of(
                new HuberAnalysis(new HuberOptions(
                        columns, GroupOptions.by(group), null, MeasurementOptions.DEFAULT, location, 95)),
                table);
    }

    private static Outcome run(MemoryTable table, String group) {
        return run(table, null, group, LocationOptions.DEFAULT);
    }

    @Test
    void answersInASentence() {
        assertThat(run(NEWCOMB, List.of("time"), null, LocationOptions.DEFAULT)
                        .result()
                        .answer())
                .isEqualTo(
                        "The centre of \"time\" is 27.39 ± 1.31 at 95% confidence, from 66 values, of which 13 are clipped.");
        assertThat(run(NEWCOMB, List.of("time"), null, MEAN).result().answer())
                .isEqualTo("The mean of \"time\" is 26.21 ± 2.64 at 95% confidence, from 66 values.");
    }

    @Test
    void spellsOutAFewColumnsAndPointsToTheTableForMany() {
        MemoryTable two = MemoryTable.empty().numbers("a", 1, 2, 3).numbers("b", 5, 5, 5);
        assertThat(run(two, null, null, MEAN).result().answer())
                .isEqualTo("The mean of \"a\" is 2 ± 2.48, that of \"b\" is 5, at 95% confidence."
                        + " There is no interval in 1 row: see the Note.");
        MemoryTable four = two.numbers("c", 1, 2, 4).numbers("d", 1, 2, 5);
        assertThat(run(four, null, null, MEAN).result().answer())
                .startsWith("The mean of \"a\", \"b\", \"c\" and \"d\" is in the table, at 95% confidence.");
    }

    @Test
    void estimatesEachGroup() {
        MeasurementOptions asymptotic = new MeasurementOptions(IntervalMethod.ASYMPTOTIC, null, false, null);
        Outcome outcome = Outcome.of(
                new HuberAnalysis(new HuberOptions(
                        List.of("Speed"), GroupOptions.by("Expt"), null, asymptotic, LocationOptions.DEFAULT, 95)),
                MemoryTable.example("michelson.csv"));
        assertThat(outcome.rows("estimate")).map(row -> row.get("Clipped")).containsExactly(4L, 2L, 6L, 0L, 4L);
        Map<String, Object> third = outcome.row("estimate", "Expt", 3.0);
        // A direct solution in NumPy and SciPy
        assertThat((Double) third.get("Estimate")).isCloseTo(857.857142857, within(1e-8));
        assertThat((Double) third.get("Scale")).isCloseTo(29.6520443701, within(1e-8));
        assertThat((Double) third.get("Std. Err.")).isCloseTo(8.95154322365, within(1e-8));
        assertThat((Double) third.get("Lower Bound")).isCloseTo(839.121347566, within(1e-8));
        assertThat((Double) third.get("Upper Bound")).isCloseTo(876.592938148, within(1e-8));
        assertThat(outcome.rows("rows"))
                .hasSize(100)
                .filteredOn(row -> row.get("Clipped").equals(true))
                .hasSize(16);
        assertThat(outcome.result().answer())
                .startsWith(
                        "The centre of \"Speed\" in 5 groups runs from 820.5 ± 27.4 for \"4\" to 918.3 ± 47.2 for \"1\", at 95% confidence.");
        assertThat(outcome.warnings()).contains("asymptotic is too narrow", "order of collection");
    }

    @Test
    void weighsEachValueInItsOwnColumnAndGroup() {
        MemoryTable table = MemoryTable.empty()
                .numbers("lot", 1, 2, 1, 2, 1, 2, 2)
                .numbers("a", 0, 100, 0, 100, 6, 100, MISSING)
                .numbers("b", MISSING, 50, 1, 50, 1, 44, MISSING);
        Outcome outcome =
                run(table, null, "lot", new LocationOptions(Estimator.HUBER, 2.0, null, ScaleMethod.KNOWN, 1.0));
        // Two values at 0 and one far above balance at M = h/2 = 1, from which 6 is 5 away.
        assertThat(outcome.rows("rows"))
                .map(row -> row.get("Weight (a)"))
                .containsExactly(1.0, 1.0, 1.0, 1.0, 0.4, 1.0, null);
        assertThat(outcome.rows("rows"))
                .map(row -> row.get("Clipped (b)"))
                .containsExactly(null, false, false, false, false, true, null);
        assertThat(outcome.rows("estimate"))
                .map(row -> row.get("Missing Count"))
                .containsExactly(0L, 1L, 1L, 1L);
    }

    @Test
    void notesAZeroMadAndGoesOn() {
        MemoryTable table =
                MemoryTable.empty().texts("lot", "A", "A", "A", "B", "B", "B").numbers("width", 5, 5, 9, 1, 2, 3);
        Outcome outcome = run(table, "lot");
        Map<String, Object> flat = outcome.row("estimate", "lot", "A");
        assertThat(flat)
                .containsEntry("Estimate", 5.0)
                .containsEntry("Std. Err.", null)
                .containsEntry("Lower Bound", null);
        assertThat((String) flat.get("Note")).contains("MAD", "rounded to 1.", "resolution");
        assertThat(outcome.row("estimate", "lot", "B"))
                .containsEntry("Estimate", 2.0)
                .containsEntry("Note", null);
        assertThat(outcome.warnings()).startsWith("Group \"A\": Column \"width\": The MAD is zero");
    }

    @Test
    void notesValuesTooFarApartToComputeWith() {
        MemoryTable table = MemoryTable.empty()
                .texts("lot", "A", "A", "A", "B", "B")
                .numbers("x", 1.7e308, 1.7e308, -1.7e308, 1, 3);
        Outcome outcome = run(table, null, "lot", MEAN);
        assertThat(outcome.rows("estimate")).map(row -> row.get("Estimate")).containsExactly(null, 2.0);
        assertThat(outcome.rows("rows")).map(row -> row.get("Weight")).containsExactly(null, null, null, 1.0, 1.0);
        assertThat(outcome.warnings()).contains("another unit");
    }

    @Test
    void takesATableWithoutRows() {
        MemoryTable table = MemoryTable.empty().texts("lot").numbers("width");
        assertThat(run(table, null).row("estimate"))
                .containsEntry("N", 0L)
                .containsEntry("Estimate", null)
                .containsEntry("Note", "There are no values to estimate from.");
        assertThat(run(table, "lot").warnings()).contains("no rows");
    }

    @Test
    void showsTheHOfAContamination() {
        Outcome outcome = run(
                NEWCOMB,
                List.of("time"),
                null,
                new LocationOptions(Estimator.HUBER, null, 0.05, ScaleMethod.MAD, null));
        assertThat((Double) outcome.row("estimate").get("h")).isCloseTo(1.398, within(5e-4));
    }

    @Test
    void refusesBadInput() {
        MemoryTable table = MemoryTable.empty().texts("lot", "A", "B").numbers("width", 1, Double.POSITIVE_INFINITY);
        LocationOptions plain = LocationOptions.DEFAULT;
        assertThatThrownBy(() -> run(table, null)).hasMessageContainingAll("width", "row 2", "Infinity");
        assertThatThrownBy(() -> run(table, List.of("widht"), null, plain)).hasMessageContainingAll("widht", "width");
        assertThatThrownBy(() -> run(table, List.of("lot"), null, plain)).hasMessageContaining("not numbers");
        assertThatThrownBy(() -> run(table, List.of(), null, plain)).hasMessageContaining("No column is selected");
        assertThatThrownBy(() -> run(table, List.of("width"), "width", plain)).hasMessageContaining("another group");
        assertThatThrownBy(() -> run(table, "width")).hasMessageContaining("no numeric column");
        assertThatThrownBy(() ->
                        run(table, null, null, new LocationOptions(Estimator.HUBER, 1.0, 0.1, ScaleMethod.MAD, null)))
                .hasMessageContaining("cannot both be given");
    }
}
