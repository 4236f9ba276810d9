package org.robustseq.cli.read.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;

/** The lines of which a warning speaks. Any number of them take little room. */
public final class LineList {
    private static final int MOST_RANGES = 12;

    private final List<LineRange> ranges = new ArrayList<>();
    private long count;
    private long unlisted;

    /** Adds a line that is above none that were added so far. */
    public void add(long line) {
        int last = ranges.size() - 1;
        if (last >= 0 && ranges.get(last).last() == line) {
            return;
        }
        count++;
        if (last >= 0 && ranges.get(last).last() == line - 1) {
            ranges.set(last, new LineRange(ranges.get(last).first(), line));
        } else if (ranges.size() < MOST_RANGES) {
            ranges.add(new LineRange(line, line));
        } else {
            unlisted++;
        }
    }

    /** The number of lines. */
    public long count() {
        return count;
    }

    /** Gives a warning that has the lines between these two texts, if there are any lines. */
    public void warn(Warnings warnings, String before, String after) {
        if (count > 0) {
            Stream<String> rest = unlisted == 0 ? Stream.of() : Stream.of(Words.count(unlisted) + " more");
            List<String> items = Stream.concat(ranges.stream().map(LineRange::toString), rest)
                    .toList();
            warnings.add(before + (count == 1 ? " line " : " lines ") + Words.list(items) + after);
        }
    }
}
