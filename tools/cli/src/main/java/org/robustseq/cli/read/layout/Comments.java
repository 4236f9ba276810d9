package org.robustseq.cli.read.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.lines.Fields;

/** Which of the lines that start with # are comments. The others are rows, whose label starts so. */
public enum Comments {
    /** Each of them. */
    ALL,
    /** All but those like #12, in a file whose first column holds labels. */
    UNLESS_NUMBERED,
    /** Only those that lack the cells of a row. */
    UNLESS_FULL;

    /** Goes by the later records of an excerpt, which lie below any title. */
    static Comments of(List<Fields> body, NumberParser numbers) {
        List<Fields> marked = body.stream()
                .filter(row -> row.isComment() && row.length(0) > 1 && row.bytes()[row.start(0) + 1] != ' ')
                .filter(row -> IntStream.range(1, row.extent()).anyMatch(field -> numbers.isNumber(row, field)))
                .toList();
        List<Fields> unmarked = body.stream().filter(row -> !row.isComment()).toList();
        if (marked.size() > unmarked.size()) {
            return UNLESS_FULL;
        }
        return !unmarked.isEmpty() && unmarked.stream().allMatch(row -> numbers.isNumber(row, 0))
                ? ALL
                : UNLESS_NUMBERED;
    }

    /** Whether the record is a comment, in a table of so many columns. */
    boolean include(Fields row, int width) {
        if (!row.isComment()) {
            return false;
        }
        boolean full = row.count() >= width && row.first(0) == '#';
        return switch (this) {
            case ALL -> true;
            case UNLESS_NUMBERED -> !full || !row.text(0).matches("#\\d+");
            case UNLESS_FULL -> !full;
        };
    }
}
