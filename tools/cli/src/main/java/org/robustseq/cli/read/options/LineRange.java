package org.robustseq.cli.read.options;

/** Lines of a file, or rows of a sheet, counted from 1. Both ends belong to it. */
public record LineRange(long first, long last) {
    /** As the flag takes it. */
    @Override
    public String toString() {
        return first == last ? Long.toString(first) : first + "-" + (last == Long.MAX_VALUE ? "" : last);
    }
}
