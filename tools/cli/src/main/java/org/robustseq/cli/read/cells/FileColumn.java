package org.robustseq.cli.read.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DateOrder;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.InvalidInputException;

/** Reads the cells of one column. Whatever is doubtful about them is raised only when a run uses them. */
public final class FileColumn {
    private final Column column;
    private final int field;
    private final ColumnTally tally;
    private final NumberNotation.Reading numbers;
    private final DateNotation dates;
    private final @Nullable DateOrder dateOrder;

    /** A word up to this line may be the column's name, beneath a title that was taken for the header. */
    private final long lastLineOfHeader;

    private final ReadOptions options;
    private final boolean numeric;
    private final String unit;
    private final NumberParser parser = new NumberParser();
    private @Nullable MergedLabels merged;

    /** What holds for all columns of a file, whose rows start at the first line. */
    public record Context(NumberNotation numbers, DateNotation dates, long firstLine, ReadOptions options) {}

    /** The column in this field of each row. */
    public FileColumn(Column column, int field, ColumnTally tally, Context file) {
        this.column = column;
        this.field = field;
        this.tally = tally;
        dates = file.dates();
        options = file.options();
        numbers = file.numbers().of(tally.numbers());
        dateOrder = dates.of(tally.dates());
        lastLineOfHeader = file.firstLine() + 1;
        numeric = column.type() == ColumnType.NUMBER || column.hasLimits();
        unit = numeric ? tally.unit() : "";
    }

    /** The column as the analysis knows it. */
    public Column column() {
        return column;
    }

    /** Has a warning given if two labels that are read from here on turn out to be one number. */
    public void watchSpellings(Warnings warnings) {
        merged = new MergedLabels(column.name(), warnings);
    }

    /** Whether the tally gave every cell the value that {@link #number} gives it. */
    public boolean agreesWithTally() {
        return numeric
                && !numbers.open()
                && tally.isAllNumbers()
                && tally.numbers().wasReadWith(numbers.mark());
    }

    /** As {@link InputRow#number}, of the row that has these fields. */
    public double number(Fields fields, InputRow row) {
        double value = column.type() == ColumnType.NUMBER ? parse(fields) : Double.NaN;
        if (!Double.isNaN(value) || isMissing(fields)) {
            return value;
        }
        return switch (column.type()) {
            case BOOLEAN -> Spellings.isTrue(fields, field) ? 1 : 0;
            case TIME -> seconds(fields, row);
            case NUMBER, TEXT, OTHER -> throw notANumber(fields, row);
        };
    }

    /** The cell's number, without its unit or the sign of a limit. NaN if it has none, or none that is certain. */
    private double parse(Fields fields) {
        double value = unit.isEmpty() ? parser.parse(fields, field, numbers.mark()) : Double.NaN;
        if (Double.isNaN(value) && (!unit.isEmpty() || column.hasLimits())) {
            Quantity quantity = Quantity.parse(fields.text(field));
            // A limit may do without the unit of its column.
            boolean fits = quantity != null
                    && (quantity.unit().equals(unit)
                            || (quantity.unit().isEmpty() && !quantity.limit().isEmpty()));
            value = quantity != null && fits ? parser.parse(quantity.number(), numbers.mark()) : value;
        }
        return isOpen() ? Double.NaN : value;
    }

    private boolean isMissing(Fields fields) {
        if (Spellings.isMissing(fields, field)) {
            return true;
        }
        String text = fields.text(field);
        return options.isMissingCode(text) || (takesMarks() && Spellings.isMissingMark(text));
    }

    private boolean takesMarks() {
        return tally.marks().count() > 0 && (numeric || column.type() == ColumnType.TIME);
    }

    /** As {@link InputRow#text}. A number is spelled one way, so that 1,50 and 1.5 name the same group. */
    public @Nullable String text(Fields fields) {
        if (numeric && Double.isFinite(parse(fields))) {
            String spelling = parser.spelling();
            if (merged != null) {
                merged.add(spelling, fields.text(field));
            }
            Quantity quantity = column.hasLimits() ? Quantity.parse(fields.text(field)) : null;
            return quantity == null ? spelling : quantity.limit() + spelling;
        }
        if (isMissing(fields)) {
            return null;
        }
        return column.type() == ColumnType.BOOLEAN
                ? Boolean.toString(Spellings.isTrue(fields, field))
                : fields.text(field);
    }

