package org.robustseq.cli.read.bytes;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineList;

/** Spells the cells of a sheet: numbers with all their digits, dates by ISO 8601, and errors as they are shown. */
final class SheetCells {
    private static final double MILLISECONDS_A_DAY = 86_400_000;

    /** 1900 is counted as a leap year, so its days are right from March on. */
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final int DAYS_TO_1904 = 1462;
    private static final int DAYS_TO_1970 = 25_569;
    private static final int DAYS_TO_10000 = 2_958_466;

    /** The built-in formats of East Asian dates, which have no code in the file. */
    private static final Pattern DATE_ID = Pattern.compile("2[7-9]|3[0-6]|5[0-8]");

    /** Text, colours and locales in the code of a format, which say nothing of the value. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK
    }

    private final Map<String, Kind> kinds = new HashMap<>();
    private final boolean from1904;
    private final char mark;
    private final LineList uncalculated = new LineList();

    SheetCells(boolean from1904, @Nullable DecimalMark mark) {
        this.from1904 = from1904;
        this.mark = Objects.requireNonNullElse(mark, DecimalMark.POINT).symbol();
    }

    String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return text(number.doubleValue(), kind(cell));
        }
        // A result that is the empty text looks the same as none.
        if (cell.getFormula() != null
                && cell.getValue() == null
                && !cell.getFormula().contains("\"\"")) {
            uncalculated.add(cell.getAddress().getRow() + 1L);
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""))
                .replace("\r\n", " ")
                .replace('\n', ' ')
                .replace('\r', ' ');
        boolean plain = text.indexOf('"') < 0 && text.indexOf(Text.SHEET_SEPARATOR) < 0;
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    void warn(Warnings warnings) {
        uncalculated.warn(
                warnings,
                "Formulas without a saved result were taken as missing, in",
                ". To have them calculated, open the workbook in a spreadsheet and save it.");
    }

    private Kind kind(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (format == null) {
            return id != null && DATE_ID.matcher(id.toString()).matches() ? Kind.DATE : Kind.NUMBER;
        }
        return kinds.computeIfAbsent(format, SheetCells::kind);
    }

    private static Kind kind(String format) {
        String code = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.contains("d") || code.contains("y")) {
            return Kind.DATE;
        }
        if (code.contains("h") || code.contains("s")) {
            return Kind.CLOCK;
        }
        return code.contains("%") ? Kind.PERCENT : Kind.NUMBER;
    }

    private String text(double value, Kind kind) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if ((kind == Kind.DATE || kind == Kind.CLOCK) && value >= 0 && value < DAYS_TO_10000) {
            // A time of day counts from 1970, and so does one that has run on past 24 hours.
            boolean clock = kind == Kind.CLOCK && value < DAYS_TO_1904;
            double days = value + (clock ? DAYS_TO_1970 : from1904 ? DAYS_TO_1904 : 0);
            LocalDateTime time = DAY_ZERO.plus(Duration.ofMillis(Math.round(days * MILLISECONDS_A_DAY)));
            return clock && value < 1
                    ? time.toLocalTime().toString()
                    : time.toString().replaceFirst("T00:00$", "");
        }
        boolean percent = kind == Kind.PERCENT;
        BigDecimal exact =
                BigDecimal.valueOf(value).movePointRight(percent ? 2 : 0).stripTrailingZeros();
        // With an exponent, 1.234 cannot be taken for thousands.
        boolean likeThousands = exact.scale() == 3 && exact.precision() > 3;
        return exact.toPlainString().replace('.', mark) + (likeThousands ? "E0" : "") + (percent ? "%" : "");
    }
}
