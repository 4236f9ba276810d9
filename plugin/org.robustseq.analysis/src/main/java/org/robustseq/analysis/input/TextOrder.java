package org.robustseq.analysis.input;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Places the cells of a text column in order, where that order is beyond doubt: ISO dates, times of day, or labels that
 * differ only in one number. Alphabetical order is never used, as it would put S10 before S2 and 01/03 before 02/01.
 */
final class TextOrder {
    private static final Pattern LABEL = Pattern.compile("(.*?)(\\d{1,15})(\\D*)");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]?\\d|2[0-3]):[0-5]\\d(:\\d\\d(\\.\\d+)?)?");
    private static final String DATE = "date";
    private static final String TIME = "time";
    private static final double NANOSECONDS = 1e9;

    /** What all cells must share: the first cell's text around its last number. */
    private @Nullable String frame;

    /** A number that sorts as the text should, in seconds for a time; empty if it does not match the earlier ones. */
    OptionalDouble key(String text) {
        try {
            if (ISO_DATE.matcher(text).matches()) {
                return sharesFrame(DATE) ? OptionalDouble.of(seconds(text)) : OptionalDouble.empty();
            }
            if (TIME_OF_DAY.matcher(text).matches() && sharesFrame(TIME)) {
                String padded = text.charAt(1) == ':' ? "0" + text : text;
                return OptionalDouble.of(LocalTime.parse(padded).toNanoOfDay() / NANOSECONDS);
            }
        } catch (DateTimeParseException notIso) {
            return OptionalDouble.empty();
        }
        Matcher label = LABEL.matcher(text);
        return label.matches() && sharesFrame(label.group(1) + '0' + label.group(3))
                ? OptionalDouble.of(Double.parseDouble(label.group(2)))
                : OptionalDouble.empty();
    }

    /** Whether the cells are dates or times. */
    boolean holdsTimes() {
        return TIME.equals(frame) || DATE.equals(frame);
    }

    private boolean sharesFrame(String candidate) {
        if (frame == null) {
            frame = candidate;
        }
        return frame.equals(candidate);
    }

    private static double seconds(String text) {
        TemporalAccessor time = text.contains(":")
                ? DateTimeFormatter.ISO_DATE_TIME.parse(text.replace(' ', 'T'))
                : LocalDate.parse(text).atStartOfDay();
        Instant instant = time.isSupported(ChronoField.INSTANT_SECONDS)
                ? Instant.from(time)
                : LocalDateTime.from(time).toInstant(ZoneOffset.UTC);
        return instant.getEpochSecond() + instant.getNano() / NANOSECONDS;
    }
}
