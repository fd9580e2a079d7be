package org.specshift;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.specshift");
    private static final String[] LAYERS = Stream.of(
                    "task recording io signal detect analysis simulate figure export cli ui.model ui.view ui.controller"
                            .split(" ", -1))
            .map(name -> "org.specshift." + name + "..")
            .toArray(String[]::new);

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(LAYERS, i + 1, LAYERS.length))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.specshift.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(CLASSES);
    }
}
