package org.robustseq.analysis;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/**
 * What one node does with a set of options. An analysis is immutable and keeps nothing between calls. Bad options
 * and bad data end in an {@link InvalidInputException}, whose message a host shows as it is.
 */
public interface Analysis {
    /** Checks the options against the input's columns, and says what {@link #execute} will give. */
    Outline configure(Schema input);

    /** Computes the result. Hosts call this, and read the result, inside {@link Memory#guard}. */
    Result execute(InputTable input, Execution execution);

    /** The same as {@link #configure(Schema)}, with the optional second input of a node that has one. */
    default Outline configure(Schema input, @Nullable Schema second) {
        return configure(input);
    }

    /** The same as {@link #execute(InputTable, Execution)}, with the optional second input of a node that has one. */
    default Result execute(InputTable input, @Nullable InputTable second, Execution execution) {
        return execute(input, execution);
    }
}
