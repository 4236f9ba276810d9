package org.robustseq.core.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;

/**
 * A stable sort of doubles in linear time, which can carry an index along and which stops on a cancel.
 *
 * <p>A range that is nearly in order is finished by insertion. Any other is dealt into buckets, and so is each bucket in
 * turn. The first level takes {@link CentredBuckets}, and the second cuts the range of the values evenly. Deeper levels cut
 * the range of their bit patterns, which bounds the depth whatever the values are.
 *
 * <p>Values may be infinite, but not NaN; −0 equals 0. An instance keeps its buffers, and serves one caller at a time.
 */
public final class RadixSort {
    private static final int INSERTION_LIMIT = 32;
    private static final int CANCEL_FROM = 1 << 10;
    private static final int MOST_SAMPLED = 63;

    /** A range up to this length stays in the cache, and gets a bucket or two for each value. */
    private static final int CACHED = 1 << 15;

    private static final int BUCKETS_BEYOND_CACHE = 1 << 9;

    private final Execution execution;
    private int[] ends = {};
    private double[] spareValues = {};
    private int[] spareIndex = {};

    /** The bucket of each spare value. */
    private char[] buckets = {};

    /** Returns a sorter that checks this execution for a cancel, and shares a long range out among its threads. */
    public RadixSort(Execution execution) {
        this.execution = execution;
    }

    /** Sorts the values in place. */
    public void sort(double[] values) {
        sort(values, null, 0, values.length);
    }

    /** Sorts the values in place, and returns where each of them stood. */
    public int[] sortWithIndex(double[] values) {
        int[] index = new int[values.length];
        for (int i = 0; i < index.length; i++) {
            index[i] = i;
        }
        sort(values, index, 0, values.length);
        return index;
    }

    /** Sorts the values from {@code from} to below {@code to} in place, and moves the index's entries with them. */
    public void sort(double[] values, int @Nullable [] index, int from, int to) {
        if (to - from <= INSERTION_LIMIT) {
            insert(values, index, from, to, INSERTION_LIMIT);
            return;
        }
        Deque<Range> pending = new ArrayDeque<>();
        split(values, index, new Range(from, to, 0), pending);
        if (to - from <= CACHED || execution.threads() == 1) {
            finish(values, index, pending);
            return;
        }
        List<Range> ranges = List.copyOf(pending);
        execution.silent().forEachWithWorker(ranges.size(), () -> {
            RadixSort own = new RadixSort(execution.withinTask());
            return task -> own.finish(values, index, new ArrayDeque<>(List.of(ranges.get(task))));
        });
    }

    /** Works off a stack, as the JIT compiler is slow on a recursion over so many loops. */
    private void finish(double[] values, int @Nullable [] index, Deque<Range> pending) {
        for (Range range = pending.poll(); range != null; range = pending.poll()) {
            split(values, index, range, pending);
        }
    }

    /** Sorts a range, but for its large buckets, which it leaves pending. */
    private void split(double[] values, int @Nullable [] index, Range range, Deque<Range> pending) {
        int from = range.from;
        int to = range.to;
        int level = range.level;
        int length = to - from;
        if (length >= CANCEL_FROM) {
            execution.checkCancelled();
        }
        if (insert(values, index, from, to, 2)) {
            return;
        }
        if (spareValues.length < length) {
            spareValues = new double[length];
            buckets = new char[length];
        }
        System.arraycopy(values, from, spareValues, 0, length);
        int count = length <= CACHED ? 2 * Integer.highestOneBit(length) : BUCKETS_BEYOND_CACHE;
        if (level > 0 || !assignAroundCentre(length, count)) {
            assignBetweenExtremes(length, count, level < 2);
        }
        if (ends.length < count) {
            ends = new int[count];
        }
        Arrays.fill(ends, 0, count, 0);
        int largest = findStarts(buckets, length, ends, count);
        deal(values, index, from, length, ends);
        int unsortedFrom = from;
        for (int bucket = 0, start = from; bucket < count && largest > INSERTION_LIMIT; bucket++) {
            int end = from + ends[bucket];
            if (end - start > INSERTION_LIMIT) {
                insert(values, index, unsortedFrom, start, INSERTION_LIMIT);
                pending.push(new Range(start, end, level + 1));
                unsortedFrom = end;
            }
            start = end;
        }
        insert(values, index, unsortedFrom, to, INSERTION_LIMIT);
    }

