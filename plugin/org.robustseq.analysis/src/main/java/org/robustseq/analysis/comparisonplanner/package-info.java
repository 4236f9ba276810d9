/** The Comparison Planner node. */
@NullMarked
package org.robustseq.analysis.comparisonplanner;

import org.jspecify.annotations.NullMarked;
