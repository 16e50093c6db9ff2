package org.metriscope.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Space;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.metriscope");

  @Test
  void appUsesViewsWhichUseTheModel() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy("org.metriscope.app..")
        .layer("views")
        .definedBy("org.metriscope.views..")
        .layer("model")
        .definedBy("org.metriscope.model..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("views")
        .mayOnlyBeAccessedByLayers("app")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.metriscope.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyPanelsAndTheWindowUseJavaFxAndTheModelUsesNoToolkit() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..views.panel..", "..app.window..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.metriscope.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(CLASSES);
  }

  @Test
  void nothingOutsideTheCatalogueKnowsAParticularStructure() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..model.structure..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..model.structure.*..")
        .check(CLASSES);
  }

  @Test
  void structuresCannotGetPastTheMeter() {
    noClasses()
        .that()
        .resideInAPackage("..model.structure..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Space.class, Metric.class, Dataset.class)
        .check(CLASSES);
  }

  @Test
  void nothingReachesTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection)")
        .check(CLASSES);
  }
}
