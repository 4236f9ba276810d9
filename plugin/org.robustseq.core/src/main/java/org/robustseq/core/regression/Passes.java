package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.robustseq.core.Execution;

/** One parallel pass over the rows. Chunks are fixed and are merged in order, so threads do not change the rounding. */
final class Passes {
    /** The rows that the inner loops take at once: a dozen columns of them fit in the first-level cache. */
    static final int STRIP = 512;

    private static final int CHUNK = 16 * STRIP;

    /** Bounds the memory of the chunks' summaries that wait to be merged, in doubles. */
    private static final int WAITING_VALUES = 1 << 20;

    private Passes() {}

    /** Summarises each chunk, in at most about summarySize doubles, and merges the summaries on the calling thread. */
    static <S> void run(
            RegressionRows rows, int summarySize, Execution execution, Summariser<S> summariser, Consumer<S> merger) {
        int wave = Math.max(execution.threads(), WAITING_VALUES / summarySize);
        rows.forEachBlock(execution, (block, blockExecution) -> {
            int chunks = (int) ((block.rowCount() + CHUNK - 1L) / CHUNK);
            for (int first = 0; first < chunks; first += wave) {
                int offset = first;
                int count = Math.min(wave, chunks - first);
                List<S> summaries = new ArrayList<>(Collections.nCopies(count, null));
                blockExecution
                        .part((double) first / chunks, (double) (first + count) / chunks)
                        .forEach(count, task -> {
                            int from = (offset + task) * CHUNK;
                            int to = from + Math.min(CHUNK, block.rowCount() - from);
                            summaries.set(task, summariser.summarise(block, from, to));
                        });
                summaries.forEach(merger);
            }
        });
    }

    /** Runs tasks that each hold much memory, on at most so many threads. Each thread takes a worker of its own. */
    static void inLanes(int lanes, int count, Execution execution, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        execution.silent().forEach(Math.min(lanes, execution.threads()), lane -> {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                worker.accept(task);
                execution.progress((double) done.incrementAndGet() / count);
            }
        });
    }

    /** Goes through a chunk strip by strip, with a check for a cancel before each. */
    static void forEachStrip(int from, int to, Execution execution, StripVisitor visitor) {
        for (int done = 0; done < to - from; done += STRIP) {
            execution.checkCancelled();
            visitor.visit(from + done, Math.min(STRIP, to - from - done));
        }
    }

    /** The work on count rows, from a start. */
    @FunctionalInterface
    interface StripVisitor {
        void visit(int start, int count);
    }

    /** The work on one chunk of a block. */
    @FunctionalInterface
    interface Summariser<S> {
        S summarise(RegressionData block, int from, int to);
    }
}
