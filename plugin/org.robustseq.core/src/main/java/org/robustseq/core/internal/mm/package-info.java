/** The search for the S-estimate, and the descent from it to the MM-estimate. */
@NullMarked
package org.robustseq.core.internal.mm;

import org.jspecify.annotations.NullMarked;