    /**
     * Refuses a cell among readings beyond a limit that the analysis, which gets them as text, would take for a number
     * although its decimal mark or its unit is in doubt.
     */
    public void checkReading(Fields fields, InputRow row) {
        boolean used = column.hasLimits()
                && (options.use().takesDefaults() || options.use().isAsked(column.name()));
        if (used && Double.isNaN(parse(fields)) && !isMissing(fields) && Quantity.parse(fields.text(field)) != null) {
            throw notANumber(fields, row.snapshot());
        }
    }

    private boolean isOpen() {
        return numbers.open() && parser.evidence() == NumberParser.Evidence.AMBIGUOUS;
    }

    private InvalidInputException notANumber(Fields fields, InputRow row) {
        Quantity quantity = Quantity.parse(fields.text(field));
        if (quantity != null && numeric && !quantity.unit().equals(unit) && (!unit.isEmpty() || quantity.isMeasure())) {
            return new InvalidInputException(row.describe(column) + ", but other cells "
                    + (unit.isEmpty() ? "have no unit" : "are in " + Words.quote(unit))
                    + ". Give all cells of a column in one unit.");
        }
        String number = quantity != null && quantity.unit().equals(unit) ? quantity.number() : fields.text(field);
        if (Double.isNaN(parser.parse(number, DecimalMark.POINT))
                && Double.isNaN(parser.parse(number, DecimalMark.COMMA))) {
            return new InvalidInputException(row.describe(column)
                    + ", which is not a number. Correct the value, or make it missing (empty, NA or by --missing) to skip it."
                    + (fields.line() <= lastLineOfHeader
                            ? " If that line holds the names of the columns, give --header-line " + fields.line() + "."
                            : ""));
        }
        if (isOpen()) {
            return new InvalidInputException(
                    "decimal",
                    row.describe(column) + ", and the file does not settle whether that has a decimal mark or a "
                            + "thousands separator. Give --decimal point or --decimal comma.");
        }
        return new InvalidInputException(row.describe(column) + ", which is not a number with a decimal "
                + numbers.mark()
                + ". A file has one decimal mark: correct the value, or name the other mark with --decimal.");
    }

    private double seconds(Fields fields, InputRow row) {
        DateText date = DateText.parse(fields.text(field));
        if (date != null && dateOrder == null && date.fixedOrder() == null && date.first() != date.second()) {
            throw new InvalidInputException(
                    "date-order",
                    row.describe(column) + ", and the file's dates do not settle whether the day or the month comes "
                            + "first. Give --date-order dmy or --date-order mdy.");
        }
        double seconds = date == null ? Double.NaN : date.seconds(dateOrder == null ? DateOrder.DMY : dateOrder);
        if (Double.isNaN(seconds)) {
            throw new InvalidInputException(row.describe(column) + ", which is not a valid date or time. "
                    + "Correct the value" + (date == null ? "." : ", or give another --date-order."));
        }
        return seconds;
    }

    /** Says what was presumed about the column. */
    public void warn(Warnings warnings) {
        String subject = "Column " + Words.quote(column.name());
        if (numeric && numbers.doubt() != null) {
            warnings.add(subject + " " + numbers.doubt());
        }
        if (!unit.isEmpty()) {
            tally.withUnit().warn(warnings, subject + " was read as numbers in " + Words.quote(unit) + ", from", ".");
        }
        if (takesMarks()) {
            tally.marks().warn(warnings, subject + " has * or a lone point, which was taken as missing, in", ".");
        }
        if (column.type() == ColumnType.TIME && dates.presumesYearLast(tally.dates())) {
            warnings.add(subject + " has dates with a year of two digits, which was taken to come last. "
                    + "If it comes first, give --date-order ymd.");
        }
        String lost = tally.labels().lost();
        if (column.type() == ColumnType.TEXT && !numeric && lost != null) {
            warnings.add(subject + " has " + Words.quote(lost)
                    + ", which was taken as missing. If it is a label, give it another name.");
        }
        List<String> alike = tally.labels().lookAlikes();
        if (!alike.isEmpty() && unit.isEmpty()) {
            warnings.add(subject + " has both " + Words.quotedList(alike)
                    + ", which count as different values. If they are one, spell them alike.");
        }
    }
}
