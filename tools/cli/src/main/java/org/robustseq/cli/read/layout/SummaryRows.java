package org.robustseq.cli.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.layout.RowsAbove.Row;
import org.robustseq.cli.read.layout.Statistic.Label;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineList;

/**
 * Finds the rows of totals or statistics at the foot of a table or after each group. Neighbouring suspects form a run,
 * which is skipped only if its labels or its arithmetic prove it. Where they leave a doubt, it stays, with a warning.
 */
public final class SummaryRows {
    /** An agreement by chance that is this rare is proof: with a label, without one, and without any sign. */
    private static final double RARE = 1e-2;

    private static final double RARER = 1e-3;
    private static final double RAREST = 1e-4;

    /** One that is this rare is worth a warning. */
    private static final double UNCOMMON = 0.05;

    private static final int MOST_ROWS_OF_FOOTER = 10;
    private static final int LONGEST_RUN = 200;

    /** Beneath more rows than these, a summary must have a label or a mark. */
    private static final int MOST_ROWS_OF_UNMARKED = 1000;

    private static final int TAIL_BYTES = 1 << 15;

    private final RowsAbove above;
    private final int namedWidth;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Kind> kinds = new HashMap<>();
    private Run open = new Run();

    /** The rows without a label where others have one, or set off by a gap, and whether any agrees with nothing. */
    private long marked;

    private boolean markedInVain;

    /** The rows since the latest run, and those of them that are set off and lack a label. */
    private LineList trailing = new LineList();

    private LineList nameless = new LineList();

    /** A row that may be a summary, with the chance that a measurement would agree as well with the rows above. */
    private record Suspect(Row row, @Nullable Label label, double chance, boolean amongNumbers, boolean marked) {
        boolean is(Predicate<Label> test) {
            return label != null && test.test(label);
        }
    }

    private static final class Run {
        final List<Suspect> suspects = new ArrayList<>();
        boolean atFoot;

        double chance() {
            return suspects.stream().mapToDouble(Suspect::chance).reduce(1, (a, b) -> a * b);
        }

        boolean has(Predicate<Suspect> test) {
            return suspects.stream().anyMatch(test);
        }
    }

    /** The rows that have one label. It is ordinary if it opens the table or follows itself, as that of a group does. */
    private static final class Kind {
        long rows;
        long agreeing;
        double logChance;
        boolean ordinary;

        /** The line of a plain label that opens the table, where no rows above can prove it; otherwise 0. */
        long opening;

        /** Among many rows a few agree by chance, so each that does not counts against them. */
        void add(double chance) {
            rows++;
            agreeing += chance < 1 ? 1 : 0;
            logChance += Math.log(chance < 1 ? chance : 10);
        }

        boolean mostlyAgrees() {
            return 2 * agreeing > rows;
        }
    }

    private SummaryRows(Layout layout, List<DecimalMark> marks) {
        above = new RowsAbove(marks);
        namedWidth = layout.namedWidth() == 0 ? marks.size() : layout.namedWidth();
        for (Rows rows = layout.rows(); rows.next(); ) {
            add(above.parse(rows.fields()), rows.isSetOff());
        }
        open.atFoot = true;
        close();
    }

    /** Whether the last rows of a large table hint at summaries, which are otherwise not worth a pass. */
    public static boolean mayEnd(Layout layout) {
        Text text = layout.text();
        long size = text.source().size();
        Rows rows = layout.rows(size > TAIL_BYTES ? Records.lineAfter(text, size - TAIL_BYTES) : text.start(), size);
        List<Fields> tail = new ArrayList<>();
        while (rows.next()) {
            tail.add(rows.fields().copy());
        }
        return !tail.isEmpty()
                && (tail.get(tail.size() - 1).length(0) == 0
                        || tail.stream()
                                .skip(Math.max(0, tail.size() - 2 * MOST_ROWS_OF_FOOTER))
                                .map(Statistic::labelOf)
                                .anyMatch(label -> label != null && label.sure()));
    }

    /** The lines of the summaries, given each column's decimal mark. Takes a pass. */
    public static Set<Long> find(Layout layout, List<DecimalMark> marks, Warnings warnings) {
        return new SummaryRows(layout, marks).decide(warnings);
    }

    private void add(Row row, boolean setOff) {
        Label found = Statistic.labelOf(row.fields());
        Label label = found == null || above.isAside(row, found.field(), namedWidth) ? null : found;
        boolean suspicious = above.count() < MOST_ROWS_OF_UNMARKED
                || setOff
                || !open.suspects.isEmpty()
                || above.lacksLabel(row)
                || above.breaksSeries(row);
        Suspect suspect = label != null ? labelled(row, label) : suspicious ? unlabelled(row, setOff) : null;
        if (suspect != null && open.suspects.size() < LONGEST_RUN) {
            open.suspects.add(suspect);
            return;
        }
        close();
        noteIfNameless(row, setOff);
        keep(row);
    }

