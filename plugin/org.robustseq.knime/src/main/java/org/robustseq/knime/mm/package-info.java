/** The MM Regression node. */
@NullMarked
package org.robustseq.knime.mm;

import org.jspecify.annotations.NullMarked;
