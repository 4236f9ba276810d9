/** The Robust Comparison node. */
@NullMarked
package org.robustseq.knime.compare;

import org.jspecify.annotations.NullMarked;
