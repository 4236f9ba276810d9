package org.robustseq.cli.read.bytes;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** Writes a sheet of a workbook as text, a line for each row, so that all later stages treat it as any other file. */
final class Workbook {
    private static final long MOST_BYTES = 500_000_000;
    private static final int PREVIEW_BYTES = 1 << 14;
    private static final Pattern FROM_1904 = Pattern.compile("date1904=.(?:1|true)");

    private final byte[] zip;
    private boolean hasStyles;
    private boolean from1904;

    Workbook(Source source) throws IOException {
        requireWithinLimit(source.size());
        zip = new byte[(int) source.size()];
        source.read(ByteBuffer.wrap(zip), 0);
    }

    /** Returns the number of columns. */
    int write(ReadOptions options, OutputStream out, Warnings warnings, Execution execution) {
        try {
            inspect();
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(zip), new ReadingOptions(hasStyles, true))) {
                SheetCells cells = new SheetCells(from1904, options.decimalMark());
                int width = write(choose(book, options.sheet(), warnings), cells, out, execution);
                cells.warn(warnings);
                return width;
            }
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw OtherFormats.refusal(
                    "a zip archive, an .ods file or a workbook that cannot be read", OtherFormats.SAVE_AS_CSV);
        }
    }

    /** Checks the sizes that the archive states, and then that no part is larger than stated. */
    private void inspect() throws IOException {
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
            requireWithinLimit(
                    (long) parts.stream().mapToDouble(ZipEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = archive.getInputStream(part)) {
                    byte[] start = content.readNBytes((int) Math.min(part.getSize(), PREVIEW_BYTES));
                    content.skipNBytes(part.getSize() - start.length);
                    if (content.read() >= 0) {
                        throw new IOException("a part is larger than stated");
                    }
                    hasStyles |= part.getName().endsWith("styles.xml");
                    // The library knows only the spelling "true", and Excel writes "1".
                    from1904 |= part.getName().endsWith("workbook.xml")
                            && FROM_1904
                                    .matcher(new String(start, StandardCharsets.UTF_8))
                                    .find();
                }
            }
        }
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InvalidInputException("The workbook unpacks to more than the limit of " + MOST_BYTES / 1_000_000
                    + " MB. " + OtherFormats.SAVE_AS_CSV);
        }
    }

    private static Sheet choose(ReadableWorkbook book, @Nullable String wanted, Warnings warnings) throws IOException {
        if (wanted != null) {
            return book.getSheets()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .or(() -> book.getSheet(wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) - 1 : -1))
                    .orElseThrow(() -> new InvalidInputException(
                            "sheet",
                            "The workbook has no sheet " + Words.quote(wanted) + ". Choose from "
                                    + names(book.getSheets().toList()) + "."));
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            try (Stream<Row> rows =
                    sheet.getVisibility() == SheetVisibility.VISIBLE ? sheet.openStream() : Stream.of()) {
                if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                    filled.add(sheet);
                }
            }
        }
        if (filled.size() > 1) {
            warnings.add("The workbook has the sheets " + names(filled)
                    + ", of which the first was read. Choose another with --sheet.");
        }
        return filled.isEmpty() ? book.getFirstSheet() : filled.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return Words.quotedList(sheets.stream().map(Sheet::getName).toList());
    }

    private static int write(Sheet sheet, SheetCells cells, OutputStream out, Execution execution) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        int width = 1;
        long line = 1;
        long written = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); execution.checkCancelled()) {
                Row row = next.next();
                for (; line < row.getRowNum(); line++) {
                    requireWithinLimit(++written);
                    writer.write('\n');
                }
                int column = 0;
                for (Cell cell : row) {
                    String text = cell == null ? "" : cells.text(cell);
                    if (cell != null && !text.isEmpty()) {
                        String gap = String.valueOf(Text.SHEET_SEPARATOR).repeat(cell.getColumnIndex() - column);
                        written += gap.length() + text.length();
                        requireWithinLimit(written);
                        writer.append(gap).append(text);
                        column = cell.getColumnIndex();
                    }
                }
                width = Math.max(width, column + 1);
            }
        }
        writer.flush();
        return width;
    }
}
