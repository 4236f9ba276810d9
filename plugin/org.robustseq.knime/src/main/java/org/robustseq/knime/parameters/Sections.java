package org.robustseq.knime.parameters;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of every dialog, in order. KNIME leaves out those that are empty. */
public interface Sections {
    /** The input's columns. */
    @Section(title = "Data")
    interface Data {}

    /** What the interval should be. */
    @Section(title = "Precision")
    @After(Data.class)
    interface Precision {}

    /** The node's own procedure. */
    @Section(title = "Method")
    @After(Precision.class)
    interface Procedure {}

    /** The limits of a plan's sizes. */
    @Section(title = "Sample Size")
    @After(Procedure.class)
    interface Sizes {}

    /** The estimator of location. */
    @Section(title = "Estimator")
    @After(Sizes.class)
    interface Location {}
}
