package org.robustseq.cli.read.cells;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/**
 * Reads in one sweep the form that nearly all numbers have: a minus or none, digits, and perhaps a decimal mark with
 * further digits, up to 18 in all. It remembers the latest number's digits, so it serves one thread.
 */
final class PlainDecimal {
    private static final int MOST_DIGITS = 18;
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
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
        int point = first;
        long digits = 0;
        for (; point < to && (char) (bytes[point] - '0') <= 9; point++) {
            digits = 10 * digits + (bytes[point] - '0');
        }
        wholeDigits = point - first;
        fractionDigits = to - point - 1;
        int decimals = point == to ? 0 : fractionDigits;
        // A lone zero before the mark takes no room.
        if (wholeDigits == 0 || (wholeDigits == 1 && digits == 0 ? 0 : wholeDigits) + decimals > MOST_DIGITS) {
            return Double.NaN;
        }
        if (point < to) {
            digits = bytes[point] == mark && decimals > 0 && to >= Long.BYTES
                    ? append(digits, bytes, point + 1, to)
                    : -1;
        }
        return digits < 0 ? Double.NaN : (1 - 2 * minus) * nearest(digits, decimals);
    }

    /** Appends digits eight at a time, the last ones from the word that ends with them. −1 if any byte is no digit. */
    private static long append(long leading, byte[] bytes, int from, int to) {
        long digits = leading;
        long faults = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            int count = to - i < Long.BYTES ? to - i : Long.BYTES;
            long word =
                    ((long) WORDS.get(bytes, i + count - Long.BYTES) ^ (ONES * '0')) & (-1L << (-Byte.SIZE * count));
            faults |= word | (word + ONES * (0x80 - 10));
            // Each product joins neighbours: digits into pairs, these into fours, and those into one number.
            long pairs = ((word * (1 + (10 << 8))) >>> 8) & 0x00FF_00FF_00FF_00FFL;
            long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000_FFFF_0000_FFFFL;
            digits = ((digits * POWERS_OF_FIVE[count]) << count) + ((fours * (1 + (10_000L << 32))) >>> 32);
        }
        return (faults & (ONES << 7)) == 0 ? digits : -1;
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
