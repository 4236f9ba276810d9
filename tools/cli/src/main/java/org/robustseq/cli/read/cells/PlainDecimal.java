package org.robustseq.cli.read.cells;

import java.util.stream.LongStream;

/**
 * Reads in one sweep the form that nearly all numbers have: a minus or none, digits, and perhaps a decimal mark with
 * further digits, up to 18 in all. It remembers the latest number's digits, so it serves one thread.
 */
final class PlainDecimal {
    private static final int MOST_DIGITS = 18;
    private static final int FRACTION_BITS = 52;
    private static final long LEADING_BIT = 1L << FRACTION_BITS;
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(MOST_DIGITS + 1).toArray();

    private int wholeDigits;
    private int fractionDigits;

    /** The value, correctly rounded; NaN if the text has another form, and for a few numbers that are hard to round. */
    double parse(byte[] bytes, int from, int to, char mark) {
        if (from == to) {
            return Double.NaN;
        }
        // Signs come at random, so a branch on them would be mispredicted half the time.
        int minus = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
        int first = from + minus;
        int point = to;
        long digits = 0;
        for (int i = first; i < to; i++) {
            char digit = (char) (bytes[i] - '0');
            if (digit <= 9) {
                digits = (digits << 3) + (digits << 1) + digit;
            } else if (bytes[i] == mark && point == to) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        wholeDigits = point - first;
        fractionDigits = to - point - 1;
        int decimals = point == to ? 0 : fractionDigits;
        if (wholeDigits == 0
                || fractionDigits == 0
                || (wholeDigits + decimals > MOST_DIGITS
                        && (to - first > MOST_DIGITS + 2 || !isFraction(bytes, first)))) {
            return Double.NaN;
        }
        return (1 - 2 * minus) * nearest(digits, decimals);
    }

    private boolean isFraction(byte[] bytes, int first) {
        return wholeDigits == 1 && bytes[first] == '0';
    }

    /**
     * The double nearest to digits / 10^decimals, or NaN. The quotient m·2^−s by 5^decimals is under two last places
     * off. The remainder digits·2^s − m·5^decimals is therefore small, so it is exact although its terms overflow, and
     * it tells which way to step. There is no tie, as the divisor is odd.
     */
    private static double nearest(long digits, int decimals) {
        long divisor = POWERS_OF_FIVE[decimals];
        double quotient = (double) digits / (double) divisor;
        if (digits >= 2 * LEADING_BIT) {
            long bits = Double.doubleToRawLongBits(quotient);
            long mantissa = (bits & (LEADING_BIT - 1)) | LEADING_BIT;
            int shift = FRACTION_BITS + Double.MAX_EXPONENT - (int) (bits >>> FRACTION_BITS);
            // Just beneath a power of two the places are half as far apart.
            if (shift < 0 || mantissa <= LEADING_BIT + 1) {
                return Double.NaN;
            }
            long twiceRemainder = 2 * ((digits << shift) - mantissa * divisor);
            quotient = Double.longBitsToDouble(
                    bits + ((divisor - twiceRemainder) >>> 63) - ((divisor + twiceRemainder) >>> 63));
        }
        return quotient * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - decimals) << FRACTION_BITS);
    }

    /** The digits before the mark. */
    int wholeDigits() {
        return wholeDigits;
    }

    /** The digits after the mark, or −1 if there is none. */
    int fractionDigits() {
        return fractionDigits;
    }
}
