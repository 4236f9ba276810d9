package org.robustseq.cli.read.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;

/**
 * Parses a number as people write it, correctly rounded: a sign, digits that may be grouped, a fraction and
 * an exponent; or an infinity. It remembers the form of the latest number, so it serves one thread.
 */
public final class NumberParser {
    /** What a number shows of the decimal mark that it was parsed with. */
    enum Evidence {
        /** It has neither point nor comma. */
        NONE,
        /** It would be another number with the other mark, as 1,234 would. */
        AMBIGUOUS,
        /** It would be no number with the other mark. */
        PROOF
    }

    private static final int GROUP = 3;
    private static final int MOST_PLAIN_DIGITS = 20;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(18).toArray();

    private final PlainDecimal plainDecimal = new PlainDecimal();
    private byte[] cell = {};
    private int position;
    private int end;

    /** The number in Java's own syntax, unless it was a {@link PlainDecimal}. */
    private byte[] plain = new byte[32];

    private int length;
    private byte grouping;
    private int groups;
    private boolean couldLeadGroups;
    private int fractionDigits;
    private boolean hasExponent;
    private boolean signedExponent;
    private double exponent;
    private double value;

    /** The value of a field, or NaN if it is no number with this decimal mark. */
    public double parse(Fields fields, int field, DecimalMark mark) {
        byte[] bytes = fields.bytes();
        int from = fields.start(field);
        int to = fields.end(field);
        value = plainDecimal.parse(bytes, from, to, mark.symbol());
        if (Double.isNaN(value)) {
            return parseAnyForm(fields, field, mark);
        }
        reset(bytes, from, to);
        fractionDigits = plainDecimal.fractionDigits();
        couldLeadGroups = fractionDigits == GROUP
                && plainDecimal.wholeDigits() <= GROUP
                && bytes[bytes[from] == '-' ? from + 1 : from] != '0';
        return value;
    }

    /** The same, without the short way for a {@link PlainDecimal}. */
    double parseAnyForm(Fields fields, int field, DecimalMark mark) {
        double ascii = parse(fields.bytes(), fields.start(field), fields.end(field), mark);
        return Double.isNaN(ascii) && mayBeTypeset(fields, field) ? parse(fields.text(field), mark) : ascii;
    }

    private static boolean mayBeTypeset(Fields fields, int field) {
        boolean beyondAscii = false;
        for (int i = fields.start(field); i < fields.end(field) && fields.first(field) <= '9'; i++) {
            beyondAscii |= fields.bytes()[i] < 0;
        }
        return beyondAscii;
    }

    /** The value of a text, whose signs, spaces and digits may be those of typesetters or of East Asia. */
    public double parse(String text, DecimalMark mark) {
        char[] ascii = text.replace("∞", "inf").toCharArray();
        for (int i = 0; i < ascii.length; i++) {
            char c = ascii[i];
            ascii[i] = switch (c) {
                case '−', '–' -> '-';
                case '’' -> '\'';
                default -> Character.isSpaceChar(c) ? ' ' : (char) (c >= '！' && c <= '～' ? c - '！' + '!' : c);
            };
        }
        byte[] bytes = new String(ascii).getBytes(StandardCharsets.US_ASCII);
        return parse(bytes, 0, bytes.length, mark);
    }

    private double parse(byte[] bytes, int from, int to, DecimalMark mark) {
        begin(bytes, from, to);
        int wholeDigits = copyWholePart(mark);
        if (wholeDigits < 0) {
            return Double.NaN;
        }
        if (wholeDigits == 0) {
            if (isInfinity()) {
                return length == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            }
            plain[length++] = '0';
        }
        if (position < end && cell[position] == mark.symbol()) {
            position++;
            plain[length++] = '.';
            fractionDigits = copyDigits();
        }
        boolean hasDigits =
                fractionDigits > 0 || (wholeDigits > 0 && (fractionDigits < 0 || mark == DecimalMark.POINT));
        if (!hasDigits || (position < end && !copyExponent())) {
            return Double.NaN;
        }
        value = JavaDoubleParser.parseDouble(plain, 0, length);
        return value;
    }

    /** Whether a field is a number with either decimal mark. */
    public boolean isNumber(Fields fields, int field) {
        return !Double.isNaN(parse(fields, field, DecimalMark.POINT))
                || !Double.isNaN(parse(fields, field, DecimalMark.COMMA));
    }

    /** The value of a 1 in the last digit of the latest number. */
    public double lastDigit() {
        int decimals = Math.max(0, fractionDigits);
        return hasExponent || decimals >= POWERS_OF_TEN.length
                ? Math.pow(10, exponent - decimals)
                : 1 / POWERS_OF_TEN[decimals];
    }

