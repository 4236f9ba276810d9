package org.robustseq.cli.read.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.options.DateOrder;

/**
 * A cell that has the form of a date, a time of day, or both.
 *
 * @param first the date's three numbers, as they stand
 * @param fixedOrder their order where the form shows it, by a year in front or a month's name
 * @param dotted whether points part them, as only those do who put the day first
 * @param shortYear whether the year has two digits
 * @param clock the seconds since midnight, in UTC if an offset is given
 */
record DateText(
        int first,
        int second,
        int third,
        @Nullable DateOrder fixedOrder,
        boolean dotted,
        boolean shortYear,
        double clock) {

    private static final Pattern DIGITS =
            Pattern.compile("(\\d{4}|\\d\\d?)([-/年]|\\. ?)(\\d\\d?)(?:\\2|月)(\\d{4}|\\d\\d?)(?!\\d)[.日]?");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)\\.?[- ]?([A-Za-z]{3,9})\\.?[- ]?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Za-z]{3,9})\\.? (\\d\\d?),? (\\d{4})(?!\\d)");
    private static final Pattern CLOCK = Pattern.compile("(?:[Tt_]|,? +)?(\\d\\d?):(\\d\\d)(?::(\\d\\d)([.,]\\d+)?)?"
            + "\\h?([AaPp][Mm])? ?(?:[Zz]|UTC|GMT)?([-+−]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?");
    private static final int SECONDS_A_DAY = 86_400;

    /** As in POSIX, 69 is 1969 and 68 is 2068. */
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 69;

    /** Returns null if the text has no such form. */
    static @Nullable DateText parse(String text) {
        if (text.length() < "0:00".length() || !hasDigit(text)) {
            return null;
        }
        Matcher date = DIGITS.matcher(text);
        if (date.lookingAt()) {
            return ofDigits(date, clock(text, date.end()));
        }
        if (date.usePattern(DAY_AND_NAME).lookingAt()) {
            return named(date.group(1), date.group(2), date.group(3), clock(text, date.end()));
        }
        if (date.usePattern(NAME_AND_DAY).lookingAt()) {
            return named(date.group(2), date.group(1), date.group(3), clock(text, date.end()));
        }
        double clock = clock(text, 0);
        return Double.isNaN(clock) ? null : new DateText(1970, 1, 1, DateOrder.YMD, false, false, clock);
    }

    /** The seconds since 1970 began, or NaN if the calendar has no such day in this order. */
    double seconds(DateOrder fileOrder) {
        return switch (fixedOrder == null ? fileOrder : fixedOrder) {
            case DMY -> seconds(third, second, first);
            case MDY -> seconds(third, first, second);
            case YMD -> fixedOrder == null && !shortYear ? Double.NaN : seconds(first, second, third);
        };
    }

    private double seconds(int year, int month, int day) {
        int fullYear = shortYear ? year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900) : year;
        if (month < 1 || month > 12 || !YearMonth.of(fullYear, month).isValidDay(day)) {
            return Double.NaN;
        }
        return (double) LocalDate.of(fullYear, month, day).toEpochDay() * SECONDS_A_DAY + clock;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable DateText ofDigits(Matcher date, double clock) {
        boolean yearFirst = date.group(1).length() == 4;
        boolean shortYear = !yearFirst && date.group(4).length() < 4;
        boolean slashed = date.group(2).equals("/");
        // Codes and versions such as 1.2.10 or 3-1-12 are no dates.
        boolean code = shortYear && (date.group(4).length() < 2 || (!slashed && date.end() < "01.02.10".length()));
        if (code || Double.isNaN(clock)) {
            return null;
        }
        return new DateText(
                Integer.parseInt(date.group(1)),
                Integer.parseInt(date.group(3)),
                Integer.parseInt(date.group(4)),
                yearFirst ? DateOrder.YMD : null,
                date.group(2).startsWith("."),
                shortYear,
                clock);
    }

    private static @Nullable DateText named(String day, String name, String year, double clock) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT)) && !Double.isNaN(clock)) {
                return new DateText(
                        Integer.parseInt(day),
                        month.getValue(),
                        Integer.parseInt(year),
                        DateOrder.DMY,
                        false,
                        year.length() == 2,
                        clock);
            }
        }
        return null;
    }

    /** The time of day that fills the rest of the text: 0 if nothing is left, NaN if something else is. */
    private static double clock(String text, int from) {
        if (from == text.length()) {
            return 0;
        }
        Matcher time = CLOCK.matcher(text).region(from, text.length());
        if (!time.matches()) {
            return Double.NaN;
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null && hour <= 12) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        double fraction =
                time.group(4) == null ? 0 : Double.parseDouble(time.group(4).replace(',', '.'));
        try {
            int offset = time.group(6) == null ? 0 : offset(time.group(6));
            return LocalTime.of(hour, Integer.parseInt(time.group(2)), second).toSecondOfDay() - offset + fraction;
        } catch (DateTimeException noSuchTime) {
            return Double.NaN;
        }
    }

    /** The seconds of an offset such as +02:00, -0330 or +5:30. */
    private static int offset(String text) {
        return ZoneOffset.of(text.replace('−', '-').replaceFirst("^([-+])(\\d:)", "$10$2"))
                .getTotalSeconds();
    }
}
