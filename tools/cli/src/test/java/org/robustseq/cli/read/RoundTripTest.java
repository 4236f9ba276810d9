package org.robustseq.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.robustseq.cli.read.options.DateOrder;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineRange;
import org.robustseq.core.InvalidInputException;

/** Saves random tables in random ways, with the JDK's formatters, and reads them back. */
class RoundTripTest {
    private static final List<String> NAMES = List.of("x", "Größe", "dose, mg", "a;b", "say \"when\"");
    private static final List<String> LABELS = List.of("A", "b, c", "d;e", "Zürich", "5\" pipe", "two\nlines", "=1");

    private static final List<String> TITLES = List.of(
            "Widths of March¶¶", "Lab 3, night shift¶", "# by hand; twice¶", "Device:|XR-7¶Room:|21¶¶", "Run 7|¶|¶");

    /** Either every cell comes back as it was, or the reader asks for the flag that settles its doubt. */
    @Property(seed = "20260304", tries = 800, shrinking = ShrinkingMode.OFF)
    void aTableComesBackOrTheReaderAsks(@ForAll long seed) {
        Random random = new Random(seed);
        int others = random.nextInt(4);
        Style style = new Style(random, others == 0);
        int rowCount = 1 + random.nextInt(random.nextBoolean() ? 4 : 25);
        List<Series> columns = new ArrayList<>();
        String measured = pick(random, NAMES);
        columns.add(numbers(measured, rowCount, style, random));
        for (int i = others; i > 0; i--) {
            String name = pick(random, NAMES) + i;
            columns.add(
                    random.nextInt(columns.size() + 1),
                    switch (random.nextInt(3)) {
                        case 0 -> numbers(name, rowCount, style, random);
                        case 1 -> dates(name, rowCount, style, random);
                        default -> labels(name, rowCount, random);
                    });
        }
        String text = style.write(columns, rowCount, random);
        Saved file = new Saved(text.getBytes(style.charset)).askedFor(measured);
        assertThatCode(() -> readBack(file, columns, style)).as(text).doesNotThrowAnyException();
    }

    private static void readBack(Saved file, List<Series> columns, Style style) {
        assertThat(file.names()).isEqualTo(columns.stream().map(Series::name).toList());
        for (Series column : columns) {
            List<?> read = readOrAsk(file, column, style);
            assertThat(read).isEqualTo(column.values());
        }
    }

    private static List<?> readOrAsk(Saved file, Series column, Style style) {
        if (column.values().get(0) instanceof String) {
            return file.texts(column.name());
        }
        try {
            List<Double> read = file.numbers(column.name());
            if (file.decimalMark == null && file.warnings().contains("give --decimal")) {
                file.decimalMark = style.mark;
                return file.numbers(column.name());
            }
            return read;
        } catch (InvalidInputException doubt) {
            if (doubt.option().orElseThrow(() -> doubt).equals("decimal")) {
                assertThat(column.cells()).anyMatch(cell -> cell.matches("\\D?\\d{1,3}[.,]\\d{3}"));
                file.decimalMark = style.mark;
            } else {
                assertThat(style.datePattern).contains("/yyyy");
                file.dateOrder = style.datePattern.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;
            }
            return file.numbers(column.name());
        }
    }

