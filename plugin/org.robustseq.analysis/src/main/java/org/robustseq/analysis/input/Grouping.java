package org.robustseq.analysis.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;

/**
 * Which rows belong to which group. A row only gets its group's number, and all are sorted by that at the end: growing
 * an array for each of many groups would miss the processor's cache at every row.
 */
final class Grouping {
    private final GroupColumns columns;
    private final int rowCount;
    private int[] numberOfRow;
    private Map<@Nullable String, Integer> numberOfKey = new HashMap<>();
    private final List<@Nullable String> keys = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<LabelGaps> gaps;

    /** Prepares for a table of so many rows. */
    Grouping(GroupColumns columns, int rowCount) {
        this.columns = columns;
        this.rowCount = rowCount;
        numberOfRow = new int[columns.splits() ? rowCount : 0];
        gaps = columns.columns().stream().map(LabelGaps::new).toList();
    }

    /** Notes the group of the row at this position in the table. */
    void record(InputRow row, int position) {
        if (columns.byRow()) {
            numberOfRow[position] = position;
            groups.add(new Group(row.name(), row.snapshot()));
        } else if (columns.splits()) {
            numberOfRow[position] = number(row, position == 0 ? 0 : numberOfRow[position - 1]);
        }
    }

    private int number(InputRow row, int previous) {
        String key = key(row);
        // Groups mostly come in blocks or take turns, and then no search of a large map is needed.
        for (int guess = previous; guess < Math.min(previous + 2, keys.size()); guess++) {
            if (Objects.equals(key, keys.get(guess))) {
                return guess;
            }
        }
        return numberOfKey.computeIfAbsent(key, unseen -> {
            keys.add(key);
            groups.add(new Group(gaps.size() == 1 ? key : jointLabel(row), row.snapshot()));
            return groups.size() - 1;
        });
    }

    /** One column's label, or those of several with their lengths, so that no two combinations read alike. */
    private @Nullable String key(InputRow row) {
        String key = null;
        for (int j = 0; j < gaps.size(); j++) {
            String label = row.label(columns.columns().get(j));
            gaps.get(j).add(label);
            key = gaps.size() == 1 ? label : key + (label == null ? "," : "," + label.length() + ":" + label);
        }
        return key;
    }

    private String jointLabel(InputRow row) {
        return columns.columns().stream()
                .map(column -> Objects.requireNonNullElse(row.label(column), "(none)"))
                .collect(Collectors.joining(GroupColumns.JOINT));
    }

    void warn(Warnings warnings) {
        gaps.forEach(column -> column.warn(warnings));
    }

    /** Visits each group, in order of first appearance, with the rising positions of its rows. Call it once, last. */
    void forEach(BiConsumer<Group, int[]> visitor) {
        if (!columns.splits()) {
            int[] all = new int[rowCount];
            for (int position = 0; position < all.length; position++) {
                all[position] = position;
            }
            visitor.accept(Group.ALL, all);
            return;
        }
        int[] next = new int[groups.size() + 1];
        for (int number : numberOfRow) {
            next[number + 1]++;
        }
        for (int number = 1; number < next.length; number++) {
            next[number] += next[number - 1];
        }
        int[] positions = new int[rowCount];
        for (int position = 0; position < rowCount; position++) {
            positions[next[numberOfRow[position]]++] = position;
        }
        // The samples that the visitor makes need the room.
        numberOfRow = new int[0];
        numberOfKey = new HashMap<>();
        for (int number = 0; number < groups.size(); number++) {
            int start = number == 0 ? 0 : next[number - 1];
            visitor.accept(groups.get(number), Arrays.copyOfRange(positions, start, next[number]));
        }
    }
}
