package org.robustseq.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryRowsTest {
    /** In R, a has the mean 12.5, sd 0.2811 and sum 75; b has 12.2617 and 0.4606; both have 12.3808 and 0.3844. */
    private static final Map<Character, List<Double>> LOTS = Map.of(
            'a', List.of(12.51, 12.0, 12.85, 12.63, 12.55, 12.46),
            'b', List.of(12.68, 11.77, 12.55, 12.54, 11.59, 12.44));

    /** Each {a:FORM} stands for a row of that form for each value of a lot, with its number for N and itself for X. */
    private static Saved file(String form) {
        int[] row = {0};
        return Saved.of(Pattern.compile("\\{(.):([^}]*)}")
                .matcher(form)
                .replaceAll(lot -> LOTS.get(lot.group(1).charAt(0)).stream()
                        .map(value -> lot.group(2).replace("N", "" + ++row[0]).replace("X", "" + value))
                        .collect(Collectors.joining("¶"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,x¶{a:N,X}¶{b:N,X}¶Mean,12.381¶Std. Dev.,0.384¶% RSD,3.1¶95% CI,0.24¶Analyst: Kim | lines 14-18
            s,x¶{a:SN,X}¶{b:SN,X}¶¶Statistics¶n,12¶Average (mg),12.38¶CV%,3.10¶Min,11.59¶Max,12.85 | lines 15-20
            s,x¶{a:SN,X}¶{b:SN,X}¶¶Statistic,Value¶Mean,12.38¶SEM,0.11             | lines 15-17
            s,x¶{a:SN,X}¶{b:SN,X}¶Mean,13.1¶SD,0.9                                 | lines 14-15
            n,x¶{a:N,X}¶{b:N,X}¶count,12¶mean,12.380833¶25%,12.33¶max,12.85        | lines 14-17
            s,x¶{a:SN,X}¶{b:SN,X}¶Mean,12.38¶2SD,0.77¶95% CI,0.24                  | lines 14-16
            s,x¶{a:SN,X}¶{b:SN,X}¶Mean ± SD,12.38 ± 0.38                           | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶SD,0.384                                         | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶Median,12.525                                    | line 14
            s,x¶{a:SN,X mg}¶{b:SN,X mg}¶Mean,12.38 mg¶RSD,3.1%                     | lines 14-15
            s,x¶{a:SN,X}¶{b:SN,X}¶,¶,12.381¶,0.384                                 | lines 15-16
            s,x¶{a:SN,X}¶{b:SN,X}¶,12.381                                          | line 14
            n,x¶{a:N,X}¶{b:N,X}¶,148.57                                            | line 14
            x¶{a:X}¶{b:X}¶¶12.38¶0.38¶3.1                                          | lines 15-17
            x¶{a:X}¶{b:X}¶12.3808¶0.384                                           | lines 14-15
            x,note¶{a:X,}¶{b:X,}¶12.381,mean¶0.384,sd                              | lines 14-15
            s,x¶{a:SN,X}¶{b:SN,X}¶平均,12.38¶標準偏差,0.38                           | lines 14-15
            n,x¶{a:N,X}¶{b:N,X}¶Media,12.38¶Desv. Est.,0.38¶%CV,3.1                | lines 14-16
            s,x¶{a:SN,X}¶{b:SN,X}¶Итого,148.57                                     | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶Min,11.59¶Max,12.85                              | lines 14-15
            lot,n,x¶{a:A,N,X}¶A Ergebnis,,75¶{b:B,N,X}¶B Ergebnis,,73.57           | lines 8 and 15
            n x¶{a:N X}¶{b:N X}¶Mean 12.381¶Std. Dev. 0.384                        | lines 14-15
            lot,n,x¶{a:A,N,X}¶A,Mean,12.5¶A,SD,0.28¶{b:B,N,X}¶B,Mean,12.26¶B,SD,0.46 | lines 8-9 and 16-17
            lot,n,x¶{a:A,N,X}¶{b:B,N,X}¶A,Mean,12.5¶B,Mean,12.26                   | lines 14-15
            lot,s,x¶{a:1,SN,X}¶1,Mean,12.50¶{b:2,SN,X}¶2,Mean,12.26                | lines 8 and 15
            lot,x¶{a:A,X}¶Mean,12.5¶{b:B,X}¶Mean,12.26¶Grand mean,12.38            | lines 8 and 15-16
            lot,x¶{a:A,X}¶A Total,75¶{b:B,X}¶B Total,73.57¶Grand Total,148.57      | lines 8 and 15-16
            lot,x¶{a:A,X}¶{b:B,X}¶Mean A,12.50¶Mean B,12.26                        | lines 14-15
            lot,x¶{a:A,X}¶Mean,12.5¶SD,0.28¶{b:Max,X}¶Mean,12.26¶SD,0.46           | lines 8-9 and 16-17
            lot,n,x¶{a:A,N,X}¶A,,12.5¶A,,0.28¶{b:B,N,X}¶B,,12.26¶B,,0.46           | lines 8-9 and 16-17
            lot,n,x¶{a:A,N,X}¶,,12.50¶¶{b:B,N,X}¶,,12.26                           | lines 8 and 16
            lot,n,x¶{a:A,N,X}¶A,,12.5¶{b:B,N,X}¶B,,12.262                          | lines 8 and 15
            """)
    void skipsWhatIsProved(String form, String lines) {
        Saved file = file(form);
        assertThat(file.numbers("x"))
                .isEqualTo(Stream.of('a', 'b')
                        .flatMap(lot -> LOTS.get(lot).stream())
                        .toList());
        assertThat(file.warnings()).contains("were skipped, in " + lines + ".").doesNotContain("read as a measurement");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s,x¶{a:SN,X}¶{b:SN,X}¶,12.38                          | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶¶,11.9                          | line 15
            s,x¶{a:SN,X}¶{b:SN,X}¶Mean,11.9                       | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶Mean,12.381¶Blank,0.2           | line 15
            s,x¶{a:SN,X}¶{b:SN,X}¶MW,12.38                        | line 14
            s,x¶{a:SN,X}¶{b:SN,X}¶QC,12.38                        | line 14
            s,x¶Mean,12.38¶{a:SN,X}¶{b:SN,X}                      | line 2
            s,x¶{a:SN,X}¶{b:SN,X}¶QC,12.1                         |
            s,x¶{a:SN,X}¶{b:SN,X}¶S13,12.38                       |
            x¶{a:X}¶{b:X}¶12.38                                   |
            s,x¶{a:SN,X}¶{b:SN,X}¶Max,12.85                       |
            s,x¶{a:SN,X}¶{b:SN,X}¶Total protein,12.1              |
            s,x,note¶{a:SN,X,}¶{b:SN,X,}¶S13,12.1,average         |
            s,x¶{a:Low,X}¶{b:Average,X}¶Average,12.4              |
            """)
    void keepsWhatMayBeAMeasurement(String form, String doubted) {
        Saved file = file(form);
        assertThat(file.numbers("x")).hasSize(13);
        if (doubted == null) {
            assertThat(file.warnings()).isEmpty();
        } else {
            assertThat(file.warnings()).contains("read as a measurement, in " + doubted + ".");
        }
    }

    @Test
    void keepsAGroupNamedAverageThatLiesBetweenItsNeighbours() {
        Saved file = Saved.of("a,y,x¶g,6,4.8¶low,5,4.3¶Average,7,4.5¶g,5,6.3¶low,5,5.2¶Average,8,5.3¶"
                + "g,5,6.8¶low,,3.6¶Average,2,5.6¶g,6,4.0¶low,5,6.6¶Average,,5.4");
        assertThat(file.numbers("x")).hasSize(12);
    }

    @Test
    void keepsMeasurementsThatHaveStatisticsBesideThem() {
        assertThat(file("s,x,what,value¶{a:SN,X,,}¶S7,12.4,Mean,12.5¶S8,12.6,SD,0.24")
                        .numbers("x"))
                .hasSize(8)
                .endsWith(12.4, 12.6);
        assertThat(file("s,x,,¶R1,12.4,n,10¶R2,12.6,Max,12.85¶R3,12.3,Mean,12.5¶R4,12.7,SD,0.23¶{a:SN,X,,}")
                        .numbers("x"))
                .hasSize(10)
                .startsWith(12.4, 12.6, 12.3, 12.7);
    }

    /** The first six have the mean 20, and a relative standard deviation of 20%. */
    @Test
    void keepsARoundedReadingThatRepeatsAndHappensToEqualTwoStatistics() {
        Saved file = Saved.of("x¶18.0¶26.0¶14.0¶20.0¶20.0¶22.0¶" + "20.0¶".repeat(5) + "18.0¶20.0");
        assertThat(file.numbers("x")).hasSize(13);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void searchesALargeTableOnAHint() {
        String rows = "s,x¶" + "A,1.5¶B,2.5¶".repeat(6000);
        assertThat(Saved.of(rows + "Mean,2.0").numbers("x")).hasSize(12_000);
        assertThatThrownBy(Saved.of(rows + "s,x¶C,1")::names).hasMessageContaining("2-12001 and 12003");
    }

    /** Coarse values, awkward labels, gaps and empty cells give chance every opportunity. */
    @Property(seed = "5", tries = 200, shrinking = ShrinkingMode.OFF)
    void aCleanTableLosesNoRowAndGetsNoWarning(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> labels = List.of("A", "Max", "Min", "SD", "N", "Std 1", "SE", "Total protein", "Media", "low");
        int decimals = random.nextInt(3);
        int block = 1 + random.nextInt(6);
        boolean gaps = random.nextInt(4) == 0;
        int kind = random.nextInt(4);
        StringBuilder text = new StringBuilder(kind == 0 ? "x" : "a,x");
        List<Double> values = new ArrayList<>();
        for (int row = 0, rows = 3 + random.nextInt(30); row < rows; row++) {
            String cell = String.format(Locale.ROOT, "%." + decimals + "f", 10 + 2 * random.nextGaussian());
            boolean missing = kind > 0 && row > 0 && random.nextInt(12) == 0;
            String label = kind == 1
                    ? row + 1 + ","
                    : kind == 2 ? "S" + row + "," : labels.get(row / block % labels.size()) + ",";
            text.append(gaps && random.nextInt(8) == 0 ? "¶¶" : "¶")
                    .append(kind == 0 ? "" : label)
                    .append(missing ? "" : cell);
            values.add(missing ? Double.NaN : Double.parseDouble(cell));
        }
        Saved file = Saved.of(text.toString());
        assertThat(file.numbers("x")).as(text.toString()).isEqualTo(values);
        assertThat(gaps ? "" : file.warnings()).as(text.toString()).isEmpty();
    }
}