    /** What the latest number shows of its decimal mark. */
    Evidence evidence() {
        if (fractionDigits >= 0) {
            boolean likeGroup = fractionDigits == GROUP && couldLeadGroups && groups == 0 && !hasExponent;
            return likeGroup ? Evidence.AMBIGUOUS : Evidence.PROOF;
        }
        if (grouping != '.' && grouping != ',') {
            return Evidence.NONE;
        }
        return groups == 1 ? Evidence.AMBIGUOUS : Evidence.PROOF;
    }

    /** The point or comma of the latest number, if it was ambiguous and was parsed with this mark. */
    DecimalMark ambiguousSymbol(DecimalMark mark) {
        return fractionDigits >= 0 ? mark : mark.other();
    }

    /**
     * The latest finite number in one spelling, however it was saved: 1234.5 for 1.234,50. Leading zeros and digits
     * beyond a double's precision stay, as they tell one serial number from another. So does 1E5, which no program
     * writes for a number: they give it a point or a signed exponent.
     */
    String spelling() {
        if (hasExponent && (fractionDigits >= 0 || signedExponent)) {
            BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
            return Math.abs(exact.scale()) <= MOST_PLAIN_DIGITS ? exact.toPlainString() : exact.toString();
        }
        // A plain decimal was not copied, as it has Java's syntax but for its mark.
        String digits = length == 0
                ? new String(cell, position, end - position, StandardCharsets.US_ASCII).replace(',', '.')
                : new String(plain, 0, length, StandardCharsets.US_ASCII);
        int kept = digits.length();
        if (fractionDigits >= 0) {
            while (digits.charAt(kept - 1) == '0') {
                kept--;
            }
            kept -= digits.charAt(kept - 1) == '.' ? 1 : 0;
        }
        String spelling = digits.substring(0, kept);
        return spelling.equals("-0") ? "0" : spelling;
    }

    private void reset(byte[] bytes, int from, int to) {
        cell = bytes;
        position = from;
        end = to;
        length = 0;
        grouping = 0;
        groups = 0;
        fractionDigits = -1;
        hasExponent = false;
        exponent = 0;
    }

    private void begin(byte[] bytes, int from, int to) {
        reset(bytes, from, to);
        if (plain.length <= end - position) {
            plain = new byte[2 * (end - position)];
        }
        copySign();
        // Balances keep the sign in a place of its own.
        while (position > from && position < end && cell[position] == ' ') {
            position++;
        }
    }

    private void copySign() {
        int c = position < end ? cell[position] : 0;
        if (c == '-') {
            plain[length++] = '-';
            position++;
        } else if (c == '+') {
            position++;
        }
    }

    private int copyDigits() {
        byte[] from = cell;
        byte[] to = plain;
        int next = position;
        int shift = length - position;
        for (int last = end; next < last; next++) {
            byte digit = from[next];
            if (digit < '0' || digit > '9') {
                break;
            }
            to[next + shift] = digit;
        }
        int digits = next - position;
        position = next;
        length += digits;
        return digits;
    }

    /** Returns the number of leading digits, or −1 if the groups after them are not thousands. */
    private int copyWholePart(DecimalMark mark) {
        int leading = copyDigits();
        couldLeadGroups = leading > 0 && leading <= GROUP && plain[length - leading] != '0';
        int first = GROUP;
        int latest = GROUP;
        while (couldLeadGroups && position < end && separatesThousands(cell[position], mark)) {
            if (groups > 0 && (cell[position] != grouping || latest != first)) {
                return -1;
            }
            grouping = cell[position++];
            latest = copyDigits();
            first = groups++ == 0 ? latest : first;
        }
        // In India, all groups but the last have two digits: 12,34,567.
        boolean lakhs = first == 2 && grouping == ',' && leading < GROUP;
        return latest == GROUP && (first == GROUP || lakhs) ? leading : -1;
    }

    private static boolean separatesThousands(byte c, DecimalMark mark) {
        return c != mark.symbol() && (c == mark.other().symbol() || c == '\'' || c == ' ');
    }

    /**
     * Returns whether the rest of the field is an exponent. None follows thousands, so 2.396E-1 has a fraction.
     * Fortran's D needs one too, as 2D3 is a label.
     */
    private boolean copyExponent() {
        int letter = Character.toLowerCase(cell[position++]);
        if (groups > 0 || (letter != 'e' && (letter != 'd' || fractionDigits < 0))) {
            return false;
        }
        hasExponent = true;
        plain[length++] = (byte) (letter == 'e' ? cell[position - 1] : 'E');
        int sign = length;
        int afterLetter = position;
        copySign();
        signedExponent = position > afterLetter;
        if (copyDigits() == 0 || position < end) {
            return false;
        }
        exponent = JavaDoubleParser.parseDouble(plain, sign, length - sign);
        return true;
    }

    private boolean isInfinity() {
        if (position == end || Character.toLowerCase(cell[position]) != 'i') {
            return false;
        }
        String word = new String(cell, position, end - position, StandardCharsets.US_ASCII);
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }
}
