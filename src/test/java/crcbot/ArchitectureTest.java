package crcbot;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "smalltalk",
          "tonel",
          "http",
          "source",
          "settings",
          "codebase",
          "facts",
          "triage",
          "card",
          "writer",
          "model",
          "pipeline",
          "report",
          "github",
          "cli");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("crcbot");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void everyLayerHasClasses() {
    assertThat(LAYERS).allMatch(layer -> PRODUCT.containPackage("crcbot." + layer));
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("crcbot.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoTypesShareASimpleName() {
    List<String> names = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (!type.isAnonymousClass() && !type.getSimpleName().equals("package-info")) {
        names.add(type.getSimpleName());
      }
    }
    assertThat(names).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void eachLibraryStaysBehindItsPackage() {
    confine("org.eclipse.jgit..", "crcbot.source..", "crcbot.report..");
    confine("org.kohsuke..", "crcbot.github..");
    confine("dev.langchain4j..", "crcbot.model..");
    confine("picocli..", "crcbot.cli..");
  }

  private static void confine(String library, String... homes) {
    assertThat(PRODUCT.that(resideInAnyPackage(homes)))
        .as("a user of " + library)
        .anyMatch(
            type ->
                type.getDirectDependenciesFromSelf().stream()
                    .anyMatch(use -> resideInAPackage(library).test(use.getTargetClass())));
    noClasses()
        .that()
        .resideOutsideOfPackages(homes)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "crcbot." + layer + "..").toArray(String[]::new);
  }
}
