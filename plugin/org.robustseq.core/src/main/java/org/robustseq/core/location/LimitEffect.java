package org.robustseq.core.location;

/**
 * What readings beyond a limit, such as {@code <0.05}, do to a result.
 *
 * @since 1.1
 */
public enum LimitEffect {
    /** No reading lies beyond a limit. */
    NONE,
    /** The result is the same wherever beyond their limits those readings truly lie. */
    HARMLESS,
    /** The result depends on where they truly lie. */
    MATTERS
}
