package org.robustseq.core.location;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The batch of each value of a sample, numbered from 0 in order of appearance. */
final class Batches {
    /** Score sums are trusted while the largest batch has at most so many times the rows of the smallest. */
    private static final int MOST_SIZE_RATIO = 2;

    private final int[] batchOf;
    private final int[] sizes;

    /** Takes the first {@code size} labels. */
    Batches(int[] labels, int size) {
        batchOf = new int[size];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int i = 0; i < size; i++) {
            boolean continues = i > 0 && labels[i] == labels[i - 1];
            batchOf[i] = continues ? batchOf[i - 1] : numbers.computeIfAbsent(labels[i], label -> numbers.size());
        }
        sizes = new int[numbers.size()];
        for (int batch : batchOf) {
            sizes[batch]++;
        }
    }

    int count() {
        return sizes.length;
    }

    int size(int batch) {
        return sizes[batch];
    }

    boolean areUneven() {
        long smallest = Arrays.stream(sizes).min().orElse(0);
        return Arrays.stream(sizes).anyMatch(size -> size > MOST_SIZE_RATIO * smallest);
    }

    /** The sum of each batch's values. */
    double[] sums(double[] values) {
        double[] sums = new double[sizes.length];
        for (int i = 0; i < batchOf.length; i++) {
            sums[batchOf[i]] += values[i];
        }
        return sums;
    }

    /** The values of each batch. */
    double[][] split(double[] values) {
        double[][] parts = new double[sizes.length][];
        Arrays.setAll(parts, batch -> new double[sizes[batch]]);
        int[] filled = new int[sizes.length];
        for (int i = 0; i < batchOf.length; i++) {
            parts[batchOf[i]][filled[batchOf[i]]++] = values[i];
        }
        return parts;
    }
}
