package org.robustseq.cli.read.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.robustseq.cli.read.bytes.Source;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.lines.Dialect;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.DecimalMark;

/** The short way for plain decimals must find what the way for any form finds, and what Java does. */
class NumberParserTest {
    private static final int CELLS = 2000;

    @Property(seed = "5", tries = 20, shrinking = ShrinkingMode.OFF)
    void numbersNearlyHalfwayBetweenTwoDoublesAreRoundedAsJavaRoundsThem(@ForAll long seed) {
        Random random = new Random(seed);
        PlainDecimal parser = new PlainDecimal();
        int taken = 0;
        for (int i = 0; i < CELLS; i++) {
            String text = nearlyHalfway(random);
            byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
            double value = parser.parse(bytes, 0, bytes.length, '.');
            if (!Double.isNaN(value)) {
                assertThat(value).as(text).isEqualTo(Double.parseDouble(text));
                taken++;
            }
        }
        assertThat(taken).isGreaterThan(CELLS / 2);
    }

    @Property(seed = "6", tries = 12, shrinking = ShrinkingMode.OFF)
    void bothWaysFindTheSameValueAndForm(@ForAll long seed, @ForAll DecimalMark mark) throws IOException {
        Random random = new Random(seed);
        List<Function<Random, String>> kinds = List.of(NumberParserTest::nearlyHalfway, NumberParserTest::typed);
        String lines = Stream.generate(() -> kinds.get(random.nextInt(2)).apply(random))
                .limit(CELLS)
                .map(cell -> random.nextBoolean() ? cell : cell.replace('.', ','))
                .collect(Collectors.joining("\n"));
        NumberParser either = new NumberParser();
        NumberParser plain = new NumberParser();
        try (Text text = new Text(Source.copyOf(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8))))) {
            Records records = new Records(text, new Dialect(';', 1, null));
            while (records.next()) {
                assertThat(form(either, either.parse(records.fields(), 0, mark)))
                        .as(records.fields().text(0))
                        .isEqualTo(form(plain, plain.parseAnyForm(records.fields(), 0, mark)));
            }
        }
    }

    private static List<Object> form(NumberParser parser, double value) {
        return Double.isFinite(value)
                ? List.of(value, parser.evidence(), parser.lastDigit(), parser.spelling())
                : List.of(value);
    }

    /** The midpoint of two doubles, often beside a power of two, cut to 16 to 19 digits. */
    private static String nearlyHalfway(Random random) {
        double fraction = random.nextInt(4) == 0 ? 1 + (random.nextInt(9) - 4) * 0x1p-53 : 1 + random.nextDouble();
        double value = Math.scalb(random.nextBoolean() ? fraction : -fraction, random.nextInt(66) - 5);
        return new BigDecimal(value)
                .add(new BigDecimal(Math.ulp(value) / 2))
                .round(new MathContext(
                        16 + random.nextInt(4), random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN))
                .toPlainString();
    }

    private static String typed(Random random) {
        String keys = "000112345678999..,-+e '";
        return random.ints(1 + random.nextInt(8), 0, keys.length())
                .mapToObj(key -> keys.substring(key, key + 1))
                .collect(Collectors.joining("", random.nextInt(3) == 0 ? "-" : "", ""));
    }
}
