package org.robustseq.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A result, and the seconds that it took. */
public record Timed<T>(T result, double seconds) {
    /** By the wall clock, the median of an odd number of runs, after at least one run and so long a warm-up. */
    public static <T> Timed<T> median(int runs, double warmUpSeconds, Supplier<T> work) {
        warmUp(System::nanoTime, warmUpSeconds, work);
        return middle(
                Stream.generate(() -> once(System::nanoTime, work)).limit(runs).toList());
    }

    /** The medians of two pieces of work that take turns, so that both meet the same state of the machine. */
    public static <A, B> Pair<A, B> inTurns(int runs, double warmUpSeconds, Supplier<A> first, Supplier<B> second) {
        return inTurns(System::nanoTime, runs, warmUpSeconds, first, second);
    }

    /** The same by another clock, which counts nanoseconds. */
    public static <A, B> Pair<A, B> inTurns(
            LongSupplier clock, int runs, double warmUpSeconds, Supplier<A> first, Supplier<B> second) {
        warmUp(clock, warmUpSeconds, first);
        warmUp(clock, warmUpSeconds, second);
        List<Timed<A>> firsts = new ArrayList<>();
        List<Timed<B>> seconds = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            firsts.add(once(clock, first));
            seconds.add(once(clock, second));
        }
        return new Pair<>(middle(firsts), middle(seconds));
    }

    private static void warmUp(LongSupplier clock, double seconds, Supplier<?> work) {
        double warmed = 0;
        do {
            warmed += once(clock, work).seconds();
        } while (warmed < seconds);
    }

    private static <T> Timed<T> middle(List<Timed<T>> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static <T> Timed<T> once(LongSupplier clock, Supplier<T> work) {
        long start = clock.getAsLong();
        T result = work.get();
        return new Timed<>(result, (clock.getAsLong() - start) / 1e9);
    }

    /** The timings of two pieces of work. */
    public record Pair<A, B>(Timed<A> first, Timed<B> second) {}
}