    /** Returns false where a sample of the spare values shows no spread. */
    private boolean assignAroundCentre(int length, int count) {
        double[] sample = new double[Math.min(MOST_SAMPLED, (int) Math.sqrt(length))];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = spareValues[(int) ((2L * i + 1) * length / (2L * sample.length))];
        }
        insert(sample, null, 0, sample.length, sample.length);
        double spread = sample[3 * sample.length / 4] - sample[sample.length / 4];
        if (!(spread > 0 && spread < Double.POSITIVE_INFINITY)) {
            return false;
        }
        new CentredBuckets(count, sample[sample.length / 2], spread).assign(spareValues, length, buckets);
        return true;
    }

    private void assignBetweenExtremes(int length, int count, boolean evenly) {
        double[] values = spareValues;
        char[] into = buckets;
        double least = values[0];
        double greatest = values[0];
        for (int i = 1; i < length; i++) {
            if (values[i] < least) {
                least = values[i];
            } else if (values[i] > greatest) {
                greatest = values[i];
            }
        }
        double perUnit = (count - 1) / (greatest - least);
        if (evenly && perUnit > 0 && perUnit < Double.POSITIVE_INFINITY) {
            for (int i = 0; i < length; i++) {
                into[i] = (char) (int) ((values[i] - least) * perUnit);
            }
            return;
        }
        long leastBits = bits(least);
        int width = Long.SIZE - Long.numberOfLeadingZeros(bits(greatest) - leastBits);
        int shift = Math.max(0, width - Integer.numberOfTrailingZeros(count));
        for (int i = 0; i < length; i++) {
            into[i] = (char) ((bits(values[i]) - leastBits) >>> shift);
        }
    }

    /** A long that is ordered as the value is. */
    private static long bits(double value) {
        long raw = Double.doubleToRawLongBits(value + 0.0);
        return raw ^ ((raw >> 63) >>> 1);
    }

    /** Writes where each bucket starts, and returns the size of the largest. */
    private static int findStarts(char[] buckets, int length, int[] starts, int count) {
        for (int i = 0; i < length; i++) {
            starts[buckets[i]]++;
        }
        int largest = 0;
        for (int bucket = 0, start = 0; bucket < count; bucket++) {
            int size = starts[bucket];
            starts[bucket] = start;
            start += size;
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** Puts the spare values back by bucket, which moves each bucket's start to its end. */
    private void deal(double[] values, int @Nullable [] index, int from, int length, int[] next) {
        char[] bucketOf = buckets;
        double[] dealt = spareValues;
        if (index == null) {
            for (int i = 0; i < length; i++) {
                values[from + next[bucketOf[i]]++] = dealt[i];
            }
            return;
        }
        if (spareIndex.length < length) {
            spareIndex = new int[length];
        }
        int[] carried = spareIndex;
        System.arraycopy(index, from, carried, 0, length);
        for (int i = 0; i < length; i++) {
            int place = from + next[bucketOf[i]]++;
            values[place] = dealt[i];
            index[place] = carried[i];
        }
    }

    /** Sorts by insertion. It gives up, and returns false, once the values so far have taken more moves each. */
    private static boolean insert(double[] values, int @Nullable [] index, int from, int to, int movesEach) {
        long moves = 0;
        for (int i = from + 1; i < to; i++) {
            double value = values[i];
            if (value < values[i - 1]) {
                if (moves > (long) movesEach * (i - from)) {
                    return false;
                }
                int carried = index == null ? 0 : index[i];
                int j = i;
                do {
                    values[j] = values[j - 1];
                    if (index != null) {
                        index[j] = index[j - 1];
                    }
                    j--;
                } while (j > from && value < values[j - 1]);
                values[j] = value;
                if (index != null) {
                    index[j] = carried;
                }
                moves += i - j;
            }
        }
        return true;
    }

    private record Range(int from, int to, int level) {}
}
