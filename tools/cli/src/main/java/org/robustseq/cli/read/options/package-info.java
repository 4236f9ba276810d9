/** What every stage shares: what the user says about a file, and the lines that a warning names. */
@NullMarked
package org.robustseq.cli.read.options;

import org.jspecify.annotations.NullMarked;
