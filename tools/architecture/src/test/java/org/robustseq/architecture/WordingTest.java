package org.robustseq.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustseq.cli.command.Commands;
import org.robustseq.cli.command.HelpPages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the dialogs, {@code --help} and the manual to the Wording classes of the analysis. */
class WordingTest {
    private static final String LABEL = "_LABEL";
    private static final String HELP = "_HELP";

    private record Wording(String label, String help) {}

    private static final List<Wording> WORDINGS = ArchitectureTest.PRODUCT.stream()
            .filter(type -> type.getName().matches("org\\.robustseq\\.analysis\\..*Wording"))
            .map(JavaClass::reflect)
            .flatMap(type -> Arrays.stream(type.getFields()))
            .filter(field -> field.getName().endsWith(HELP))
            .map(WordingTest::wording)
            .toList();

    private static final List<Manual.Row> MANUAL = Manual.options();

    private static Wording wording(Field help) {
        try {
            Field label = help.getDeclaringClass().getField(help.getName().replace(HELP, LABEL));
            return new Wording((String) label.get(null), (String) help.get(null));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(help + " has no label.", e);
        }
    }

    private static List<JavaAnnotation<JavaField>> annotations(String type) {
        return ArchitectureTest.PRODUCT.stream()
                .flatMap(owner -> owner.getFields().stream())
                .flatMap(field -> field.tryGetAnnotationOfType(type).stream())
                .toList();
    }

    private static String text(JavaAnnotation<?> annotation, String property) {
        return (String) annotation.get(property).orElse("");
    }

    /** KNIME reads a description as XML, and picocli as a format. */
    @Test
    void eachOptionHasOneDescriptionThatEveryHostCanShow() {
        assertThat(WORDINGS)
                .extracting(Wording::help)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allSatisfy(help -> assertThat(help).endsWith(".").doesNotContain("<", "&", "%", "|"));
    }

    @Test
    void theDialogsShowJustTheseWords() {
        assertThat(annotations("org.knime.node.parameters.Widget"))
                .extracting(widget -> new Wording(text(widget, "title"), text(widget, "description")))
                .hasSameElementsAs(WORDINGS);
    }

    @Test
    void everyChoiceIsDescribed() {
        assertThat(annotations("org.knime.node.parameters.widget.choices.Label"))
                .isNotEmpty()
                .allSatisfy(choice -> assertThat(text(choice, "description"))
                        .as(choice.getOwner().getFullName())
                        .isNotEmpty());
    }

    @Test
    void theManualHasEachOptionOnce() {
        assertThat(MANUAL)
                .extracting(row -> new Wording(row.label(), row.meaning()))
                .containsExactlyInAnyOrderElementsOf(WORDINGS);
    }

    @Test
    void theManualNamesNoFlagThatIsGone() {
        List<String> flags = commands()
                .flatMap(command -> flagsOf(command).stream())
                .map(OptionSpec::longestName)
                .toList();
        assertThat(MANUAL)
                .filteredOn(row -> !row.flag().isEmpty())
                .allSatisfy(row -> assertThat(row.flag().split(" ", -1)[0]).isIn(flags));
    }

    static Stream<String> commands() {
        return Commands.NAMES.stream();
    }

    /** A flag's description may go on, in a second string, with what only the command line needs. */
    @ParameterizedTest
    @MethodSource("commands")
    void aFlagHasItsOptionsWordsInTheHelpAndARowWithinReachOfTheNodesPage(String command) {
        String page = withoutSpace(HelpPages.of(Commands.parser(command)));
        assertThat(flagsOf(command)).isNotEmpty().allSatisfy(flag -> {
            String help = flag.description()[0];
            assertThat(page).contains(withoutSpace(help));
            assertThat(MANUAL)
                    .filteredOn(row -> row.meaning().equals(help))
                    .as("the manual's row for %s: %s", flag.longestName(), help)
                    .singleElement()
                    .satisfies(row -> {
                        assertThat(row.flag()).containsPattern(Pattern.quote(flag.longestName()) + "(?![\\w-])");
                        assertThat(row.page()).isIn(Manual.pagesOf(command));
                        if (flag.getValue() != null && !flag.typeInfo().isBoolean()) {
                            assertThat(plain(row.byDefault()))
                                    .contains(plain(String.valueOf((Object) flag.getValue())));
                        }
                    });
        });
    }

    /** All but the flags for reading a file and writing the result, which no dialog has: a further file is a port there. */
    private static List<OptionSpec> flagsOf(String command) {
        CommandSpec spec = Commands.parser(command).getCommandSpec();
        List<OptionSpec> forFiles = Stream.of("reading", "output")
                .flatMap(mixin -> Objects.requireNonNull(spec.mixins().get(mixin)).options().stream())
                .toList();
        return spec.options().stream()
                .filter(flag -> !forFiles.contains(flag) && !flag.type().equals(Path.class))
                .toList();
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("\\s", "");
    }

    /** Makes "Three-stage" of THREE_STAGE alike, and "10,000" of 10000.0. */
    private static String plain(String value) {
        return value.toLowerCase(Locale.ROOT).replaceAll("\\.0$|[^a-z0-9.]", "");
    }
}
