package inetc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("inetc");

  private static final String[] FRONT_ENDS =
      Stream.of("lambda", "encoding", "surface", "core", "typing", "matching", "lowering", "agents")
          .map(name -> "inetc." + name)
          .toArray(String[]::new);

  @Test
  void stagesDependInOneDirection() {
    slices().matching("inetc.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void incKnowsNoSourceLanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FRONT_ENDS)
        .and()
        .haveNameNotMatching(".*(MlcCommand|FunctionalPipeline|Inetc|CheckedProgram).*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FRONT_ENDS)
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
