/**
 * Differences between the centres of groups, with intervals, p-values and verdicts. Start at {@link Comparison}.
 *
 * @since 1.1
 */
@NullMarked
package org.robustseq.core.comparison;

import org.jspecify.annotations.NullMarked;
