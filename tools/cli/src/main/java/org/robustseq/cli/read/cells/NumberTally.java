package org.robustseq.cli.read.cells;

import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;

/** Counts the numbers of one column, and what they show of the decimal mark. */
final class NumberTally {
    private final long[] proofs = new long[DecimalMark.values().length];

    /** By the mark that they were read with, which is the one that the column had last proved. */
    private final long[] ambiguous = new long[DecimalMark.values().length];

    private DecimalMark guess;
    private long count;
    private boolean ambiguousPoint;
    private boolean ambiguousComma;
    private boolean hundreds;

    NumberTally(DecimalMark guess) {
        this.guess = guess;
    }

    /** Returns the cell's likeliest value, or NaN if it is no number. */
    double add(Fields row, int field, NumberParser parser) {
        double value = parser.parse(row, field, guess);
        if (Double.isNaN(value)) {
            value = parser.parse(row, field, guess.other());
            guess = Double.isNaN(value) ? guess : guess.other();
        }
        return Double.isNaN(value) ? value : count(value, parser);
    }

    /** Counts the number of a quantity, and says whether it is one. */
    boolean add(String number, NumberParser parser) {
        double value = parser.parse(number, guess);
        if (Double.isNaN(value)) {
            value = parser.parse(number, guess.other());
            guess = Double.isNaN(value) ? guess : guess.other();
        }
        return !Double.isNaN(value) && !Double.isNaN(count(value, parser));
    }

    private double count(double value, NumberParser parser) {
        count++;
        NumberParser.Evidence evidence = parser.evidence();
        if (evidence == NumberParser.Evidence.PROOF) {
            proofs[index(guess)]++;
        } else if (evidence == NumberParser.Evidence.AMBIGUOUS) {
            ambiguous[index(guess)]++;
            boolean point = parser.ambiguousSymbol(guess) == DecimalMark.POINT;
            ambiguousPoint |= point;
            ambiguousComma |= !point;
        } else {
            hundreds |= Math.abs(value) >= 100;
        }
        return value;
    }

    void addAll(NumberTally later) {
        for (int mark = 0; mark < proofs.length; mark++) {
            proofs[mark] += later.proofs[mark];
            ambiguous[mark] += later.ambiguous[mark];
        }
        count += later.count;
        ambiguousPoint |= later.ambiguousPoint;
        ambiguousComma |= later.ambiguousComma;
        hundreds |= later.hundreds;
    }

    /** Whether the column has this mark, or none, whatever other columns have. */
    boolean settles(DecimalMark mark) {
        return proofs(mark.other()) == 0 && !hasAmbiguous(mark.other()) && (proofs(mark) > 0 || !hasAmbiguous(mark));
    }

    private static int index(DecimalMark mark) {
        return mark == DecimalMark.POINT ? 0 : 1;
    }

    long count() {
        return count;
    }

    /** The cells that are numbers with this mark alone. */
    long proofs(DecimalMark mark) {
        return proofs[index(mark)];
    }

    /** Whether a cell has this symbol before its last three digits, and nothing else to tell what it means. */
    boolean hasAmbiguous(DecimalMark symbol) {
        return symbol == DecimalMark.POINT ? ambiguousPoint : ambiguousComma;
    }

    /** Whether a cell has neither point nor comma. */
    boolean hasWholeNumbers() {
        return count > proofs[0] + proofs[1] + ambiguous[0] + ambiguous[1];
    }

    /** Whether such a cell has three digits or more, so that 1.070 may well be its neighbour. */
    boolean hasHundreds() {
        return hundreds;
    }

    /** Whether {@link #add} gave each cell the value that it has with this mark. */
    boolean wasReadWith(DecimalMark mark) {
        return proofs[index(mark.other())] == 0 && ambiguous[index(mark.other())] == 0;
    }
}