    private void noteIfNameless(Row row, boolean setOff) {
        boolean begins = setOff && above.count() > 2 && above.lacksLabel(row);
        if (row.fields().length(0) == 0 && (begins || nameless.count() > 0)) {
            nameless.add(row.fields().line());
        } else if (nameless.count() > 0) {
            nameless = new LineList();
        }
    }

    private void keep(Row row) {
        trailing.add(row.fields().line());
        above.add(row);
    }

    private @Nullable Suspect labelled(Row row, Label label) {
        Kind kind = kinds.computeIfAbsent(label.key(), key -> new Kind());
        // A mean with its spread in one cell is no measurement either.
        boolean amongNumbers = above.hasWordAmongNumbers(row, label.field())
                || row.fields().text(label.field() + 1).contains("±");
        double chance = above.chance(row, label.statistic(), label);
        chance = chance == 1 && kind.rows == 0 && isStaleSum(row, label) ? Moments.LOOSE : chance;
        kind.add(chance);
        kind.opening = kind.rows == 1 && opensTable(label) ? row.fields().line() : 0;
        kind.ordinary |= !amongNumbers && (above.count() < 2 || open.has(other -> hasSameLabels(other, row, label)));
        return isSuspect(label, chance, amongNumbers) && (amongNumbers || !kind.ordinary)
                ? new Suspect(row, label, chance, amongNumbers, chance < 1 && !label.sure() && above.breaksSeries(row))
                : null;
    }

    private boolean opensTable(Label label) {
        return above.count() < 2 && label.exact() && label.sure();
    }

    private boolean isSuspect(Label label, double chance, boolean amongNumbers) {
        return chance < 1 || (label.exact() && (label.sure() || isOpen())) || (amongNumbers && isOpen());
    }

    private boolean isStaleSum(Row row, Label label) {
        return label.exact() && label.statistic() == Statistic.SUM && above.isNearSum(row);
    }

    private static boolean hasSameLabels(Suspect other, Row row, Label label) {
        return IntStream.rangeClosed(0, label.field())
                .allMatch(field ->
                        other.row.fields().text(field).equals(row.fields().text(field)));
    }

    /** Whether a run has begun, with more than a heading. */
    private boolean isOpen() {
        return open.has(suspect -> suspect.label != null || suspect.chance < 1);
    }

    private @Nullable Suspect unlabelled(Row row, boolean setOff) {
        boolean amongNumbers = isOpen() && above.hasWordAmongNumbers(row, 0);
        boolean strange = above.breaksSeries(row);
        if ((amongNumbers && !strange) || row.numbered().findAny().isEmpty()) {
            return setOff || isOpen() ? new Suspect(row, null, 1, amongNumbers, false) : null;
        }
        if (!strange && isNamed(row)) {
            return null;
        }
        boolean isMarked = strange || hasMark(row, setOff);
        double chance = expected(row, isMarked)
                .mapToDouble(statistic -> above.chance(row, statistic, null))
                .min()
                .orElse(1);
        if (isMarked && !isOpen()) {
            marked++;
            markedInVain |= chance == 1;
        }
        return chance < 1 || amongNumbers ? new Suspect(row, null, chance, amongNumbers, isMarked) : null;
    }

    /** A subtotal has a word of its own too, but lacks a label that the rows above have. */
    private boolean isNamed(Row row) {
        return above.hasOwnWord(row) && (isOpen() || !above.lacksLabel(row));
    }

    private boolean hasMark(Row row, boolean setOff) {
        return isOpen()
                ? open.has(Suspect::marked) || (open.has(other -> other.label != null) && above.lacksLabel(row))
                : setOff || above.lacksLabel(row);
    }

    /** Without labels, a run is the mean and then spreads. A marked one may start with the sum and go on with more. */
    private Stream<Statistic> expected(Row row, boolean isMarked) {
        if (!isMarked && open.has(other -> Arrays.equals(other.row.values(), row.values()))) {
            return Stream.of(); // Rounded readings repeat, which is no further evidence of a summary.
        }
        return isOpen()
                ? Stream.of(Statistic.values()).filter(any -> any.isSpread() || (isMarked && any != Statistic.MEDIAN))
                : Stream.of(Statistic.MEAN, Statistic.SUM).limit(isMarked ? 2 : 1);
    }

    /** Ends the open run. One that cannot be a summary joins the measurements. */
    private void close() {
        if (open.suspects.isEmpty()) {
            return;
        }
        boolean alone = open.suspects.size() == 1 && !open.atFoot && !open.has(Suspect::marked);
        boolean possible = open.has(suspect -> suspect.is(Label::sure))
                || (open.chance() < (open.has(Suspect::marked) ? 1 : RARER) && !alone);
        if (possible) {
            runs.add(open);
            above.startBlock();
            trailing = new LineList();
            nameless = new LineList();
        } else {
            open.suspects.forEach(suspect -> keep(suspect.row));
        }
        open = new Run();
    }

