package org.robustseq.cli.read.lines;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a cell that wraps onto further lines from rows that lie between two stray quotes. */
final class StrayQuotes {
    private static final Pattern NUMBER = Pattern.compile("[\\s\"]*+[-+−<>]?[.,]?\\d[-+\\d.,eE]*+[\\s\"]*+");

    private StrayQuotes() {}

    /**
     * Whether the first line and a later one look like rows on their own: they have the cells of a row, and a number in
     * the same one. After a ditto mark, which is a quote alone in its cell, the number is not needed.
     */
    static boolean swallowsRows(String lines, char separator, IntPredicate isWidth) {
        String gap = separator == ' ' ? "\\h+" : Pattern.quote(String.valueOf(separator));
        Pattern enclosed =
                Pattern.compile("(^|" + gap + ") *\"(?!" + gap + ")(?:[^\"]++|\"\")++\"(?= *(?:" + gap + "|$))");
        List<String[]> rows = lines.lines()
                .map(line -> enclosed.matcher(separator == ' ' ? line.strip() : line)
                        .replaceAll(cell ->
                                isNumber(cell.group().substring(cell.group(1).length())) ? "$1-1" : "$1x")
                        .split(gap, -1))
                .toList();
        String[] first = rows.get(0);
        boolean ditto = first.length > 1
                && Stream.of(first).anyMatch(cell -> cell.strip().equals("\""));
        return isWidth.test(first.length)
                && rows.stream()
                        .skip(1)
                        .anyMatch(row -> row.length == first.length
                                && (ditto
                                        || IntStream.range(0, row.length)
                                                .anyMatch(i -> isNumber(first[i]) && isNumber(row[i]))));
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }
}
