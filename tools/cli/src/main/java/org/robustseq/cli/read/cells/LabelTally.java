package org.robustseq.cli.read.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.lines.Fields;

/** Collects the first distinct words of one column, to find labels that were probably not read as they were meant. */
final class LabelTally {
    private static final int MOST_LABELS = 200;

    private final Set<String> labels = new LinkedHashSet<>();

    private @Nullable String lost;

    /** NA is a region and null a genotype too. The other spellings of missing are nobody's label. */
    void addMissing(Fields row, int field) {
        if (lost == null && (row.is(field, "na") || row.is(field, "null"))) {
            lost = row.text(field);
        }
    }

    /** A cell that was taken as missing and could be a label; null if there is none. */
    @Nullable
    String lost() {
        return lost;
    }

    void add(String label) {
        if (labels.size() < MOST_LABELS) {
            labels.add(label);
        }
    }

    /** The one label; null if there are more or none. */
    @Nullable
    String only() {
        return labels.size() == 1 ? labels.iterator().next() : null;
    }

    boolean contains(String label) {
        return labels.contains(label);
    }

    void addAll(LabelTally later) {
        later.labels.forEach(this::add);
        lost = lost == null ? later.lost : lost;
    }

    /** Two labels that differ only in letter case, the width of their letters or a final period; else none. */
    List<String> lookAlikes() {
        Map<String, String> byEssence = new HashMap<>();
        for (String label : labels) {
            String folded = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String earlier = byEssence.put(folded.endsWith(".") ? folded : folded + ".", label);
            if (earlier != null) {
                return List.of(earlier, label);
            }
        }
        return List.of();
    }
}
