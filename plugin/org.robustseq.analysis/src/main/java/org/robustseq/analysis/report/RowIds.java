package org.robustseq.analysis.report;

import java.util.Map;
import java.util.Set;
import org.robustseq.core.Execution;

/** The names by which a host's views select the rows of the input. */
@FunctionalInterface
public interface RowIds {
    /** For a host that selects no rows. */
    RowIds NONE = (positions, execution) -> Map.of();

    /** The IDs of the rows at these positions, from 0. */
    Map<Long, String> of(Set<Long> positions, Execution execution);
}
