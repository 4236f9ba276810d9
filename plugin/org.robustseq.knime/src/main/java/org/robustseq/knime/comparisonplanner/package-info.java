/** The Comparison Planner node. */
@NullMarked
package org.robustseq.knime.comparisonplanner;

import org.jspecify.annotations.NullMarked;
