package org.robustseq.cli.read.lines;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the columns stand in a table that spaces line up, so that a cell may be blank or hold a space. */
public final class Alignment {
    private final List<Span> columns;

    /** Whether every row seen had a word for each column, so that only a shorter one needs its places. */
    private final boolean regular;

    private record Span(int start, int end, boolean named, boolean filled) {}

    private Alignment(List<Span> columns, boolean regular) {
        this.columns = columns;
        this.regular = regular;
    }

    /** Finds the columns between the places that are blank in every line. Null if the words are not lined up so. */
    public static @Nullable Alignment of(Fields header, List<Fields> rows) {
        BitSet named = places(Stream.of(header), header.count());
        BitSet filled = places(rows.stream(), header.count());
        BitSet any = (BitSet) named.clone();
        any.or(filled);
        List<Span> columns = new ArrayList<>();
        for (int start = any.nextSetBit(0); start >= 0; start = any.nextSetBit(any.nextClearBit(start))) {
            int end = any.nextClearBit(start);
            Span span = new Span(
                    start,
                    end,
                    !named.get(start, end).isEmpty(),
                    !filled.get(start, end).isEmpty());
            if (!columns.isEmpty() && belongTogether(columns.get(columns.size() - 1), span, columns.size() == 1)) {
                Span left = columns.remove(columns.size() - 1);
                span = new Span(left.start, end, left.named || span.named, left.filled || span.filled);
            }
            columns.add(span);
        }
        boolean regular = rows.stream().allMatch(row -> row.count() == header.count());
        boolean padded = Stream.concat(Stream.of(header), rows.stream()).anyMatch(Alignment::isPadded);
        boolean lined = padded && columns.size() > 1 && columns.stream().skip(1).allMatch(Span::named);
        return lined && (!regular || columns.size() == header.count()) ? new Alignment(columns, regular) : null;
    }

    /** A name may stand beside its numbers, a sign before them, and a second word one space after the first. */
    private static boolean belongTogether(Span left, Span right, boolean leftIsFirst) {
        boolean secondWord = right.start == left.end + 1 && !(right.named && right.filled);
        return secondWord || (!left.filled && !right.named) || (!left.named && !leftIsFirst);
    }

    private static boolean isPadded(Fields row) {
        return IntStream.range(1, row.count()).anyMatch(field -> row.start(field) > row.end(field - 1) + 1);
    }

    private static BitSet places(Stream<Fields> rows, int names) {
        BitSet places = new BitSet();
        rows.forEach(row -> {
            for (int field = 0; field < row.count(); field++) {
                int quote = row.isQuoted(field) ? 1 : 0;
                // A sign stands apart from its number, but in its column. A dash may be a cell of its own.
                boolean sign = row.is(field, "+") || (row.is(field, "-") && row.count() > names);
                int end = sign && field + 1 < row.count() ? row.start(field + 1) : row.end(field);
                places.set(row.place(row.start(field)) - quote, row.place(end) + quote);
            }
        });
        return places;
    }

    /** Puts each word into the column that it overlaps most, or lies nearest to. */
    public void arrange(Fields row) {
        if (row.isBlank() || (regular && row.count() >= columns.size())) {
            return;
        }
        int[] columnOfWord = new int[row.count()];
        int column = 0;
        for (int word = 0; word < row.count(); word++) {
            int start = row.place(row.start(word));
            int end = row.place(row.end(word));
            while (column + 1 < columns.size() && overlap(column + 1, start, end) > overlap(column, start, end)) {
                column++;
            }
            columnOfWord[word] = column;
        }
        row.regroup(columnOfWord, columns.size());
    }

    private int overlap(int column, int start, int end) {
        return Math.min(end, columns.get(column).end) - Math.max(start, columns.get(column).start);
    }
}
