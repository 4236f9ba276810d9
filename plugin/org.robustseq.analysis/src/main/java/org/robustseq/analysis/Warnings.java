package org.robustseq.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.text.Words;

/**
 * Collects the warnings of one run: each once, in order, and never more than a person would read. Findings of one kind
 * give one warning, however many groups have them. Call it from one thread, so that every run has the same order.
 */
public final class Warnings {
    private static final int MOST_SHOWN = 20;
    private static final int MOST_NAMED = 3;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Adds a warning that has no Note. */
    public void add(String message) {
        add(Finding.warning(message, message));
    }

    /** Adds a finding about the whole table. */
    public void add(Finding finding) {
        add(Group.ALL, null, List.of(finding));
    }

    /** Adds the findings about a group or, if a column is given, about that column in the group. */
    public void add(Group group, @Nullable Column column, List<Finding> findings) {
        for (Finding finding : findings) {
            if (finding.reach() != Finding.Reach.NOTE) {
                kinds.computeIfAbsent(finding.kind(), kind -> new Kind(finding, new LinkedHashSet<>()))
                        .places()
                        .add(new Place(group, column));
            }
        }
    }

    /** The first warnings, and a count of the rest. */
    public List<String> toList() {
        List<String> shown = new ArrayList<>(
                kinds.values().stream().limit(MOST_SHOWN).map(Kind::warning).toList());
        if (kinds.size() > MOST_SHOWN) {
            shown.add("Further warnings, not shown: " + (kinds.size() - MOST_SHOWN) + ".");
        }
        return List.copyOf(shown);
    }

    /** The notes of the caveats, for a node whose Note is about the whole table; null if there are none. */
    public @Nullable String noteOfCaveats() {
        return Finding.noteOf(kinds.values().stream()
                .map(Kind::first)
                .filter(finding -> finding.reach() == Finding.Reach.ANSWER)
                .toList());
    }

    /** The sentence that the caveats add to the answer, with a space before it; empty if there are none. */
    String caveats() {
        List<String> clauses = kinds.values().stream()
                .filter(kind -> kind.first().reach() == Finding.Reach.ANSWER)
                .map(Kind::clause)
                .toList();
        return clauses.isEmpty() ? "" : " Take care: " + String.join("; ", clauses) + ".";
    }

    private record Place(Group group, @Nullable Column column) {
        String prefix() {
            return group.prefix() + (column == null ? "" : "Column " + Words.quote(column.name()) + ": ");
        }
    }

    /** The first finding of a kind, and all places that have one. */
    private record Kind(Finding first, Set<Place> places) {
        String warning() {
            String text = places.iterator().next().prefix() + first.note();
            if (places.size() == 1) {
                return text;
            }
            List<String> names = new ArrayList<>(
                    places.stream().limit(MOST_NAMED).map(this::name).toList());
            if (places.size() > MOST_NAMED) {
                names.add(Words.count(places.size() - MOST_NAMED) + " more");
            }
            return text + " This concerns " + count() + ": " + Words.list(names) + ".";
        }

        String clause() {
            return places.size() == 1 ? first.kind() : "in " + count() + ", " + first.kind();
        }

        private String count() {
            return Words.count(places.size(), sharesColumn() ? "group" : sharesGroup() ? "column" : "sample");
        }

        private String name(Place place) {
            String group = Words.quote(place.group().axisLabel());
            Column column = place.column();
            if (column == null || sharesColumn()) {
                return group;
            }
            return Words.quote(column.name()) + (sharesGroup() ? "" : " in " + group);
        }

        private boolean sharesColumn() {
            return places.stream().map(Place::column).distinct().count() == 1;
        }

        private boolean sharesGroup() {
            return places.stream().map(Place::group).distinct().count() == 1;
        }
    }
}
