package org.robustseq.cli.command;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.options.ColumnUse;
import org.robustseq.cli.read.options.DateOrder;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineRange;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves open. */
final class ReadingFlags {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by its name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--lines",
            paramLabel = "A-B",
            converter = Lines.class,
            description = "Takes exactly these lines as data, with the header from above them. A- runs to the end.")
    @Nullable
    LineRange lines;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            converter = SeparatorName.class,
            description = "What parts the cells: comma, semicolon, tab, space, any one character, or none.")
    @Nullable
    Character separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark.")
    @Nullable
    DecimalMark decimalMark;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "The order of day, month and year.")
    @Nullable
    DateOrder dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page, such as windows-1251.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line that holds the names of the columns, or 0 if none does.")
    @Nullable
    Integer headerLine;

    ReadOptions toOptions(List<String> missing, ColumnUse use) {
        if (headerLine != null && headerLine < 0) {
            throw InvalidInputException.outOfRange("header-line", "header's line", "0 or more", headerLine);
        }
        return new ReadOptions(sheet, encoding, separator, decimalMark, dateOrder, headerLine, lines, missing, use);
    }

    static final class Lines implements ITypeConverter<LineRange> {
        @Override
        public LineRange convert(String text) {
            Matcher range =
                    Pattern.compile("0*([1-9]\\d{0,17})(?:[-–:](\\d{0,18}))?").matcher(text.strip());
            if (range.matches()) {
                String end = Objects.requireNonNullElse(range.group(2), range.group(1));
                LineRange lines = new LineRange(
                        Long.parseLong(range.group(1)), end.isEmpty() ? Long.MAX_VALUE : Long.parseLong(end));
                if (lines.first() <= lines.last()) {
                    return lines;
                }
            }
            throw FlagValues.refusal(text, "no range of lines. Give the first and the last, as in 2-14");
        }
    }

    static final class SeparatorName implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "comma" -> ',';
                case "semicolon" -> ';';
                case "tab", "\\t" -> '\t';
                case "space" -> ' ';
                case "none" -> ReadOptions.NO_SEPARATOR;
                default -> {
                    if (text.length() != 1 || "\"\r\n".contains(text)) {
                        throw FlagValues.refusal(
                                text, "no separator. Give comma, semicolon, tab, space, one character or none");
                    }
                    yield text.charAt(0);
                }
            };
        }
    }
}
