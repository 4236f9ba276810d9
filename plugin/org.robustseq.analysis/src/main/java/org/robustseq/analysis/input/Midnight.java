package org.robustseq.analysis.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Times of day carry no date, so sorting them would put the hours after a midnight before those that led up to it. */
final class Midnight {
    private static final double DAY = 86_400;

    private Midnight() {}

    /** Whether these seconds since 1970 lie within its first day, which an offset such as +01:00 shifts. */
    static boolean areTimesOfDay(double[] seconds) {
        DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
        return all.getMin() > -DAY && all.getMax() < 1.5 * DAY && all.getMax() - all.getMin() < DAY;
    }

    /**
     * Where the times pass a midnight, replaces them by numbers that sort as the rows were collected, and says so.
     *
     * @param seconds times of day, in table order
     */
    static boolean unwind(double[] seconds) {
        int nights = 0;
        int slips = 0;
        for (int i = 1; i < seconds.length; i++) {
            double fall = seconds[i - 1] - seconds[i];
            nights += fall >= DAY / 2 ? 1 : 0;
            slips += fall > 0 && fall < DAY / 2 ? 1 : 0;
        }
        if (nights > 0 && 10 * slips <= seconds.length) {
            // The times run on, so the table has the rows as they were collected.
            Arrays.setAll(seconds, i -> i);
            return true;
        }
        return joinOneNight(seconds);
    }

    /** Rows in any order, whose times leave out over half of the day between morning and evening. */
    private static boolean joinOneNight(double[] seconds) {
        double[] sorted = Arrays.stream(seconds).sorted().toArray();
        for (int i = 1; i < sorted.length; i++) {
            double evening = sorted[i];
            if (evening - sorted[i - 1] > DAY / 2) {
                Arrays.setAll(seconds, at -> seconds[at] < evening ? seconds[at] + DAY : seconds[at]);
                return true;
            }
        }
        return false;
    }
}