    @Property(seed = "7")
    void everyDoubleComesBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        assertThat(Saved.of("x¶0.5¶" + value).numbers("x")).containsExactly(0.5, value);
        assertThat(Saved.of(("x¶0.5¶" + value).replace('.', ',')).numbers("x")).containsExactly(0.5, value);
    }

    @Property(seed = "11", tries = 800)
    void anyTextIsReadOrRefusedInWords(@ForAll("scraps") String text) {
        Saved file = Saved.of(text);
        file.lines = text.length() % 5 == 0 ? new LineRange(2, 4) : null;
        try {
            List<Integer> lengths =
                    file.names().stream().map(name -> file.texts(name).size()).toList();
            assertThat(lengths).isNotEmpty().containsOnly(lengths.get(0));
            file.names().forEach(file::numbers);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        String words = "1 234 0 . , ; \t \" ¶ ¶ \r x é - e / : # NA Inf true sep= 2026 Jan Total \0 "
                + "_ _ ___ ¶1,2.5 ¶1_2.5 ¶Mean, SD mg % < * + D ----";
        return Arbitraries.of(words.split(" "))
                .map(word -> word.replace('_', ' '))
                .list()
                .ofMaxSize(25)
                .map(scraps -> String.join("", scraps));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Series numbers(String name, int rowCount, Style style, Random random) {
        Series series = new Series(name, new ArrayList<>(), new ArrayList<>());
        int scale = random.nextInt(5);
        int bound = pick(random, List.of(100, 5000, 100_000_000));
        for (int row = 0; row < rowCount; row++) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt(bound) - bound / 5, scale);
            boolean missing = row > 0 && row < rowCount - 1 && random.nextInt(8) == 0;
            series.add(
                    missing ? Double.NaN : value.doubleValue(),
                    missing ? pick(random, List.of("NA", "#N/A", "?")) : style.format(value));
        }
        return series;
    }

    private static Series dates(String name, int rowCount, Style style, Random random) {
        Series series = new Series(name, new ArrayList<>(), new ArrayList<>());
        for (int row = 0; row < rowCount; row++) {
            LocalDate day = LocalDate.ofEpochDay(random.nextInt(30_000));
            series.add(
                    day.toEpochDay() * 86_400.0,
                    DateTimeFormatter.ofPattern(style.datePattern, Locale.US).format(day));
        }
        return series;
    }

    private static Series labels(String name, int rowCount, Random random) {
        List<String> cells =
                random.ints(rowCount, 0, LABELS.size()).mapToObj(LABELS::get).toList();
        return new Series(name, List.copyOf(cells), cells);
    }

    private record Series(String name, List<Object> values, List<String> cells) {
        void add(Object value, String cell) {
            values.add(value);
            cells.add(cell);
        }
    }

    /** One way to save a table. */
    private static final class Style {
        final Charset charset;
        final DecimalMark mark;
        final DecimalFormat numbers;
        final String datePattern;
        final String separator;
        final String lineEnd;
        final String padding;
        final boolean lakhs;
        final boolean quoteAll;
        final boolean trailingSeparator;

        Style(Random random, boolean oneColumn) {
            charset = Charset.forName(pick(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")));
            mark = pick(random, List.of(DecimalMark.values()));
            separator = pick(random, List.of(",", ";", "\t"));
            DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
            symbols.setDecimalSeparator(mark.symbol());
            // Between commas or alone in its line, 1.234 is taken as a fraction without a word.
            boolean otherMarkGroups = mark == DecimalMark.POINT || (!separator.equals(",") && !oneColumn);
            symbols.setGroupingSeparator(
                    otherMarkGroups && random.nextBoolean()
                            ? mark.other().symbol()
                            : pick(random, List.of('\u00A0', ' ', '\'', '’')));
            lakhs = symbols.getGroupingSeparator() == ',' && random.nextBoolean();
            symbols.setMinusSign(charset.newEncoder().canEncode('−') && random.nextBoolean() ? '−' : '-');
            numbers = new DecimalFormat(
                    pick(random, List.of("0.####", "#,##0.####", "0.0000", "0.#########E0")), symbols);
            datePattern = pick(random, List.of("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yyyy", "d MMM yyyy"));
            lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
            padding = random.nextInt(4) == 0 ? " " : "";
            quoteAll = random.nextInt(4) == 0;
            trailingSeparator = random.nextInt(4) == 0;
        }

        String format(BigDecimal value) {
            String text = numbers.format(value);
            // The JDK knows only groups of one size.
            return lakhs && text.contains(",")
                    ? text.replace(",", "").replaceAll("(\\d)(?=(\\d\\d)*\\d{3}(\\.|$))(?<!\\.\\d{1,9})", "$1,")
                    : text;
        }

        String write(List<Series> columns, int rowCount, Random random) {
            StringBuilder text =
                    new StringBuilder(charset.newEncoder().canEncode('\uFEFF') && random.nextBoolean() ? "\uFEFF" : "");
            text.append(random.nextInt(6) == 0 ? "sep=" + separator + lineEnd : "");
            String title = random.nextInt(3) == 0 ? pick(random, TITLES) : "";
            text.append(title.replace("¶", lineEnd).replace("|", separator));
            text.append(line(columns.stream().map(Series::name).toList(), true));
            for (int row = 0; row < rowCount; row++) {
                int index = row;
                text.append(random.nextInt(10) == 0 ? lineEnd + separator.repeat(columns.size() - 1) : "");
                text.append(lineEnd)
                        .append(line(
                                columns.stream()
                                        .map(column -> column.cells().get(index))
                                        .toList(),
                                false));
            }
            return text.append(lineEnd.repeat(random.nextInt(3))).toString();
        }

        private String line(List<String> cells, boolean header) {
            return cells.stream()
                    .map(cell -> padding + quote(cell, header && cells.size() == 1) + padding)
                    .collect(Collectors.joining(separator, "", trailingSeparator ? separator : ""));
        }

        /** A lone name that holds a comma reads as two without quotes. */
        private String quote(String cell, boolean loneName) {
            boolean needed = cell.contains(separator) || cell.contains("\"") || cell.contains("\n");
            return quoteAll || needed || (loneName && cell.matches(".*[,;].*"))
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell;
        }
    }
}
