package org.robustseq.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Warnings;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

class SampleReaderTest {
    private static final double NA = Double.NaN;
    private static final MemoryTable THREE = MemoryTable.empty().numbers("x", 1, 2, 3);

    private static List<Sample> read(MemoryTable table) {
        Schema schema = table.schema();
        return new SampleReader(
                        List.of(schema.require("column", "x")),
                        new GroupColumns(schema.find("group").stream().toList(), false),
                        schema.find("order").orElse(null))
                .read(table, new Warnings(), Execution.oneThread());
    }

    @Test
    void puttingRowsInOrderHeedsACancel() {
        CollectionOrder order = new CollectionOrder(THREE.schema().require("order", "x"), 3);
        Execution cancelled = Execution.oneThread().withCancellation(() -> true);
        assertThatThrownBy(() -> order.arrange(cancelled, new int[] {0, 1, 2}))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void groupsComeInOrderOfAppearanceAndCountTheirMissingValues() {
        List<Sample> samples =
                read(MemoryTable.empty().numbers("x", 1, NA, 3, 4, 5).texts("group", "b", "a", null, "b", "a"));

        assertThat(samples).map(sample -> sample.group().label()).containsExactly("b", "a", null);
        assertThat(samples).map(Sample::values).containsExactly(new double[][] {{1, 4}, {5}, {3}});
        assertThat(samples).map(Sample::missingCount).containsExactly(0L, 1L, 0L);
    }

    @Test
    void aBlankOrNaGroupIsAMissingOne() {
        List<Sample> samples = read(MemoryTable.empty().numbers("x", 1, 2, 3, 4).texts("group", "NA", "Na", " ", null));

        assertThat(samples).map(sample -> sample.group().label()).containsExactly(null, "Na");
        assertThat(samples).map(Sample::values).containsExactly(new double[][] {{1, 3, 4}, {2}});
    }

    @Test
    void refusesAnInfiniteValue() {
        assertThatThrownBy(() -> read(MemoryTable.empty().numbers("x", 1, Double.NEGATIVE_INFINITY)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"x\"", "row 2", "-Infinity");
    }

    @Property(seed = "1", tries = 200)
    void anOrderColumnSortsStably(@ForAll List<@IntRange(min = -3, max = 3) Integer> keys) {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", IntStream.range(0, keys.size()).asDoubleStream().toArray())
                .numbers("order", keys.stream().mapToDouble(key -> key).toArray());
        double[] expected = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToDouble(row -> row)
                .toArray();

        Sample sample = read(table).get(0);

        assertThat(sample.values()).containsExactly(expected);
        assertThat(IntStream.range(0, keys.size()).mapToDouble(sample::row).toArray())
                .containsExactly(expected);
    }

    @Test
    void labelsSortByTheirNumberAndIsoDatesByTime() {
        assertThat(read(THREE.texts("order", "S10", "S9", "S100")).get(0).values())
                .containsExactly(2, 1, 3);
        assertThat(read(THREE.texts("order", "2026-03-04 10:00", "2026-03-04", "2025-12-31T23:59:59"))
                        .get(0)
                        .values())
                .containsExactly(3, 2, 1);
    }

    @Test
    void refusesTextWhoseOrderIsInDoubt() {
        assertThatThrownBy(() -> read(THREE.texts("order", "01/03/2026", "02/01/2026", "03/01/2026")))
                .hasMessageContainingAll("\"order\"", "02/01/2026", "row 2");
    }

    @Test
    void aPlaceInTheOrderIsNeededOnlyWhereThereIsAValue() {
        assertThatThrownBy(() -> read(THREE.numbers("order", 1, NA, 2))).hasMessageContainingAll("\"order\"", "row 2");
        assertThat(read(MemoryTable.empty().numbers("x", 1, NA).numbers("order", 1, NA))
                        .get(0)
                        .values())
                .containsExactly(1);
    }
}
