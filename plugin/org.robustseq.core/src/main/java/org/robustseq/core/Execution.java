package org.robustseq.core;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * How a computation runs: on which threads, where its progress goes, and when it stops. No result depends on it.
 *
 * <p>Immutable. Its callbacks may be called from several threads.
 */
public final class Execution {
    private final Executor helpers;
    private final int threads;
    private final BooleanSupplier cancelled;
    private final DoubleConsumer progress;

    private Execution(Executor helpers, int threads, BooleanSupplier cancelled, DoubleConsumer progress) {
        this.helpers = Objects.requireNonNull(helpers, "helpers");
        this.threads = threads;
        this.cancelled = Objects.requireNonNull(cancelled, "cancelled");
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** Runs on the calling thread alone. */
    public static Execution oneThread() {
        return on(Runnable::run, 1);
    }

    /** Runs on the calling thread and the common pool. */
    public static Execution allCores() {
        return on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    /**
     * Runs on the calling thread and up to {@code threads − 1} helpers. The executor may delay or drop a helper: the
     * calling thread then does its share, so a full pool slows the work and never blocks it. One that it rejects is offered
     * again later.
     *
     * @throws InvalidInputException if there is less than one thread
     */
    public static Execution on(Executor helpers, int threads) {
        if (threads < 1) {
            throw InvalidInputException.outOfRange("threads", "number of threads", "at least 1", threads);
        }
        return new Execution(helpers, threads, () -> false, fraction -> {});
    }

    /** Returns a copy whose work ends with a {@link CancellationException} soon after the supplier turns true. */
    public Execution withCancellation(BooleanSupplier cancelled) {
        return new Execution(helpers, threads, cancelled, progress);
    }

    /** Returns a copy that reports the share of the work done, from 0 to 1. */
    public Execution withProgress(DoubleConsumer progress) {
        return new Execution(helpers, threads, cancelled, progress);
    }

    /** Returns the execution of a step that makes up the given stretch of this one's progress. */
    public Execution part(double from, double to) {
        return withProgress(fraction -> progress.accept(from + (to - from) * fraction));
    }

    /** Returns a copy that reports no progress, for a step whose share of the work is unknown. */
    public Execution silent() {
        return withProgress(fraction -> {});
    }

    /** Returns the execution for use inside a task of {@link #forEach}: one thread, no progress. */
    public Execution withinTask() {
        return new Execution(helpers, 1, cancelled, fraction -> {});
    }

    /** The most threads that work at once. */
    public int threads() {
        return threads;
    }

    /**
     * Ends work that was cancelled.
     *
     * @throws CancellationException if the work was cancelled
     */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The computation was cancelled.");
        }
    }

    /**
     * Reports the share of the work done, and checks for a cancel.
     *
     * @throws CancellationException if the work was cancelled
     */
    public void progress(double fraction) {
        checkCancelled();
        progress.accept(fraction);
    }

    /**
     * Runs the tasks 0 to count − 1 in parallel, with progress and a check for a cancel after each. If tasks fail, the
     * failure of the lowest is thrown, as it would be on one thread.
     *
     * @throws CancellationException if the work was cancelled
     */
    public void forEach(int count, IntConsumer task) {
        forEachWithWorker(count, () -> task);
    }

    /**
     * As {@link #forEach}, but each thread takes a worker of its own, which can keep buffers between tasks.
     *
     * @throws CancellationException if the work was cancelled
     */
    public void forEachWithWorker(int count, Supplier<? extends IntConsumer> workers) {
        checkCancelled();
        new ParallelLoop(count, workers, this).run(helpers, Math.min(threads, count) - 1);
    }
}
