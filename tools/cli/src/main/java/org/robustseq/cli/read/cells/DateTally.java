package org.robustseq.cli.read.cells;

import java.util.EnumSet;
import java.util.Set;
import org.robustseq.cli.read.options.DateOrder;

/** Counts the dates of one column, and what they show of the date order. */
final class DateTally {
    private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
    private long count;
    private boolean unfixed;
    private boolean allDotted = true;
    private boolean shortYears;

    /** Returns whether the text has the form of a date or time. */
    boolean add(String text) {
        DateText date = DateText.parse(text);
        if (date == null) {
            return false;
        }
        count++;
        if (date.fixedOrder() == null) {
            Set<DateOrder> valid = EnumSet.allOf(DateOrder.class);
            valid.removeIf(order -> Double.isNaN(date.seconds(order)));
            if (!valid.isEmpty()) {
                possible.retainAll(valid);
            }
            unfixed = true;
            allDotted &= date.dotted();
            shortYears |= date.shortYear();
        }
        return true;
    }

    void addAll(DateTally later) {
        possible.retainAll(later.possible);
        count += later.count;
        unfixed |= later.unfixed;
        allDotted &= later.allDotted;
        shortYears |= later.shortYears;
    }

    /** Whether the form of every date shows its order. */
    boolean allFixed() {
        return !unfixed;
    }

    long count() {
        return count;
    }

    /** Whether no date speaks against this order. A day that exists in no order speaks for none. */
    boolean allows(DateOrder order) {
        return possible.contains(order);
    }

    /** Whether points part every date whose order is not plain from its form. */
    boolean allDotted() {
        return allDotted;
    }

    /** Whether such a date has a year of two digits, which could stand at either end. */
    boolean hasShortYears() {
        return shortYears;
    }
}
