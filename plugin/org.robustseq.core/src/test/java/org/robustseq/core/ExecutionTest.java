package org.robustseq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    private static final Execution EIGHT_THREADS = Execution.on(task -> new Thread(task).start(), 8);

    @Test
    void runsEachTaskOnce() {
        int[] runs = new int[10_000];

        EIGHT_THREADS.forEach(runs.length, task -> runs[task]++);

        assertThat(runs).containsOnly(1);
    }

    @Test
    void aHelperThatAFullPoolRejectedIsOfferedAgainUntilItIsAccepted() {
        AtomicInteger done = new AtomicInteger();
        List<Integer> offers = new ArrayList<>();
        Execution execution = Execution.on(
                helper -> {
                    offers.add(done.get());
                    if (done.get() < 5) {
                        throw new RejectedExecutionException();
                    }
                },
                2);

        execution.forEach(100, task -> done.incrementAndGet());

        assertThat(offers).containsExactly(0, 1, 2, 4, 8);
        assertThat(done).hasValue(100);
    }

    @Test
    void theCallerDoesTheShareOfHelpersThatNeverStart() {
        List<Runnable> queued = new ArrayList<>();
        int[] runs = new int[100];

        Execution.on(queued::add, 4).forEach(runs.length, task -> runs[task]++);
        queued.forEach(Runnable::run);

        assertThat(queued).hasSize(3);
        assertThat(runs).containsOnly(1);
    }

    @Test
    void throwsTheFailureOfTheLowestTask() {
        assertThatThrownBy(() -> EIGHT_THREADS.forEach(1000, task -> {
                    if (task >= 500) {
                        throw new InvalidInputException("task " + task);
                    }
                }))
                .hasMessage("task 500");
    }

    @Test
    void stopsAfterACancel() {
        AtomicInteger runs = new AtomicInteger();
        Execution execution = Execution.oneThread().withCancellation(() -> runs.get() >= 3);

        assertThatThrownBy(() -> execution.forEach(1000, task -> runs.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(runs).hasValue(3);
    }

    @Test
    void aPartReportsWithinItsStretch() {
        List<Double> reported = new ArrayList<>();

        Execution.oneThread().withProgress(reported::add).part(0.5, 1).forEach(2, task -> {});

        assertThat(reported).containsExactly(0.75, 1.0);
    }
}
