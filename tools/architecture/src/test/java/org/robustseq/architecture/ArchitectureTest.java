package org.robustseq.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.output.OutputColumn;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

class ArchitectureTest {
    private static final String CORE = "org.robustseq.core..";
    private static final String ANALYSIS = "org.robustseq.analysis..";
    private static final String NODES = "org.robustseq.knime..";
    private static final String CLI = "org.robustseq.cli..";

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.robustseq");

    @Test
    void dataFlowsFromAHostThroughTheAnalysisToTheCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE)
                .layer("analysis")
                .definedBy(ANALYSIS)
                .layer("nodes")
                .definedBy(NODES)
                .layer("command line")
                .definedBy(CLI)
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("nodes")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("command line")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void onlyTheNodesKnowKnime() {
        noClasses()
                .that()
                .resideOutsideOfPackage(NODES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.knime..", "org.eclipse..", "org.osgi..")
                .check(PRODUCT);
    }

    @Test
    void knimesInternalPackagesStayInTwoFiles() {
        List<String> files = PRODUCT.stream()
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(used -> used.getTargetClass().getPackageName().startsWith("org.knime.core.webui")))
                .map(type -> type.getSourceCodeLocation().getSourceFileName())
                .distinct()
                .toList();
        assertThat(files).hasSizeBetween(1, 2);
    }

    @Test
    void theCoreKeepsItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.robustseq.core.internal..", "org.apache.commons.math3..", "org.apache.commons.rng..")
                .check(PRODUCT);
    }

    @Test
    void hostsTakeOnlyConstantsFromTheCoreAndRunNoneOfItsProcedures() {
        noClasses()
                .that()
                .resideInAnyPackage(NODES, CLI)
                .should()
                .callCodeUnitWhere(describe("a procedure of the core", call -> isProcedure(call.getTargetOwner())))
                .check(PRODUCT);
    }

    @Test
    void theNodesDoNoArithmetic() {
        noClasses()
                .that()
                .resideInAPackage(NODES)
                .should()
                .callCodeUnitWhere(describe(
                        "a mathematical function",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && !Set.of("min", "max", "toIntExact").contains(call.getName())))
                .check(PRODUCT);
    }

    @Test
    void hostsDefineNoColumns() {
        List<Class<?>> definitions = List.of(OutputColumn.class, TableLayout.class, TableDefinition.class);
        noClasses()
                .that()
                .resideInAnyPackage(NODES, CLI)
                .should()
                .callCodeUnitWhere(describe(
                        "the making of a table's definition",
                        call -> definitions.stream().anyMatch(call.getTargetOwner()::isEquivalentTo)
                                && call.getTarget()
                                        .resolveMember()
                                        .filter(ArchitectureTest::creates)
                                        .isPresent()))
                .check(PRODUCT);
    }

    @Test
    void flagsRestateNoDefault() {
        fields().that()
                .areAnnotatedWith("picocli.CommandLine$Option")
                .should()
                .notBeAnnotatedWith(describe(
                        "a default as text", annotation -> annotation.hasExplicitlyDeclaredProperty("defaultValue")))
                .check(PRODUCT);
    }

    @Test
    void runsShareNoStateAndWriteNoFiles() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage(CORE, ANALYSIS)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.File.*|java\\.nio\\.file\\..*|java\\.net\\..*")
                .check(PRODUCT);
    }

    @Test
    void thePackagesAboveTheCoreFormNoCycle() {
        slices().matching("org.robustseq.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        describe(
                                "the core",
                                (JavaClass type) -> type.getPackageName().startsWith("org.robustseq.core")),
                        describe("any class", (JavaClass type) -> true))
                .check(PRODUCT);
    }

    private static boolean isProcedure(JavaClass type) {
        return type.getPackageName().startsWith("org.robustseq.core")
                && !type.isEnum()
                && !type.isAssignableTo(Throwable.class)
                && !type.isEquivalentTo(InvalidInputException.Cell.class)
                && !type.isEquivalentTo(Execution.class);
    }

    private static boolean creates(JavaCodeUnit unit) {
        return unit.isConstructor() || unit.getModifiers().contains(JavaModifier.STATIC);
    }
}
