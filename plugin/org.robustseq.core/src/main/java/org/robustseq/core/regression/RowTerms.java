package org.robustseq.core.regression;

/**
 * The sums of a coefficient's terms gᵢ, one for each row, whose squares add up to its variance.
 *
 * @param unit what the terms were divided by, so that their fourth powers neither overflow nor vanish
 */
record RowTerms(double unit, double squares, double fourths) {
    /** Sums the first terms. */
    static RowTerms of(double[] terms, int count, double unit) {
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < count; i++) {
            double square = (terms[i] / unit) * (terms[i] / unit);
            squares += square;
            fourths += square * square;
        }
        return new RowTerms(unit, squares, fourths);
    }

    /** Adds further rows, of the same unit. */
    RowTerms plus(RowTerms other) {
        return new RowTerms(unit, squares + other.squares, fourths + other.fourths);
    }

    /** √Σg². */
    double length() {
        return unit * Math.sqrt(squares);
    }

    /** Satterthwaite's ν = 3(Σg²)²/Σg⁴ − 2, kept within 1 and n − p − 1. It is small where few rows carry the sum. */
    double degreesOfFreedom(CentredDesign design) {
        double degrees = 3 * squares * squares / fourths - 2;
        return Math.min(design.rowCount() - design.size() - 1.0, degrees > 1 ? degrees : 1);
    }
}
