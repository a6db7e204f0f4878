package org.pivotlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayeringTest {
    private static final List<String> LAYERS = Stream.of(
                    "math", "problem", "method", "io", "lesson", "export", "state", "ui", "cli")
            .map(layer -> "org.pivotlab." + layer + "..")
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importPackages("org.pivotlab")
            .that(DescribedPredicate.describe("source", type -> Files.exists(sourceOf(type))));

    private static Path sourceOf(JavaClass type) {
        return Path.of("src/main/java", type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java");
    }

    @Test
    void importsPointToEarlierLayersOnly() {
        for (int k = 0; k < LAYERS.size() - 1; k++) {
            String[] later = LAYERS.subList(k + 1, LAYERS.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(k))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void onlyTheStateAndTheWindowUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.pivotlab.state..", "org.pivotlab.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void theStateUsesOnlyPropertiesAndCollections() {
        noClasses()
                .that()
                .resideInAPackage("org.pivotlab.state..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("javafx\\.(?!beans|collections).*")
                .check(SOURCE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "internal.transportation",
                "internal.interior",
                "simplex",
                "revised",
                "elimination",
                "gub",
                "leontief",
                "bulavskii",
                "decomposition",
                "internal.branching",
                "internal.gomory"
            })
    void eachMethodHasAnAlgorithmThatKnowsNothingOfTheBoard(String method) {
        noClasses()
                .that()
                .haveNameMatching("org\\.pivotlab\\.method\\." + method + "\\.\\w+Algorithm(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(\\.method\\.board\\..*|Step|Narration|Questions|Tables|Names)")
                .check(SOURCE);
    }

    @Test
    void noMethodLooksAnotherUpInTheRegistry() {
        noClasses()
                .that()
                .resideInAPackage("org.pivotlab.method.*")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Methods")
                .check(SOURCE);
    }

    @Test
    void aClassNameIsUsedOnce() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(SOURCE.stream()
                        .map(type -> sourceOf(type).resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    @Test
    void theCheckerSharesNoCodeWithTheConversionThatMethodsUse() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Checker")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(StandardForm|Standardizer).*")
                .check(SOURCE);
    }

    /** The others write only in the program's own folder. */
    @Test
    void everyFileForTheUserIsWrittenThroughTheGuard() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(OutputGuard|TextFiles|Recovery|PropertiesFile|HandWork|FailureLog|ClassArchive)")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it writes a file",
                        call -> call.getTarget()
                                .getFullName()
                                .matches(".*Files\\.(write|newOutputStream|newBufferedWriter|copy|move).*")))
                .check(SOURCE);
    }
}
