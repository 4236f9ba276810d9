package org.robustseq.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.bytes.Source;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.options.ColumnUse;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** Reading in parts, only some columns, and from the numbers of the first pass must change nothing. */
class FastWayTest {
    private static final List<String> ODD_LINES = List.of(
            "",
            "# note",
            "A,1",
            "A,1,2,3",
            "A,*,1",
            "A,n.d.,1",
            "A,<1,1",
            "A,2 g,1",
            "A,,1",
            ",1,2",
            "Mean,1,2",
            "a,x,y",
            "\",1,2",
            "A,\"1,5\",2",
            "A,1,\"2,5\"",
            "Zürich,−1,2",
            "\"two\nB,lines\",1,2",
            "\"" + "\n".repeat(900) + "z\",1,2");

    @Property(seed = "13", tries = 40, shrinking = ShrinkingMode.OFF)
    void partsReadAsTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        int scale = random.nextInt(5);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "a,x,y" : "Title" + end + "a,x,y");
        for (int row = 0; row < 1200; row++) {
            text.append(end)
                    .append(
                            random.nextInt(1500) == 0
                                    ? ODD_LINES.get(random.nextInt(ODD_LINES.size()))
                                    : "L" + row % 7 + "," + BigDecimal.valueOf(random.nextInt(9000) + 1000, scale) + ","
                                            + row);
        }
        Saved fast = Saved.of(text + (random.nextBoolean() ? end : "")).askedFor("x", "a");
        fast.partBytes = 500 + random.nextInt(6000);
        fast.narrow = random.nextBoolean();
        Saved plain = Saved.of(text.toString()).askedFor("x", "a");
        assertThat(outcome(fast, FastWayTest::inBlocks))
                .isEqualTo(outcome(
                        plain,
                        file -> file.cells("x", (row, column) -> row.snapshot().number(column))));
    }

    private static List<Double> inBlocks(Saved file) {
        List<Double> numbers = new ArrayList<>();
        return file.read(table -> {
            table.scanNumbers(
                    List.of(table.schema().require("column", "x")),
                    block -> Arrays.stream(block.column(0), 0, block.size()).forEach(numbers::add));
            return numbers;
        });
    }

    private static List<Object> outcome(Saved file, Function<Saved, List<Double>> numbers) {
        try {
            return List.of(numbers.apply(file), file.texts("a"), file.warnings());
        } catch (InvalidInputException refusal) {
            return List.of(refusal.getMessage(), file.warnings());
        }
    }

    @Test
    void aPlainFileIsReadInPartsAndOnlyInTheColumnsInUse() throws IOException {
        ColumnUse use = new ColumnUse(List.of("x"), List.of(), false, false);
        ReadOptions options = new ReadOptions(null, null, null, null, null, null, null, List.of(), use);
        byte[] bytes = ("x,y\n" + "1.5,2\n".repeat(12_000)).getBytes(StandardCharsets.UTF_8);
        try (Text text = new Text(Source.copyOf(new ByteArrayInputStream(bytes)))) {
            Survey survey = Stages.survey(text, options, 20_000, new Warnings(), Execution.allCores());
            assertThat(survey.tallies().get(0).filled()).isEqualTo(12_000);
            assertThat(survey.tallies().get(1).filled()).isLessThan(1000);
        }
    }

    @Property(seed = "17", tries = 12, shrinking = ShrinkingMode.OFF)
    void whatALibraryWritesComesBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        char separator = ",;\t§".charAt(random.nextInt(4));
        List<String> cells = new ArrayList<>();
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.values()[random.nextInt(3)])
                .build(text)) {
            csv.writeRecord("x", "a");
            for (int row = 0; row < 5; row++) {
                // The longest cells outgrow the window on the text.
                cells.add(random.ints(random.nextInt(row == 2 ? 90_000 : 9), 0, 10)
                        .mapToObj(i -> "\"\n\r,;\t§é q".substring(i, i + 1))
                        .collect(Collectors.joining("", "q", "q")));
                csv.writeRecord("1." + row, cells.get(row));
            }
        }
        Saved file = Saved.of(text.toString());
        file.separator = separator;
        assertThat(file.texts("a")).isEqualTo(cells);
    }
}
