package org.robustseq.core;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of numbered tasks, which the calling thread and its helpers claim in rising order. */
final class ParallelLoop {
    private final int count;
    private final Supplier<? extends IntConsumer> workers;
    private final Execution execution;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    /** Each working thread holds the read lock, so the write lock waits for just those that have started. */
    private final ReadWriteLock working = new ReentrantReadWriteLock();

    /** The helpers that the executor has yet to accept. Only the calling thread counts them. */
    private int lacking;

    private @Nullable Throwable failure;
    private int failedTask = Integer.MAX_VALUE;

    ParallelLoop(int count, Supplier<? extends IntConsumer> workers, Execution execution) {
        this.count = count;
        this.workers = workers;
        this.execution = execution;
    }

    void run(Executor executor, int helpers) {
        lacking = helpers;
        recruit(executor);
        // A pool may be full for only a moment, so the caller asks again after 1, 2, 4 and so on of its own tasks.
        work(own -> {
            if (Integer.bitCount(own) == 1) {
                recruit(executor);
            }
        });
        working.writeLock().lock();
        try {
            rethrow();
        } finally {
            working.writeLock().unlock();
        }
    }

    private void recruit(Executor executor) {
        try {
            for (; lacking > 0 && next.get() < count; lacking--) {
                executor.execute(() -> work(own -> {}));
            }
        } catch (RejectedExecutionException full) {
            // The threads at work do the share of those that are lacking.
        }
    }

    /** Claims tasks until none is left, and after each tells how many this thread has done. */
    private void work(IntConsumer afterTask) {
        int task = 0;
        working.readLock().lock();
        try {
            IntConsumer worker = null;
            int own = 0;
            for (task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                if (worker == null) {
                    worker = workers.get();
                }
                worker.accept(task);
                execution.progress((double) done.incrementAndGet() / count);
                afterTask.accept(++own);
            }
        } catch (RuntimeException | Error thrown) {
            fail(task, thrown);
        } finally {
            working.readLock().unlock();
        }
    }

    private synchronized void fail(int task, Throwable thrown) {
        next.set(count);
        if (task < failedTask) {
            failedTask = task;
            failure = thrown;
        }
    }

    private synchronized void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
