package org.robustseq.analysis.criticalpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.Remedies;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.core.Execution;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.bootstrap.Replicates;
import org.robustseq.core.location.LocationProcedure;

class CriticalPointAnalysisTest {
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");

    private static CriticalPointAnalysis analysis(
            String column, String group, long resamples, CriticalPointMethod method) {
        return new CriticalPointAnalysis(new CriticalPointOptions(
                column,
                GroupOptions.by(group),
                null,
                MeasurementOptions.DEFAULT,
                LocationOptions.DEFAULT,
                95,
                new ResamplingOptions(resamples, 1),
                method));
    }

    private static Outcome run(MemoryTable table, String group) {
        return Outcome.of(analysis(null, group, 199, CriticalPointMethod.STUDENTIZED), table);
    }

    private static double variable(Outcome outcome) {
        return ((Variable.Real) outcome.result().variables().get(0)).value();
    }

    @Test
    void givesEveryMethodAndTheReplicatesBehindIt() {
        Outcome outcome = Outcome.of(analysis("time", null, 999, CriticalPointMethod.STUDENTIZED), NEWCOMB);
        assertThat(outcome.rows("points"))
                .map(row -> row.get("Method"))
                .containsExactly("normal", "standardized", "studentized", "alternative");
        for (String column : List.of("Standardized", "Studentized", "Alternative")) {
            List<Double> sorted = outcome.rows("replicates").stream()
                    .map(row -> (Double) row.get(column))
                    .sorted()
                    .toList();
            assertThat(sorted).hasSize(999);
            assertThat(outcome.row("points", "Method", column.toLowerCase()))
                    .containsEntry("Critical Point", sorted.get(949));
        }
        Map<String, Object> first = outcome.rows("replicates").get(0);
        double distance = Math.abs((Double) first.get("Estimate") - 27.3900322638);
        assertThat((Double) first.get("Studentized"))
                .isCloseTo(distance / (Double) first.get("Std. Err."), within(1e-9));
        assertThat(variable(outcome))
                .isEqualTo(outcome.row("points", "Method", "studentized").get("Critical Point"));
        assertThat(outcome.result().answer())
                .matches(
                        "The studentized critical point at 95% is [.\\d]+, where the normal law has 1.96. .* 27.39 ± 1.\\d+\\.");
    }

    @Test
    void setsTheVariableAsAMultipleOfSigma() {
        Outcome outcome = Outcome.of(analysis("time", null, 999, CriticalPointMethod.ALTERNATIVE), NEWCOMB);
        double upper = (Double) outcome.row("points", "Method", "alternative").get("Upper Bound");
        // Newcomb's estimate and its standard error
        assertThat(27.3900322638 + variable(outcome) * 0.639228468115).isCloseTo(upper, within(1e-9));
    }

    @Test
    void reportsAnInfinitePointAsMissingWithItsReason() {
        Outcome outcome = run(MemoryTable.empty().numbers("x", 1, 2, 4), null);
        Map<String, Object> row = outcome.row("points", "Method", "studentized");
        assertThat(row).containsEntry("Critical Point", null).containsEntry("Lower Bound", null);
        assertThat((String) row.get("Note"))
                .contains("infinite", row.get("Degenerate Resamples") + " of 199 resamples");
        assertThat(outcome.row("points", "Method", "standardized")).containsEntry("Note", null);
        assertThat(variable(outcome)).isNaN();
        assertThat(outcome.result().warnings()).hasSize(2);
        assertThat(outcome.warnings()).contains("too few to resample", "Huber M-Estimate");
    }

    @Test
    void notesASampleWithoutSpread() {
        Outcome constant = run(MemoryTable.empty().numbers("x", 5, 5, 5), null);
        assertThat(constant.row("points", "Method", "studentized"))
                .containsEntry("Critical Point", null)
                .containsEntry("Estimate", 5.0);
        assertThat(constant.result().answer()).contains("MAD");
        assertThat(constant.rows("replicates")).isEmpty();
        assertThat(run(MemoryTable.empty().numbers("x"), null).warnings()).contains("no values");
    }

    @Test
    void givesAGroupTheSamePointsWhateverTheOtherGroupsAndTheThreads() {
        MemoryTable table = MemoryTable.empty()
                .numbers(
                        "lot",
                        IntStream.range(0, 1000)
                                .mapToDouble(i -> i < 400 ? i / 20 : 99)
                                .toArray())
                .numbers("x", new Random(1).doubles(1000).toArray());
        Outcome all = run(table, "lot");
        assertThat(all.rows("points"))
                .hasSize(84)
                .startsWith(run(table.head(20), "lot").rows("points").toArray(Map[]::new));
        assertThat(Outcome.of(analysis(null, "lot", 199, CriticalPointMethod.STUDENTIZED), table, Execution.oneThread())
                        .tables())
                .isEqualTo(all.tables());
        assertThat(all.result().variables()).isEmpty();
        assertThat(all.result().answer()).contains("runs from", "in 21 groups");
    }

    @Test
    void drawsTheSameReplicatesAgainWhereTheyAreNotHeld() {
        MemoryTable table = MemoryTable.example("michelson.csv");
        Sample sample = new SampleReader(
                        List.of(table.schema().require("column", "Speed")),
                        new GroupColumns(List.of(table.schema().require("group", "Expt")), false),
                        null)
                .read(table, new Warnings(), Execution.oneThread())
                .get(0);
        GroupPoints group = GroupPoints.of(
                sample,
                Bootstrap.withDefaults(),
                new SampleChecks(LocationProcedure.withDefaults(), Remedies.BOOTSTRAP),
                false,
                Execution.oneThread());
        Replicates again = group.replicates(Execution.allCores());
        assertThat(again).isNotSameAs(group.replicates(Execution.allCores()));
        assertThat(again.criticalPoint(CriticalPointMethod.STUDENTIZED))
                .isEqualTo(group.point(CriticalPointMethod.STUDENTIZED));
    }

    @Test
    void refusesTooFewResamplesBeforeReadingARow() {
        assertThatThrownBy(() -> analysis("time", null, 10, CriticalPointMethod.STUDENTIZED)
                        .configure(NEWCOMB.schema()))
                .hasMessageContaining("at least 19 resamples");
    }
}
