package org.robustseq.cli.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.cells.ColumnTally;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.ParsedNumbers;
import org.robustseq.cli.read.layout.Layout;
import org.robustseq.cli.read.layout.RowChecks;
import org.robustseq.cli.read.layout.Rows;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.ColumnUse;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;

/**
 * The first pass over a file: counts and checks its rows, and tallies its cells. A large file is surveyed in parts, side
 * by side. Those do not know their lines, so if one has anything to say, the file is surveyed again as a whole.
 */
final class Survey {
    /** Parsed numbers may fill this share of the heap. */
    private static final double HEAP_SHARE = 0.15;

    /** A part reads every column in its first rows, and takes stock after so many. */
    private static final int BATCH_ROWS = 256;

    /** Enough to share out and to show progress. Each holds its buffers until all are done. */
    private static final int MOST_PARTS = 16;

    private final Layout layout;
    private final Rows rows;
    private final RowChecks checks;
    private final List<ColumnTally> tallies = new ArrayList<>();
    private final List<ParsedNumbers> parsed = new ArrayList<>();
    private final NumberParser parser = new NumberParser();
    private final long from;

    /** The fields that the run asks for. */
    private final int[] asked;

    private int[] read;
    private long rowCount;
    private boolean misencoded;
    private boolean narrowed;

    private Survey(Layout layout, ReadOptions options, long from, long to) {
        this.layout = layout;
        this.from = from;
        DecimalMark likely = Objects.requireNonNullElse(
                options.decimalMark(), DecimalMark.customary(layout.dialect().separator()));
        rows = layout.rows(from, to);
        checks = new RowChecks(layout, rows);
        for (String name : layout.names()) {
            tallies.add(new ColumnTally(options, likely, options.use().isLabel(name)));
            parsed.add(new ParsedNumbers());
        }
        read = IntStream.range(0, tallies.size()).toArray();
        asked = IntStream.of(read)
                .filter(field -> options.use().isAsked(layout.names().get(field)))
                .toArray();
    }

    /** Surveys every cell, from the first row to the last. */
    static Survey whole(Layout layout, ReadOptions options, Execution execution) {
        Survey survey = new Survey(
                layout, options, layout.text().start(), layout.text().source().size());
        while (survey.addBatch()) {
            execution.progress((double) survey.rows.records().place()
                    / layout.text().source().size());
        }
        return survey;
    }

    /** Surveys parts of at least so many bytes, and in them only the columns in use. Null if the file is not plain. */
    static @Nullable Survey inParts(Layout layout, ReadOptions options, long partBytes, Execution execution) {
        Text text = layout.text();
        int count = (int) Math.min(MOST_PARTS, text.source().size() / partBytes);
        Rows first = layout.rows();
        if (count < 2 || options.lines() != null || !first.next()) {
            return null;
        }
        long top = first.records().place();
        long[] starts = LongStream.rangeClosed(0, count)
                .map(part -> part == 0
                        ? text.start()
                        : Records.lineAfter(text, top + (text.source().size() - top) * part / count))
                .toArray();
        ColumnUse use = options.use();
        // A name that the header lacks may be one that a column is given later, such as "Column 3".
        boolean narrow = !use.takesDefaults()
                && !use.showsAll()
                && use.names().stream()
                        .allMatch(name -> name.contains(",")
                                || layout.names().stream().anyMatch(given -> Schema.differOnlyInCase(given, name)));
        Survey[] parts = new Survey[count];
        AtomicBoolean plain = new AtomicBoolean(true);
        execution.forEach(count, part -> {
            parts[part] = new Survey(layout, options, starts[part], starts[part + 1]);
            if (!plain.get() || !parts[part].addPlainRows(narrow, starts[part + 1])) {
                plain.set(false);
            }
        });
        if (!plain.get()) {
            return null;
        }
        Stream.of(parts).skip(1).forEach(parts[0]::addAll);
        return parts[0].narrowed && !parts[0].askedStandAlone() ? null : parts[0];
    }

    /** Returns whether the part is plain, and ends where the next starts, as it does unless a cell wraps there. */
    private boolean addPlainRows(boolean narrow, long to) {
        while (addBatch()) {
            if (narrow && !narrowed && askedStandAlone()) {
                narrowed = true;
                IntStream.of(read)
                        .filter(field -> Arrays.binarySearch(asked, field) < 0)
                        .forEach(field -> parsed.get(field).drop());
                read = asked;
            }
        }
        parsed.forEach(ParsedNumbers::closeBlock);
        long end = Math.min(rows.records().place(), layout.text().source().size());
        return end == to && checks.isPlain() && tallies.stream().allMatch(ColumnTally::isPlain);
    }

    private boolean askedStandAlone() {
        return IntStream.of(asked)
                .allMatch(field -> tallies.get(field)
                        .standsAlone(DecimalMark.customary(layout.dialect().separator())));
    }

    /** Returns whether there may be further rows. */
    private boolean addBatch() {
        int added = 0;
        while (added < BATCH_ROWS && addRow()) {
            added++;
        }
        rowCount += added;
        misencoded = rows.records().isMisencoded();
        // After the first batch, some columns may be left unread.
        if (rowCount > BATCH_ROWS || added < BATCH_ROWS) {
            limitMemory();
        }
        return added == BATCH_ROWS;
    }

    private boolean addRow() {
        if (!rows.next()) {
            return false;
        }
        Fields row = rows.fields();
        checks.check();
        for (int field : read) {
            parsed.get(field).add(tallies.get(field).add(row, field, parser));
        }
        return true;
    }

    /** Drops the numbers of columns that hold words, and all of them if those of the whole file will not fit. */
    private void limitMemory() {
        int growing = 0;
        for (int field : read) {
            if (!tallies.get(field).isAllNumbers()) {
                parsed.get(field).drop();
            }
            growing += parsed.get(field).isGrowing() ? 1 : 0;
        }
        double expectedRows = (double) rowCount
                * layout.text().source().size()
                / (rows.records().place() - from);
        if (expectedRows * growing * Double.BYTES
                > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            parsed.forEach(ParsedNumbers::drop);
        }
    }

    private void addAll(Survey later) {
        for (int field = 0; field < tallies.size(); field++) {
            tallies.get(field).addAll(later.tallies.get(field));
            parsed.get(field).addAll(later.parsed.get(field));
        }
        rowCount += later.rowCount;
        misencoded |= later.misencoded;
        narrowed |= later.narrowed;
    }

    Layout layout() {
        return layout;
    }

    RowChecks checks() {
        return checks;
    }

    long rowCount() {
        return rowCount;
    }

    /** Whether the text may not be UTF-8 after all. */
    boolean isMisencoded() {
        return misencoded;
    }

    List<ColumnTally> tallies() {
        return tallies;
    }

    ParsedNumbers parsed(int field) {
        return parsed.get(field);
    }
}
