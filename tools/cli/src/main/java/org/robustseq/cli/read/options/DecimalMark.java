package org.robustseq.cli.read.options;

import org.robustseq.analysis.text.Words;

/** The character before a number's fraction. The other one may separate thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT('.'),
    /** As in 1.234,5. */
    COMMA(',');

    private final char symbol;

    DecimalMark(char symbol) {
        this.symbol = symbol;
    }

    /** Spreadsheets part cells with semicolons where the comma is the decimal mark. */
    public static DecimalMark customary(char separator) {
        return separator == ';' ? COMMA : POINT;
    }

    /** The character itself. */
    public char symbol() {
        return symbol;
    }

    /** The mark that this is not. */
    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The name that flags and messages use. */
    @Override
    public String toString() {
        return Words.spelling(this);
    }
}
