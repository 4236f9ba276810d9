package org.robustseq.knime.node;

import java.util.concurrent.RejectedExecutionException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.robustseq.core.Execution;

/** Runs a computation under KNIME's thread limit, progress bar and cancel button. */
final class Executions {
    private Executions() {}

    static Execution of(ExecutionMonitor monitor) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        int threads = Math.min(pool.getMaxThreads(), Runtime.getRuntime().availableProcessors());
        // A helper starts only if the pool has a free thread, so none waits in the queue ahead of other nodes.
        return Execution.on(helper -> start(helper, pool), threads)
                .withCancellation(() -> isCancelled(monitor))
                .withProgress(monitor::setProgress);
    }

    /** The caller of a helper rethrows its failure, so its future is of no use. */
    private static void start(Runnable helper, ThreadPool pool) {
        if (pool.trySubmit(helper) == null) {
            throw new RejectedExecutionException("All of KNIME's threads are at work.");
        }
    }

    private static boolean isCancelled(ExecutionMonitor monitor) {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException cancelled) {
            return true;
        }
    }
}
