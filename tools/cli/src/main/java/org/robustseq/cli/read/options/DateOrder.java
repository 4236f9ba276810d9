package org.robustseq.cli.read.options;

/** The order of day, month and year in a date that is written in digits. */
public enum DateOrder {
    /** 31/01/2026. */
    DMY,
    /** 01/31/2026. */
    MDY,
    /** 26/01/31. A year of four digits in front needs no saying. */
    YMD
}
