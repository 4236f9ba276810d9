/** The third stage: finds the separator and the header, and which records are measurements. */
@NullMarked
package org.robustseq.cli.read.layout;

import org.jspecify.annotations.NullMarked;
