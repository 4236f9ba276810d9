package org.robustseq.cli.read;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.cli.read.options.DateOrder;
import org.robustseq.cli.read.options.DecimalMark;

class CellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,234.50      | 1234.5    | 1234.5
            1.234,5       | 1234.5    | 1234.5
            1 234,5       | 1234.5    | 1234.5
            1'234.5       | 1234.5    | 1234.5
            12,34,567.5   | 1234567.5 | 1234567.5
            1,23,456      | 123456    | 123456
            －１２．５         | -12.5     | -12.5
            1.234.567     | 1234567   | 1234567
            0,125         | 0.125     | 0.125
            1234,567      | 1234.567  | 1234.567
            −2,5E−3       | -0.0025   | -0.0025
            2.396E-1      | 0.2396    | 0.2396
            +.5           | 0.5       | 0.5
            12.0          | 12        | 12
            1E5           | 100000    | 1E5
            1E+05         | 100000    | 100000
            007           | 7         | 007
            9007199254740993 | 9007199254740992 | 9007199254740993
            -inf          | -Infinity | -inf
            """)
    void readsANumberAndSpellsItOneWay(String cell, double value, String spelling) {
        Saved file = Saved.of("a;x¶A;" + cell);
        assertThat(file.numbers("x")).containsExactly(value);
        assertThat(file.texts("x")).containsExactly(spelling);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4",
                "123,45,678",
                "1,234,56,789",
                "1.23.456",
                "1.2.3",
                "12 34",
                "1,234 567",
                "1d",
                "0x10",
                "1e",
                "-",
                "5%",
                "Na"
            })
    void refusesAWordAsANumberButKeepsItAsText(String word) {
        Saved file = Saved.of("a;x¶A;1¶B;" + word + "¶C;2");
        assertThat(file.type("x")).isEqualTo(ColumnType.NUMBER);
        assertThat(file.texts("x")).containsExactly("1", word, "2");
        assertThatThrownBy(() -> file.numbers("x")).hasMessageContaining("\"" + word + "\" in row 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "null", "NULL", "?", "#NV"})
    void knowsTheSpellingsOfMissing(String cell) {
        Saved file = Saved.of("a,x¶A,1¶B," + cell + "¶" + cell + ",2");
        assertThat(file.numbers("x")).containsExactly(1.0, NaN, 2.0);
        assertThat(file.texts("a")).containsExactly("A", "B", null);
    }

    @Test
    void letsTheLastCellOfAnotherColumnSettleTheMark() {
        String rows = "x;y¶" + "1.234;1¶".repeat(3000);
        assertThat(Saved.of(rows + "2;0,5").numbers("x")).startsWith(1234.0);
        assertThat(Saved.of(rows + "2;0.5").numbers("x")).startsWith(1.234);
        assertThat(Saved.of("x,y¶1.234,1").numbers("x")).containsExactly(1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;y¶1,234;1", "x,y¶\"1,234\",1", "x;y¶1.234;1", "x;y;a;b¶1,234;1;0.5;0,5"})
    void asksForTheMarkOnlyWhereItMatters(String text) {
        Saved file = Saved.of(text);
        assertThat(file.numbers("y")).containsExactly(1.0);
        assertThatThrownBy(() -> file.numbers("x")).hasMessageContaining("--decimal point or --decimal comma");
        file.decimalMark = DecimalMark.POINT;
        double withPoint = file.numbers("x").get(0);
        file.decimalMark = DecimalMark.COMMA;
        assertThat(new double[] {withPoint, file.numbers("x").get(0)}).containsExactlyInAnyOrder(1.234, 1234);
    }

    @Test
    void refusesASecondMarkAndWarnsOfAPresumedOne() {
        assertThatThrownBy(() -> Saved.of("a;x¶A;1.5¶B;2,5¶C;3.5").numbers("x"))
                .hasMessageContainingAll("\"2,5\" in row 2", "decimal point");
        Saved file = Saved.of("x¶987¶1.012");
        assertThat(file.numbers("x")).containsExactly(987.0, 1.012);
        assertThat(file.warnings()).contains("--decimal comma");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version;x¶1.2;1,5¶1.3;2¶1.4;3",
                "tags,x¶\"1,2\",1.5¶\"3,4\",2¶\"5,6\",3",
                "count,x¶\"1,200\",1.500¶\"3,400\",2.000¶\"5,600\",3.000",
                "day,x¶03/04/2026,1.5¶04/13/2026,2¶13/04/2026,3",
                "limit,x¶<0.1,1.5¶2,2¶Inf,3"
            })
    void isNotDisturbedByAnotherColumnsDoubts(String text) {
        Saved file = Saved.of(text);
        assertThat(file.numbers("x")).containsExactly(1.5, 2.0, 3.0);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void warnsWhereOneColumnGoesAgainstTheSeparatorsCustom() {
        Saved thousands = Saved.of("version;x¶1.2;1,500");
        assertThat(thousands.numbers("x")).containsExactly(1500.0);
        assertThat(thousands.warnings()).contains("read as thousands", "--decimal comma");
        Saved mixed = Saved.of("x;y¶1.5;2,5");
        assertThat(mixed.numbers("x")).containsExactly(1.5);
        assertThat(mixed.warnings()).contains("another column has a decimal comma");
        assertThatThrownBy(() -> Saved.of("x,y¶1.234,0.5¶\"2,5\",1.5").numbers("x"))
                .hasMessageContaining("--decimal point or --decimal comma");
    }

    @Test
    void warnsOfAFractionAmongHundredsBetweenCommas() {
        Saved file = Saved.of("small,x¶2,850¶1.125,1.070");
        assertThat(file.numbers("small")).containsExactly(2.0, 1.125);
        assertThat(file.warnings()).isEmpty();
        assertThat(file.numbers("x")).containsExactly(850.0, 1.07);
        assertThat(file.warnings()).contains("--decimal comma");
    }

    @Test
    void warnsWhereALabelMayHaveBeenTakenAsMissing() {
        Saved file = Saved.of("region,x¶EU,1¶NA,NA");
        file.numbers("x");
        assertThat(file.warnings()).isEmpty();
        assertThat(file.texts("region")).containsExactly("EU", null);
        assertThat(file.warnings()).contains("\"region\" has \"NA\", which was taken as missing");
    }

    @Test
    void warnsWhereTwoGroupsAreOneNumber() {
        Saved file = Saved.of("lot,x¶1.1,1¶1.10,2");
        assertThat(file.texts("lot")).containsExactly("1.1", "1.1");
        assertThat(file.warnings()).isEmpty();
        file.group = "lot";
        file.texts("lot");
        assertThat(file.warnings()).contains("both \"1.1\" and \"1.10\"");
    }

    @Test
    void typesColumnsByMostOfTheirCells() {
        Saved file = Saved.of("flag,label,empty,x¶WAHR,1,,1¶false,Low,,2¶NA,low,,3");
        assertThat(file.type("flag")).isEqualTo(ColumnType.BOOLEAN);
        assertThat(file.numbers("flag")).containsExactly(1.0, 0.0, NaN);
        assertThat(file.texts("flag")).containsExactly("true", "false", null);
        assertThat(file.type("empty")).isEqualTo(ColumnType.NUMBER);
        assertThat(file.type("label")).isEqualTo(ColumnType.TEXT);
        assertThat(file.warnings()).isEmpty();
        file.texts("label");
        assertThat(file.warnings()).contains("both \"Low\" and \"low\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-04                | 2026-03-04T00:00:00Z
            2026/3/4 7:05             | 2026-03-04T07:05:00Z
            2026-03-04T07:05:09+02:00 | 2026-03-04T05:05:09Z
            03.04.2026                | 2026-04-03T00:00:00Z
            13/04/2026                | 2026-04-13T00:00:00Z
            4/13/2026 12:30 AM        | 2026-04-13T00:30:00Z
            4/4/2026 1:30:00 pm       | 2026-04-04T13:30:00Z
            31-Jan-98                 | 1998-01-31T00:00:00Z
            March 4, 2026             | 2026-03-04T00:00:00Z
            4. 3. 2026                | 2026-03-04T00:00:00Z
            2026.03.04.               | 2026-03-04T00:00:00Z
            2026年3月4日                 | 2026-03-04T00:00:00Z
            9:30                      | 1970-01-01T09:30:00Z
            """)
    void readsADate(String cell, Instant instant) {
        assertThat(Saved.of("when;x¶" + cell + ";1").numbers("when"))
                .containsExactly((double) instant.getEpochSecond());
    }

    @Test
    void settlesTheDateOrderFromAllDatesOrAsks() {
        double april3 = (double) Instant.parse("2026-04-03T00:00:00Z").getEpochSecond();
        assertThat(Saved.of("a,b¶03/04/2026,13/04/2026").numbers("a")).containsExactly(april3);
        assertThat(Saved.of("a,b¶04/03/2026,04/13/2026").numbers("a")).containsExactly(april3);
        assertThat(Saved.of("a,b¶03/04/2026,04/13/2026¶13/04/2026,").numbers("a"))
                .startsWith(april3);
        assertThatThrownBy(() -> Saved.of("a¶13/04/2026¶04/13/2026").numbers("a"))
                .hasMessageContaining("--date-order");
        Saved open = Saved.of("a,x¶03/04/2026,1");
        assertThat(open.texts("a")).containsExactly("03/04/2026");
        assertThatThrownBy(() -> open.numbers("a")).hasMessageContainingAll("03/04/2026", "--date-order dmy");
        open.dateOrder = DateOrder.DMY;
        assertThat(open.numbers("a")).containsExactly(april3);
    }

    @Test
    void doubtsAShortYearAndRefusesADayThatNeverWas() {
        Saved file = Saved.of("a¶26/04/03");
        file.numbers("a");
        assertThat(file.warnings()).contains("--date-order ymd");
        assertThatThrownBy(() -> Saved.of("a¶2026-02-28¶2026-02-30").numbers("a"))
                .hasMessageContainingAll("2026-02-30", "not a valid date");
    }
}
