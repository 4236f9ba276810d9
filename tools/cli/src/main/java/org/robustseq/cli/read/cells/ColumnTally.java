package org.robustseq.cli.read.cells;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineList;
import org.robustseq.cli.read.options.ReadOptions;

/** Counts the kinds of cells in one column, which decide its type. */
public final class ColumnTally {
    private final ReadOptions options;
    private final boolean ofLabels;
    private final NumberTally numbers;
    private final DateTally dates = new DateTally();
    private final LabelTally labels = new LabelTally();
    private final LineList marks = new LineList();
    private final LineList withUnit = new LineList();
    private long truthValues;
    private long words;

    /** Numbers beyond a limit, with or without a unit. */
    private long limits;

    private long bareLimits;
    private long measures;
    private boolean fractions;
    private boolean mixedUnits;
    private String unit = "";

    /** Starts with the decimal mark that is likeliest. In a column of labels, a number has no unit and no limit. */
    public ColumnTally(ReadOptions options, DecimalMark guess, boolean ofLabels) {
        this.options = options;
        this.ofLabels = ofLabels;
        numbers = new NumberTally(guess);
    }

    /** Returns the cell's likeliest value as a plain number, or NaN if it is none. */
    public double add(Fields row, int field, NumberParser parser) {
        double value = numbers.add(row, field, parser);
        if (Double.isNaN(value)) {
            addOther(row, field, parser);
        }
        return value;
    }

    private void addOther(Fields row, int field, NumberParser parser) {
        if (Spellings.isMissing(row, field)) {
            labels.addMissing(row, field);
            return;
        }
        String text = row.text(field);
        if (options.isMissingCode(text)) {
            return;
        }
        if (Spellings.isTrueOrFalse(row, field)) {
            truthValues++;
        } else if (!ofLabels && Spellings.isMissingMark(text)) {
            marks.add(row.line());
        } else if (labels.contains(text) || !dates.add(text)) {
            Quantity quantity = ofLabels ? null : Quantity.parse(text);
            if (quantity != null && numbers.add(quantity.number(), parser)) {
                addQuantity(quantity, row.line());
            } else {
                words++;
            }
            labels.add(text);
        }
    }

    private void addQuantity(Quantity quantity, long line) {
        limits += quantity.limit().isEmpty() ? 0 : 1;
        if (quantity.unit().isEmpty()) {
            bareLimits++;
            return;
        }
        withUnit.add(line);
        unit = unit.isEmpty() ? quantity.unit() : unit;
        mixedUnits |= !unit.equals(quantity.unit());
        measures += quantity.isMeasure() ? 1 : 0;
        fractions |= quantity.hasFraction();
    }

    /** Adds the tally of later rows, which {@link #isPlain}. */
    public void addAll(ColumnTally later) {
        numbers.addAll(later.numbers);
        dates.addAll(later.dates);
        labels.addAll(later.labels);
        truthValues += later.truthValues;
        words += later.words;
        limits += later.limits;
        bareLimits += later.bareLimits;
    }

    /** Whether there is nothing to say that names a line. */
    public boolean isPlain() {
        return marks.count() == 0 && withUnit.count() == 0;
    }

    /** Whether the column reads the same whatever the others hold, in a file where this mark is customary. */
    public boolean standsAlone(DecimalMark customary) {
        return numbers.settles(customary) && dates.allFixed();
    }

    /** The first unit, if most numbers have one, and it is a common one or the same after every fraction. Else empty. */
    String unit() {
        boolean units = 4 * measures > 3 * withUnit.count() || (fractions && !mixedUnits);
        return units && 2 * withUnit.count() > numbers.count() - bareLimits ? unit : "";
    }

    /** Whether most cells are numbers, be they beyond a limit. */
    boolean isNumeric() {
        return 2 * (numbers.count() - (unit().isEmpty() ? withUnit.count() : 0)) > filled() - marks.count();
    }

    /** Whether a word stands among numbers, as that of a second header would. */
    public boolean hasStrayWord() {
        return words > 0 && isNumeric();
    }

    /** Whether the column is numeric but for readings beyond a limit, and so goes to the analysis as text. */
    public boolean hasLimits() {
        return limits > 0 && isNumeric();
    }

    /** A column without values counts as numeric, so that a plan can start from a file that has only its header. */
    public ColumnType type() {
        if (filled() == 0 || isNumeric()) {
            return hasLimits() ? ColumnType.TEXT : ColumnType.NUMBER;
        }
        if (truthValues == filled()) {
            return ColumnType.BOOLEAN;
        }
        return 2 * dates.count() > filled() - marks.count() ? ColumnType.TIME : ColumnType.TEXT;
    }

    /** The one word that outnumbers the numbers of a column; null in any other column. */
    public @Nullable String word() {
        return numbers.count() > 0 && !isNumeric() ? labels.only() : null;
    }

    /** The number of cells that are not missing in every kind of column. */
    public long filled() {
        return numbers.count() + dates.count() + truthValues + words + marks.count();
    }

    /** Whether every cell is a plain number or missing. */
    public boolean isAllNumbers() {
        return dates.count() + truthValues + words + bareLimits + withUnit.count() == 0;
    }

    NumberTally numbers() {
        return numbers;
    }

    DateTally dates() {
        return dates;
    }

    LabelTally labels() {
        return labels;
    }

    /** The lines with * or a point, which are missing values among numbers or dates. */
    LineList marks() {
        return marks;
    }

    /** The lines with a unit. */
    LineList withUnit() {
        return withUnit;
    }
}