    private Set<Long> decide(Warnings warnings) {
        Set<Long> skipped = new HashSet<>();
        LineList skippedLines = new LineList();
        LineList doubted = new LineList();
        kinds.values().stream()
                .mapToLong(kind -> kind.opening)
                .filter(line -> line > 0)
                .sorted()
                .forEach(doubted::add);
        // If every marked row agrees, they bear each other out.
        double jointChance = markedInVain
                ? 1
                : runs.stream()
                        .filter(run -> run.has(Suspect::marked))
                        .mapToDouble(Run::chance)
                        .reduce(1, (a, b) -> a * b);
        for (Run run : runs) {
            double joint = run.has(Suspect::marked) ? jointChance : 1;
            boolean proved = isProved(run) || joint < RARER;
            for (Suspect suspect : run.suspects) {
                long line = suspect.row.fields().line();
                if (proved && belongs(suspect, run)) {
                    skipped.add(line);
                    skippedLines.add(line);
                } else if (isDoubtful(suspect, run, proved, joint)) {
                    doubted.add(line);
                }
            }
        }
        skippedLines.warn(
                warnings,
                "Rows that sum up others, such as a mean or a total, were skipped, in",
                ". To read them as measurements, give --lines.");
        boolean notes = runs.size() == 1 && !skipped.isEmpty();
        for (LineList lines : List.of(doubted, notes ? trailing : nameless)) {
            if (lines == doubted || lines.count() <= MOST_ROWS_OF_FOOTER) {
                lines.warn(
                        warnings,
                        "What may be a summary, such as a mean or a total, was read as a measurement, in",
                        ". If it is none, delete it or choose the data with --lines.");
            }
        }
        return skipped;
    }

    private boolean isProved(Run run) {
        List<Suspect> named = run.suspects.stream()
                .filter(suspect -> suspect.label != null && !isOrdinary(suspect))
                .toList();
        if (named.isEmpty()) {
            boolean isMarked = run.has(Suspect::marked);
            return !run.has(suspect -> suspect.label != null)
                    && (isMarked || run.suspects.size() > 1)
                    && run.chance() * (isMarked ? Math.max(1, marked) : above.count()) < RAREST;
        }
        boolean centre =
                named.stream().anyMatch(s -> s.is(label -> label.exact() && label.statistic() == Statistic.MEAN));
        boolean spread = named.stream()
                .anyMatch(s -> s.is(label -> label.exact() && label.statistic().isSpread()));
        return (centre && spread) || named.stream().anyMatch(suspect -> provesItself(suspect, run));
    }

    private boolean provesItself(Suspect suspect, Run run) {
        Label label = Objects.requireNonNull(suspect.label);
        Kind kind = kindOf(label);
        boolean plain = label.exact() && label.sure();
        if (plain && (suspect.amongNumbers || (kind.rows == 1 && run.atFoot && suspect.chance < 1))) {
            return true;
        }
        double own = Math.min(kind.logChance, kind.rows == kind.agreeing ? Math.log(run.chance()) : 0);
        return (label.sure() || label.statistic().isSpread())
                && kind.mostlyAgrees()
                && own < Math.log(bound(label, kind));
    }

    /** The less a label says, the rarer its agreement must be. */
    private static double bound(Label label, Kind kind) {
        if (!label.sure()) {
            return RAREST;
        }
        return kind.rows > 1 ? RARE : label.exact() ? UNCOMMON : RARER;
    }

    /** Whether a row of a run that is proved is a summary too, and not the first of the next group. */
    private boolean belongs(Suspect suspect, Run run) {
        if (suspect.label == null) {
            boolean agrees = suspect.chance < (suspect.marked ? 1 : RARE);
            return suspect.amongNumbers || run.atFoot || agrees || !run.has(other -> other.label != null);
        }
        return !isOrdinary(suspect)
                && (suspect.amongNumbers
                        || suspect.chance < 1
                        || run.atFoot
                        || suspect.is(label -> label.sure() || label.statistic().isSpread()));
    }

    private boolean isDoubtful(Suspect suspect, Run run, boolean proved, double jointChance) {
        if (suspect.label == null) {
            return suspect.chance < 1
                    && (proved
                            || jointChance < UNCOMMON
                            || (run.atFoot && run.chance() < (suspect.marked ? UNCOMMON : RAREST)));
        }
        Kind kind = kindOf(suspect.label);
        return !isOrdinary(suspect)
                && (proved
                        || (suspect.label.statistic() == Statistic.MEAN && jointChance < UNCOMMON)
                        || (suspect.label.sure()
                                && (kind.mostlyAgrees() || (kind.rows == 1 && suspect.label.exact()))));
    }

    private boolean isOrdinary(Suspect suspect) {
        return !suspect.amongNumbers && suspect.is(label -> kindOf(label).ordinary);
    }

    private Kind kindOf(Label label) {
        return Objects.requireNonNull(kinds.get(label.key()));
    }
}
