package org.robustseq.cli.read.cells;

import static org.robustseq.cli.read.options.DecimalMark.COMMA;
import static org.robustseq.cli.read.options.DecimalMark.POINT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.options.DecimalMark;

/**
 * The decimal mark of a file, decided once from all the cells of its numeric columns. Where those contradict each
 * other, a column keeps the mark that it proves itself: one of versions such as 1.2 must not spoil one of 2,5.
 */
public final class NumberNotation {
    private final @Nullable DecimalMark given;
    private final char separator;
    private final boolean pointProved;
    private final boolean commaProved;
    private final boolean ambiguousCommas;

    /**
     * How to read one column.
     *
     * @param open whether the file leaves open what its cells of the form 1,234 or 1.234 mean
     * @param doubt completes "Column x …" where the mark is no more than likely
     */
    record Reading(DecimalMark mark, boolean open, @Nullable String doubt) {}

    /** Decides from the tallies of all columns, unless a mark is given. */
    public NumberNotation(List<ColumnTally> tallies, char separator, @Nullable DecimalMark given) {
        List<NumberTally> columns = tallies.stream()
                .filter(ColumnTally::isNumeric)
                .map(ColumnTally::numbers)
                .toList();
        this.given = given;
        this.separator = separator;
        pointProved = columns.stream().anyMatch(column -> column.proofs(POINT) > 0);
        commaProved = columns.stream().anyMatch(column -> column.proofs(COMMA) > 0);
        ambiguousCommas = columns.stream().anyMatch(column -> column.hasAmbiguous(COMMA));
    }

    /** The likeliest mark of a column. */
    public DecimalMark mark(ColumnTally column) {
        return of(column.numbers()).mark();
    }

    Reading of(NumberTally column) {
        if (given != null) {
            return new Reading(given, false, null);
        }
        long lead = column.proofs(POINT) - column.proofs(COMMA);
        if (lead != 0) {
            return byOwnCells(column, lead > 0 ? POINT : COMMA);
        }
        return pointProved != commaProved ? byOtherColumns(column, pointProved ? POINT : COMMA) : byCustom(column);
    }

    private Reading byOwnCells(NumberTally column, DecimalMark mark) {
        boolean contradicted = pointProved && commaProved && column.proofs(mark.other()) == 0;
        return new Reading(
                mark,
                contradicted && column.hasAmbiguous(mark.other()),
                contradicted && mark != DecimalMark.customary(separator)
                        ? "was read with a decimal " + mark + ", although another column has a decimal " + mark.other()
                                + "."
                        : null);
    }

    private Reading byOtherColumns(NumberTally column, DecimalMark mark) {
        DecimalMark other = mark.other();
        boolean surprising = other == DecimalMark.customary(separator) && column.hasAmbiguous(other);
        return new Reading(
                mark,
                false,
                surprising
                        ? "has numbers such as 1" + other.symbol() + "234, which were read as thousands, since another "
                                + "column has a decimal " + mark + ". If they are fractions, give --decimal " + other
                                + "."
                        : null);
    }

    /** Among commas, 1.234 is a fraction. So it is in a file of tabs or of one column, if nothing hints otherwise. */
    private Reading byCustom(NumberTally column) {
        if (!column.hasAmbiguous(COMMA) && !column.hasAmbiguous(POINT)) {
            return new Reading(DecimalMark.customary(separator), false, null);
        }
        boolean amongCommas = separator == ',' && !column.hasAmbiguous(COMMA);
        boolean open = !amongCommas && (separator == ';' || ambiguousCommas || commaProved);
        boolean doubtful =
                !open && (amongCommas ? column.hasHundreds() : separator == '\t' || column.hasWholeNumbers());
        return new Reading(
                POINT,
                open,
                doubtful
                        ? "has numbers such as 1.234, whose point was taken as the decimal mark. "
                                + "If it separates thousands, give --decimal comma."
                        : null);
    }
}
