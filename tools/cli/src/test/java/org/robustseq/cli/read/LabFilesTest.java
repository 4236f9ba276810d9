package org.robustseq.cli.read;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.cli.read.options.LineRange;

/** The forms that instruments, R and Python give a table. */
class LabFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,x¶A,1.5¶#B,9¶# again, "twice¶C,2¶// end¶D,3.25        | Comments were skipped, in lines 3-4 and 6
            n,x¶1,1.5¶#2,9¶3,2¶4,3.25                               | Comments were skipped, in line 3
            `# x y¶1.5 1¶2 2¶3.25 3`                                | without the #
            `#x,y¶1.5,1¶2,2¶3.25,3`                                 | without the #
            `#\tx\ty¶1.5\t1¶2\t2¶3.25\t3`                           | without the #
            `# run 7¶# x y¶# mg degC¶1.5 1¶2 2¶3.25 3`              | Line 2 was taken as the header
            `# a;x¶A;1,5¶B;2¶C;3,25`                                | without the #
            `#x¶1.5¶2¶3.25`                                         | without the #
            a,x¶,mg¶A,1.5¶B,2¶C,3.25                                | units beneath the header were skipped, in line 2
            Sample ID,x¶id,µg/L¶A,1.5¶B,2¶C,3.25                    | units beneath the header were skipped, in line 2
            t;x¶[s];[furlong]¶1;1,5¶2;2¶3;3,25                      | units beneath the header were skipped, in line 2
            a,x¶Units,widgets¶,Avg¶A,1.5¶B,2¶C,3.25                 | units beneath the header were skipped, in lines 2-3
            x¶(mm)¶1.5¶2¶3.25                                       | units beneath the header were skipped, in line 2
            a x t¶mg degC¶A 1.5 20¶B 2 21¶C 3.25 22                 | units beneath the header were skipped, in line 2
            a,x¶A,1.5 mg¶B,2 mg¶C,3.25mg                            | numbers in "mg", from lines 2-4
            a;x¶A;1,5 %¶B;2 %¶C;3,25 %                              | numbers in "%"
            x¶1,5 µm¶2 μm¶3,25 µm                                   | numbers in "μm"
            net x¶1.5 g¶2 g¶3.25 g                                  | numbers in "g"
            a,x¶A,$1.50¶B,$2¶C,$3.25                                | numbers in "$"
            a,x¶A,1.5 widgets¶B,2 widgets¶C,3.25 widgets            | numbers in "widgets"
            a,x¶A,+   1.5 g¶B,+   2.0 g¶C,+   3.25 g                | numbers in "g"
            "x" "y"¶"1" 1.5 7¶"2" 2 8¶"3" 3.25 9                    | index of the rows
            "x"¶"1" 1.5¶"2" 2¶"5" 3.25                              | index of the rows
            "lot"\t"x"¶"S1"\t"A"\t1.5¶"S2"\t"A"\t2¶"S3"\t"B"\t3.25  | index of the rows
            "y","x"¶"1",7,1.5¶"2",8,2¶"3",9,3.25                    | index of the rows
            y x¶1 7 1.5¶2 8 2¶3 9 3.25                              | index of the rows
            a,x¶A,1.5¶",2¶",3.25                                    | quote (") that encloses no cell was read as part of the text, in lines 3-4
            a,b,x¶A,B,1.5¶",",2¶",",3.25                            | in lines 3-4
            x,a¶1.5,A¶2,"¶3.25,"                                    | in lines 3-4
            x,a¶1.5,"A¶2,B¶3.25,C"                                  | in line 2
            x,a¶1.5,A¶2,"B¶3.25,C                                   | in line 3
            x,a¶1.5,A¶2,"B"C¶3.25,C                                 | in line 3
            a  x¶-- ----¶A  1.5¶B  2¶C  3.25                        | Comments were skipped, in line 2
            """)
    void readsTheColumnAndSaysHow(String text, String warning) {
        Saved file = Saved.of(text);
        assertThat(file.numbers(text.startsWith("net") ? "net x" : "x")).containsExactly(1.5, 2.0, 3.25);
        assertThat(file.warnings()).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,x¶#1,1.5¶#2,2¶ctrl,3.25",
                "a,x¶#F00,1.5¶#0F0,2¶#00F,3.25",
                "a,x¶A,1.5¶#N/A,2¶#DIV/0!,3.25",
                "#,x¶1,1.5¶2,2¶3,3.25",
                "# of cells,x¶1,1.5¶2,2¶3,3.25",
                "x,note¶1.5,\"a¶b, c\"¶2,¶3.25,\"¶\"",
                "a,x¶A,+  1.5¶B,0.2D+01¶C,32.5d-1",
                "x¶+   1.5¶+   2.0¶+   3.25",
                "Sample ID      x   t¶Lot A        1.5  20¶Lot B        2    21¶control      3.25 22",
                "when                    x¶2026-03-04 12:00:00   1.5¶2026-03-04 12:10:00     2¶2026-03-04 12:20:00  3.25"
            })
    void readsWithoutAWord(String text) {
        Saved file = Saved.of(text);
        assertThat(file.numbers("x")).containsExactly(1.5, 2.0, 3.25);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run     x   t¶  1   1.5  20¶  2        21¶  3  -3.2    ",
                "run  x     t¶1    1.5   20¶2          21¶3    -3.2  22",
                "lot      x (g)   t¶Zürich     1.5  20¶Genève          21¶Bern      -3.2  22",
                "a   x         t¶A   +   1.5  20¶B            21¶C   -   3.2  22",
                "      x   t¶0   1.5  20¶1        21¶2  -3.2  22"
            })
    void takesABlankPlaceAsMissing(String text) {
        Saved file = Saved.of(text);
        assertThat(file.numbers(text.contains("(g)") ? "x (g)" : "x")).containsExactly(1.5, NaN, -3.2);
        assertThat(file.numbers("t")).startsWith(20.0, 21.0);
        assertThat(file.warnings()).contains("blank place was taken as missing, in line");
    }

    @Test
    void keepsTheSignThatStandsApartInAlignedColumns() {
        assertThat(Saved.of("n  x¶1  -   1.5¶2  -  12.5").numbers("x")).containsExactly(-1.5, -12.5);
    }

    @Test
    void findsABlankPlaceFarBelowTheFirstLines() {
        Saved file = Saved.of("run     x   t¶" + "  1   1.5  20¶".repeat(300) + "  2        21");
        assertThat(file.numbers("x")).endsWith(1.5, NaN);
        assertThat(file.numbers("t")).endsWith(21.0);
    }

    @Test
    void takesAStarOrAPointAsMissingAmongNumbersOnly() {
        Saved file = Saved.of("flag,x¶*,1¶,*¶*,.¶,*¶,2");
        assertThat(file.texts("flag")).containsExactly("*", null, "*", null, null);
        assertThat(file.warnings()).isEmpty();
        assertThat(file.numbers("x")).containsExactly(1.0, NaN, NaN, NaN, 2.0);
        assertThat(file.warnings()).contains("missing, in lines 3-5");
    }

    @Test
    void takesTheUsersWordAsMissing() {
        Saved file = Saved.of("a,x¶A,Undetermined¶B,23.5¶C,UNDETERMINED");
        assertThat(file.type("x")).isEqualTo(ColumnType.TEXT);
        file.missing = List.of("undetermined");
        assertThat(file.numbers("x")).containsExactly(NaN, 23.5, NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5 mg¶0.002 g¶3 mg", "1.5 mg¶2¶3 mg", "1.5¶2 mg¶3", "5%¶0.1¶20%"})
    void refusesMixedUnits(String cells) {
        assertThatThrownBy(() -> Saved.of("x¶" + cells).numbers("x")).hasMessageContainingAll("row 2", "one unit");
    }

    @Test
    void leavesLabelsThatLookLikeQuantities() {
        assertThat(Saved.of("well,x¶1A,1¶2A,2¶3A,3").type("well")).isEqualTo(ColumnType.TEXT);
        Saved file = Saved.of("dose,x¶5 mg,1¶1 g,2");
        file.group = "dose";
        assertThat(file.texts("dose")).containsExactly("5 mg", "1 g");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void handsReadingsBeyondALimitOverAsPlainText() {
        Saved file = Saved.of("a;x¶A;1.234,5 mg/L¶B;< 0,05 mg/L¶C;*¶D;≥300¶E;2,50 mg/L");
        assertThat(file.<Boolean>read(
                        table -> table.schema().require("column", "x").hasLimits()))
                .isTrue();
        assertThat(file.texts("x")).containsExactly("1234.5", "<0.05", null, ">300", "2.5");
        assertThatThrownBy(() -> Saved.of("a;x¶A;1.234¶B;<5").texts("x")).hasMessageContaining("--decimal");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",x¶0,1¶1,2|true", "Unnamed: 0,x¶7,1¶3,2|true", ",x¶A,1¶B,2|false", "n,x¶0,1¶1,2|false"})
    void marksTheIndexOfTheRows(String text, boolean index) {
        Saved file = Saved.of(text);
        assertThat(file.<Boolean>read(table -> table.schema().columns().get(0).isRowIndex()))
                .isEqualTo(index);
        assertThat(file.warnings().contains("index")).isEqualTo(index);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T07:05:09+02:00[Europe/Berlin]",
                " 07:05:09 +0200",
                " 07:05:09 UTC+2",
                "T01:35:09−03:30",
                " 10:35:09 GMT+5:30",
                "t05:05:09z"
            })
    void readsAnOffset(String time) {
        assertThat(Saved.of("when,x¶2026-03-04" + time + ",1").numbers("when"))
                .containsExactly((double) Instant.parse("2026-03-04T05:05:09Z").getEpochSecond());
    }

    @Test
    void skipsNulsAfterAnyEncoding() {
        Saved file = Saved.of("x¶1¶2¶" + "\0".repeat(9000));
        assertThat(file.numbers("x")).containsExactly(1.0, 2.0);
        assertThat(file.warnings()).contains("ends in 9,000 NUL bytes");
        assertThat(new Saved(("x\n1\n2" + "\0".repeat(40_001)).getBytes(UTF_16LE)).numbers("x"))
                .containsExactly(1.0, 2.0);
    }

    @Test
    void findsAByteThatIsNotUtf8FarBelowTheStart() {
        Saved file = new Saved(("a,x\n" + "plain,1\n".repeat(9000) + "\374,2\n").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(file.texts("a")).endsWith("ü");
        assertThat(file.warnings()).contains("Windows-1252");
    }

    @Test
    void readsDittoMarksBetweenSemicolons() {
        assertThat(Saved.of("a;x;note¶A;1,5;ok¶B;2,5;\"¶C;3,5;\"¶D;4,5;\"")
                        .askedFor("x")
                        .numbers("x"))
                .containsExactly(1.5, 2.5, 3.5, 4.5);
    }

    @Test
    void readsRowNamesOfRBeforeCommas() {
        assertThat(Saved.of("\"x\",\"t\"¶\"ann\",1.5,20¶\"bob\",2.5,21").numbers("x"))
                .containsExactly(1.5, 2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,x,note¶A,15,37,¶B,8,92,¶C,12,44,      | true
            a,x,who¶A,15,3,¶B,8,¶C,12,44,¶D,1,5,    | true
            a,x,comment¶A,15,37¶B,8,9¶C,12,44       | true
            a,x,y¶A,15,37,¶B,8,9,¶C,7,44,¶D,9,05,   | true
            a,x,y¶A,15,37¶B,8,92¶C,12,44            | false
            a,x,y¶A,15,7,¶B,8,92,¶C,12,144,         | false
            n,x¶1,37,¶2,92,¶3,44,                   | false
            """)
    void noticesNumbersThatAreCutInTwo(String text, boolean cut) {
        Saved file = Saved.of(text);
        file.numbers("x");
        assertThat(file.warnings().contains("cut in two")).isEqualTo(cut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Block,Median¶a,x¶A1,1¶A2,2¶¶Block,Count¶a,x¶A1,30¶A2,31   | 3-4 | 8-9
            a,x¶A,1¶B,2¶a,x¶C,30¶D,31                                 | 2-3 | 5-6
            Run,1¶a,x¶A,1¶B,2¶¶Run,2¶a,x¶C,30¶D,31                    | 3-4 | 8-9
            a,x¶A,1¶B,2¶¶Plate two¶well,t,x¶C,5,30¶D,6,31             | 2-3 | 7-8
            a;x¶;mg¶A;1¶B;2¶;¶x;t¶g;s¶30;1¶31;2                       | 3-4 | 8-9
            `# x t¶1 5¶2 6¶¶¶# x t¶30 5¶31 6`                         | 2-3 | 7-8
            """)
    void refusesSeveralTablesAndReadsEachByItsLines(String text, String first, String second) {
        Saved file = Saved.of(text).askedFor("x");
        assertThatThrownBy(file::names).hasMessageContainingAll("lines " + first + " and " + second, "--lines");
        file.lines = range(first);
        assertThat(file.numbers("x")).containsExactly(1.0, 2.0);
        file.lines = range(second);
        assertThat(file.numbers("x")).containsExactly(30.0, 31.0);
    }

    @Test
    void takesExactlyTheChosenLines() {
        Saved file = Saved.of("a,x¶A,1¶#B,9¶C,3¶Mean,2¶D,7");
        file.lines = range("3-5");
        assertThat(file.numbers("x")).containsExactly(9.0, 3.0, 2.0);
        assertThat(file.warnings()).isEmpty();
        file.lines = range("1-3");
        assertThatThrownBy(file::names).hasMessageContaining("Line 1 is the header");
        file.lines = range("20-30");
        assertThatThrownBy(file::names).hasMessageContaining("no row in lines 20-30");
    }

    private static LineRange range(String text) {
        return new LineRange(Long.parseLong(text.split("-")[0]), Long.parseLong(text.split("-")[1]));
    }
}
