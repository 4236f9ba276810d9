package org.robustseq.cli.read;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.InvalidInputException;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x¶1,5¶2¶3,25",
                "x;¶1,5;¶2;¶3,25;¶;¶",
                "\"x\";¶1.5¶2¶3.25",
                "x,¶1.5,¶2,¶3.25,¶,¶",
                "¶¶x¶1.5¶2¶3.25¶¶ ¶",
                "x¶\"1,5\"¶\"2\"¶\"3,25\"",
                "sep=:¶a:x¶A:1.5¶B:2¶C:3.25",
                "lot;who;x¶A;Kim;1,5¶B;Lee;2¶C;Kim;3,25",
                "a, mm;x¶1,5;1,5¶2,5;2¶3,5;3,25",
                "tags;more,x¶a;b,1.5¶c;d,2¶e;f,3.25",
                "x¶1,5¶¶ ¶2¶3,25",
                "lot   x¶A   1.5¶ B  2 ¶\"C D\" 3.25",
                "lot x¶A 1,5¶B 2¶C 3,25",
                "a,x¶Total,1.5¶B,2¶Total,3.25",
                "a,x¶A,1.5¶Mean,2¶Mean,3.25",
                "a,x¶Kim,1.5¶Lee,2¶Max,3.25",
                "a|x¶A|1.5¶B|2¶C|3.25",
                "a , x¶ \"A, B\" , 1.5¶B,\u00A02 ¶C,3.25\0",
                "a,x¶\"two¶lines\",1.5¶¶,¶5\" pipe,2¶C,3.25¶\32",
                "x,2025¶1.5,7¶2,8¶3.25,9"
            })
    void readsTheSameColumnWithoutAWord(String text) {
        Saved file = Saved.of(text);
        assertThat(file.numbers("x")).containsExactly(1.5, 2.0, 3.25);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Widths¶¶x¶1,5¶2¶3,25                                   | Line 3 was taken as the header
            Widths;;¶;;¶a;b;x¶A;1;1,5¶B;2;2¶C;3;3,25               | Line 3 was taken as the header
            Lab 3, March, night¶a,x¶A,1.5¶B,2¶C,3.25               | Line 2 was taken as the header
            Widths, March¶¶x¶1,5¶2¶3,25                            | Line 3 was taken as the header
            Lab 3, March¶a;x¶A;1,5¶B;2¶C;3,25                      | Line 2 was taken as the header
            '# by hand, twice¶a,x¶A,1.5¶B,2¶C,3.25'                | Line 2 was taken as the header
            Rows,3¶¶a,x¶A,1.5¶B,2¶C,3.25                           | Line 3 was taken as the header
            Left,,Right¶a,b,x¶1,1,1.5¶2,2,2¶3,3,3.25               | Line 2 was taken as the header
            Lab report¶x¶1,5¶2¶3,25                                | Line 2 was taken as the header
            Report¶Operator: Kim¶x¶1.5¶2¶3.25                      | Line 3 was taken as the header
            Lab report;¶x¶1,5;¶2;¶3,25;                            | Line 2 was taken as the header
            Operator;Kim¶x;¶1,5;¶2;¶3,25;                          | Line 2 was taken as the header
            Run;12¶x¶1.5¶2¶3.25                                    | Line 2 was taken as the header
            Run,12¶w,x¶1,1.5¶2,2¶3,3.25                            | Line 2 was taken as the header
            Widths¶x,2025,2026¶1.5,7,1¶2,8,4¶3.25,9,2              | Line 2 was taken as the header
            a,x¶A,1.5¶B,2¶C,3.25¶Mean,2.3                          | skipped, in line 5
            a,x¶A,1.5¶B,2¶C,3.25¶Total,8.15                        | skipped, in line 5
            w,x¶1,1.5¶2,2¶3,3.25¶Total,0.5                         | skipped, in line 5
            x,note¶1.5,ok¶2¶3.25,ok                                | 1 row with fewer cells
            a,x¶A,1.5¶B,2¶C,3.25¶Total,6.75                        | skipped, in line 5
            a;x¶A;1,5¶B;2¶C;3,25¶;¶Mittelwert:;2,25¶SD;0,9         | skipped, in lines 6-7
            Device:,XR-7¶Date:,2026-03-04¶a,x¶A,1.5¶B,2¶C,3.25     | Line 3 was taken as the header
            x,note¶1.5,ok¶2,5,¶3.25,ok                             | more commas than the header, in line 3
            a,x,¶A,1.5,¶B,2,5¶C,3.25,                              | beyond the header
            x,x,x (#1)¶1.5,7,1¶2,8,2¶3.25,9,3                      | Several columns are named "x"
            """)
    void saysWhatItPresumed(String text, String warning) {
        Saved file = Saved.of(text);
        assertThat(file.numbers("x")).containsExactly(1.5, 2.0, 3.25);
        assertThat(file.warnings()).contains(warning);
    }

    @Test
    void takesTheHeaderThatTheUserPointsTo() {
        String text = "Widths¶x¶1¶2¶3";
        assertThatThrownBy(() -> Saved.of(text).numbers("Widths"))
                .hasMessageContainingAll("\"x\" in row 1", "--header-line 2");
        assertThat(Saved.of(text).askedFor("X").names()).containsExactly("x");
        assertThat(Saved.of("2025,2026¶1.5,2¶3,4").askedFor("2026").numbers("2026"))
                .containsExactly(2.0, 4.0);
        Saved file = Saved.of(text);
        file.headerLine = 2;
        assertThat(file.numbers("x")).containsExactly(1.0, 2.0, 3.0);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;note¶1,5¶2,5¶3,5;odd¶4,5", "x,note¶1.5¶2.5¶3.5¶4.5", "x, note¶1.5¶2.5¶3.5¶4.5"})
    void findsTheSeparatorFromANameWhereRowsLeaveItOut(String text) {
        assertThat(Saved.of(text).askedFor("x").numbers("x")).containsExactly(1.5, 2.5, 3.5, 4.5);
    }

    @Test
    void neverTakesAWordInTheDataForTheHeader() {
        assertThat(Saved.of("x,w,¶1.5,A,x¶2,3,y¶3,4,x").askedFor("x").numbers("x"))
                .containsExactly(1.5, 2.0, 3.0);
        assertThat(Saved.of("x¶n.d.¶1¶2¶3").names()).containsExactly("x");
        assertThat(Saved.of("a,x¶A,1¶¶B,n.d.¶C,2¶D,3").names()).containsExactly("a", "x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Net mass¶n.d.", "Net mass¶about 4.4", "Mass (g)¶broken", "Net mass¶¶<0.1", "x¶¶#DIV/0!"})
    void refusesAWordInTheFirstRowRatherThanTakeItsHeaderForATitle(String top) {
        String name = top.substring(0, top.indexOf('¶'));
        assertThatThrownBy(() -> Saved.of(top + "¶1¶2¶3¶4").numbers(name)).hasMessageContaining("in row 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025,2026¶1.5,7¶2,8                | 2025
            id,2025,2026¶A,1.5,7¶B,2,8         | 2025
            Scan¶400,450,500¶1.5,7,3¶2,8,1     | 400
            """)
    void takesNumbersThatCountOnForNames(String text, String name) {
        Saved file = Saved.of(text);
        assertThat(file.numbers(name)).containsExactly(1.5, 2.0);
        assertThat(file.warnings()).contains("was taken as the header");
        assertThat(Saved.of("1,2,3¶4,5,6¶7,8,9").numbers("Column 1")).containsExactly(1.0, 4.0, 7.0);
    }

    @Test
    void keepsAGroupNamedTotalAndWarnsOfATotalAboveNotes() {
        Saved group = Saved.of("a,x¶Free,70¶Bound,90¶Free,80¶Total,95");
        assertThat(group.numbers("x")).containsExactly(70.0, 90.0, 80.0, 95.0);
        assertThat(group.warnings()).contains("read as a measurement, in line 5");
        assertThat(Saved.of("a,x¶Low,1.5¶High,9.5¶Mean,4.2").numbers("x")).endsWith(4.2);
        Saved footer = Saved.of("a,x¶A,1¶B,3¶Mean,2¶Blank,0.1");
        assertThat(footer.numbers("x")).hasSize(4);
        assertThat(footer.warnings()).contains("read as a measurement, in line 4");
    }

    @Test
    void losesNoRowOfAFileWithoutHeader() {
        Saved file = Saved.of("A,1.5¶B,2¶C,3");
        assertThat(file.numbers("Column 2")).containsExactly(1.5, 2.0, 3.0);
        assertThat(file.warnings()).contains("no header");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5¶2,25|Column 1", "Länge, mm¶1,5¶2,25|Länge, mm", "Länge (a,b)¶1,5¶2,25|Länge (a,b)"})
    void warnsWhereCommasMayBeDecimal(String text, String name) {
        Saved file = Saved.of(text);
        assertThat(file.names()).hasSize(2);
        assertThat(file.warnings()).contains("--separator none");
        file.separator = ReadOptions.NO_SEPARATOR;
        assertThat(file.numbers(name)).containsExactly(1.5, 2.25);
    }

    @Test
    void warnsWhereSpacesMaySeparateThousands() {
        Saved file = Saved.of("Mass kg¶1 200¶2 300");
        assertThat(file.askedFor("Mass kg").numbers("Mass kg")).containsExactly(1200.0, 2300.0);
        assertThat(file.warnings()).isEmpty();
        assertThat(file.askedFor("Mass").numbers("Mass")).containsExactly(1.0, 2.0);
        assertThat(file.warnings()).contains("--separator none");
    }

    @Test
    void takesCommasAsDecimalWhereANameOrAWholeNumberShowsIt() {
        assertThat(Saved.of("Länge, mm¶1,5¶2,25").askedFor("Länge, mm").names()).containsExactly("Länge, mm");
        assertThat(Saved.of("1,5¶2¶3,25").numbers("Column 1")).containsExactly(1.5, 2.0, 3.25);
    }

    @Test
    void tellsAnEmptyLineFromAnEmptyCell() {
        Saved file = Saved.of("x¶1¶¶¶2¶\"\"¶¶¶");
        assertThat(file.numbers("x")).containsExactly(1.0, 2.0, NaN);
        assertThat(file.cells("x", (row, column) -> row.name()).get(1)).isEqualTo("row 2 (line 5)");
    }

    @Test
    void findsANameThatWrapsOrIsInCapitals() {
        assertThat(Saved.of("\"Mass \r¶(g)\",GRÖSSE¶1,2").names()).containsExactly("Mass (g)", "GRÖSSE");
        assertThat(Saved.of("Title¶GRÖSSE¶2").askedFor("Größe").numbers("Größe"))
                .containsExactly(2.0);
    }

    @Test
    void namesEveryColumnOnceAndDropsSpareSeparators() {
        assertThat(Saved.of("a,,a,a (#1),,¶1,2,3,4,,").names()).containsExactly("a", "Column 2", "a (#2)", "a (#1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,x¶A,1¶B,2,5¶C,3¶D,4        | Line 3 has 3 cells
            a,x¶A,1,5¶B,2,5              | Line 2 has 3 cells
            ¶ ¶,,¶                       | The file is empty
            <?xml version="1.0"?>¶<a/>   | XML
            [{"x": 1}]                   | JSON
            """)
    void refusesWhatIsNoTable(String text, String words) {
        assertThatThrownBy(Saved.of(text)::names)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void namesOtherKindsOfFile() {
        assertThatThrownBy(Saved.of("PK\3\4rest")::names).hasMessageContainingAll("workbook", "Save As");
        assertThatThrownBy(new Saved("\320\317\21\340rest".getBytes(ISO_8859_1))::names)
                .hasMessageContaining(".xls");
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(new Saved(noise)::names).hasMessageContaining("binary");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, Długość", "windows-1251, Ширина", "windows-31j, 表の幅", "GBK, 宽度"})
    void findsTheCodePageFromANameOrWarns(String charset, String name) {
        byte[] bytes = ("lot," + name + "\nA,1\n").getBytes(Charset.forName(charset));
        assertThat(new Saved(bytes).askedFor(name).names()).containsExactly("lot", name);
        Saved unaided = new Saved(bytes);
        assertThat(unaided.names()).doesNotContain(name);
        assertThat(unaided.warnings()).contains("--encoding");
        unaided.encoding = Charset.forName(charset);
        assertThat(unaided.names()).contains(name);
    }

    @Test
    void readsAStrayByteInUtf8UnlessTheUserInsists() {
        Saved file = new Saved("a,x\n\303\274,1\n\374,2\n".getBytes(ISO_8859_1));
        assertThat(file.texts("a")).containsExactly("ü", "ü");
        file.encoding = Charset.forName("UTF-8");
        assertThatThrownBy(file::names).hasMessageContaining("not valid UTF-8 at byte 10");
    }
}
