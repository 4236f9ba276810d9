package org.robustseq.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of every dialog, in order. KNIME leaves out those that are empty. */
public interface Sections {
    /** The input's columns. */
    @Section(title = "Data")
    interface Data {}

    /** How the readings were taken. */
    @Section(title = "Measurements")
    @After(Data.class)
    interface Measurements {}

    /** What the interval should be. */
    @Section(title = "Precision")
    @After(Measurements.class)
    interface Precision {
        /** Follows the precision itself. KNIME would otherwise put the field of a superclass first. */
        interface Level {}
    }

    /** The node's own procedure. */
    @Section(title = "Method")
    @After(Precision.class)
    interface Procedure {}

    /** The limits of a plan's sizes. */
    @Section(title = "Sample Size")
    @After(Procedure.class)
    interface Sizes {}

    /** A procedure whose default suits nearly all users. */
    @Section(title = "Method")
    @After(Sizes.class)
    @Advanced
    interface AdvancedProcedure {}

    /** The estimator of location. */
    @Section(title = "Estimator")
    @After(AdvancedProcedure.class)
    @Advanced
    interface Location {}

    /** How the cells are read, which is all advanced. */
    @Section(title = "Reading the Table")
    @After(Location.class)
    @Advanced
    interface Table {}
}
