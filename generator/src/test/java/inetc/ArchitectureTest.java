package inetc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("inetc");

  @Test
  void stagesDependInOneDirection() {
    slices().matching("inetc.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void incKnowsNoSourceLanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("inetc.lambda", "inetc.encoding")
        .and()
        .haveNameNotMatching(".*MlcCommand.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("inetc.lambda", "inetc.encoding")
        .check(CLASSES);
  }

  @Test
  void onlyTheEmitterKnowsJava() {
    noClasses()
        .that()
        .resideOutsideOfPackage("inetc.emit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.palantir.javapoet")
        .check(CLASSES);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("inetc.runtime")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("inetc.runtime", "java..")
        .check(CLASSES);
  }

  @Test
  void thereIsNoGlobalState() {
    // ANTLR's generated classes are not ours to mend.
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("inetc.grammar")
        .should()
        .beFinal()
        .check(CLASSES);
  }
}
