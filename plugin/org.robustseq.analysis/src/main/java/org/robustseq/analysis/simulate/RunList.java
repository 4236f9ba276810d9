package org.robustseq.analysis.simulate;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.robustseq.core.Interval;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.simulation.Run;

/** The runs of one simulation, in order. They are kept as numbers, which take half the room and no work to collect. */
final class RunList extends AbstractList<Run> implements RandomAccess {
    private static final List<PlanStatus> STATUSES = List.of(PlanStatus.values());
    private static final int WIDTH = 4;

    /** For each run: its estimate, its bounds, and in one word its size, its status and whether it covers. */
    private final long[] words;

    private int count;

    RunList(int runs) {
        words = new long[runs * WIDTH];
    }

    /** Adds the next run. */
    void append(Run run) {
        int at = count++ * WIDTH;
        words[at] = Double.doubleToRawLongBits(run.estimate());
        words[at + 1] = Double.doubleToRawLongBits(run.interval().lower());
        words[at + 2] = Double.doubleToRawLongBits(run.interval().upper());
        words[at + 3] =
                ((long) run.size() << Integer.SIZE) | (STATUSES.indexOf(run.status()) << 1) | (run.covers() ? 1 : 0);
    }

    @Override
    public Run get(int index) {
        int at = Objects.checkIndex(index, count) * WIDTH;
        long word = words[at + 3];
        return new Run(
                index + 1,
                STATUSES.get((int) word >> 1),
                (int) (word >> Integer.SIZE),
                Double.longBitsToDouble(words[at]),
                new Interval(Double.longBitsToDouble(words[at + 1]), Double.longBitsToDouble(words[at + 2])),
                (word & 1) == 1);
    }

    @Override
    public int size() {
        return count;
    }
}
