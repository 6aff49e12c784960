package org.blindfold.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of dependencies that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.blindfold");

    /** Each package may use only those before it. */
    private static final List<String> ORDER =
            List.of(("formula model rewrite tuning work bdd buddy order encode game automata solve reason uniform "
                            + "stationary knowledge deduction sat synthesis portfolio evaluate submodel check strategy "
                            + "evidence picture grammar input syntax logic json expand typing ispl export generate run draw report mcmas simulate experiment cli")
                    .split(" "));

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.blindfold.internal." + name).toArray(String[]::new);
    }

    @Test
    void packagesPointOneWay() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(List.of(ORDER.get(i))))
                    .check(CLASSES);
        }
        slices().matching("org.blindfold.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.github.javabdd.., bdd",
        "com.sun.jna.., buddy",
        "org.sat4j.., sat",
        "org.antlr.., grammar input syntax logic expand typing ispl",
        "com.fasterxml.., json",
        "org.eclipse.elk.., draw",
        "org.jline.., cli",
        "picocli.., cli"
    })
    void aLibraryStaysInItsAdapter(String library, String adapters) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(adapters.split(" "))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }
}
