/** The Robust Comparison node. */
@NullMarked
package org.robustseq.analysis.compare;

import org.jspecify.annotations.NullMarked;
