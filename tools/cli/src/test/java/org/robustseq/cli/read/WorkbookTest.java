package org.robustseq.cli.read;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;;[Red]0"/></numFmts><cellXfs>
            <xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="21"/><xf numFmtId="10"/><xf numFmtId="164"/>
            </cellXfs></styleSheet>""";

    /** A workbook as Excel lays it out. A sheet has ¶ between its rows and | between its cells, which may be XML. */
    private static byte[] workbook(String properties, String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>(Map.of("xl/styles.xml", STYLES));
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='Lot %d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            links.append("<Relationship Id='r%d' Target='sheet%<d.xml'/>".formatted(i));
            parts.put("xl/sheet" + i + ".xml", "<worksheet><sheetData>" + rows(sheets[i]) + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType='"
                        + "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>" + properties
                        + "<sheets>" + names + "</sheets></workbook>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        String[] rows = sheet.split("¶");
        for (int row = 0; row < rows.length; row++) {
            xml.append(rows[row].isEmpty() ? "" : "<row r='" + (row + 1) + "'>");
            String[] cells = rows[row].split("\\|");
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                String content = cell.contains("<")
                        ? cell
                        : cell.matches("[\\d.E-]+")
                                ? "><v>" + cell + "</v>"
                                : "t='inlineStr'><is><t>" + cell + "</t></is>";
                xml.append(
                        cell.isEmpty() ? "" : "<c r='" + (char) ('A' + column) + (row + 1) + "' " + content + "</c>");
            }
            xml.append(rows[row].isEmpty() ? "" : "</row>");
        }
        return xml.toString();
    }

    private static Saved sheet(String cells) throws IOException {
        return new Saved(workbook("", cells));
    }

    @Test
    void readsNumbersAndSavedResultsWithoutAWord() throws IOException {
        Saved file = sheet(
                "¶|a|x|note¶|say \"A\",\nB|1.234¶|C|><f>1+1</f><v>2</v>¶|D|t='e'><f>NA()</f><v>#N/A</v>¶|G¶|F|s='4'><v>1E-3</v>");
        assertThat(file.names()).containsExactly("a", "x", "note");
        assertThat(file.numbers("x")).containsExactly(1.234, 2.0, NaN, NaN, 0.001);
        assertThat(file.texts("a")).startsWith("say \"A\", B");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void readsDatesTimesAndPercentagesAsTheyAreShown() throws IOException {
        String cells = "day|time|share¶s='1'><v>46085.5</v>|s='2'><v>0.25</v>|s='3'><v>0.055</v>";
        Saved file = sheet(cells);
        assertThat(file.texts("day")).containsExactly("2026-03-04T12:00");
        assertThat(file.numbers("time")).containsExactly(6 * 3600.0);
        assertThat(file.numbers("share")).containsExactly(5.5);
        assertThat(new Saved(workbook("<workbookPr date1904='1'/>", cells)).texts("day"))
                .containsExactly("2030-03-05T12:00");
    }

    @Test
    void namesTheRowOfAnErrorOrOfAFormulaWithoutResult() throws IOException {
        Saved file = sheet("Title¶¶a|x¶A|1¶B|t='e'><f>1/0</f><v>#DIV/0!</v>¶C|2");
        assertThatThrownBy(() -> file.numbers("x")).hasMessageContaining("\"#DIV/0!\" in row 2 (line 5)");
        file.missing = List.of("#DIV/0!");
        assertThat(file.numbers("x")).containsExactly(1.0, NaN, 2.0);
        Saved unsaved = sheet("a|x¶A|1¶B|><f>B2</f><v></v>¶C|t='str'><f>IF(1,\"\")</f><v></v>");
        assertThat(unsaved.numbers("x")).containsExactly(1.0, NaN, NaN);
        assertThat(unsaved.warnings()).contains("in line 3.", "save it");
    }

    @Test
    void choosesASheet() throws IOException {
        Saved file = new Saved(workbook("", "", "x¶1", "x¶2"));
        assertThat(file.numbers("x")).containsExactly(1.0);
        assertThat(file.warnings()).contains("\"Lot 1\" and \"Lot 2\"", "--sheet");
        for (String name : List.of("lot 2", "3")) {
            file.sheet = name;
            assertThat(file.numbers("x")).containsExactly(2.0);
        }
        file.sheet = "Lot 9";
        assertThatThrownBy(file::names).hasMessageContaining("Choose from \"Lot 0\"");
        Saved text = Saved.of("x¶1");
        text.sheet = "1";
        assertThatThrownBy(text::names).hasMessageContaining("no workbook");
    }

    @Test
    void refusesAWorkbookThatIsTooLargeOrLargerThanItSays() throws IOException {
        byte[] bytes = workbook("", "x¶1");
        int statedSize = new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(statedSize, 600_000_000);
        assertThatThrownBy(new Saved(bytes)::names).hasMessageContaining("limit of 500 MB");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(statedSize, 10);
        assertThatThrownBy(new Saved(bytes)::names).hasMessageContaining("cannot be read");
    }
}
