package inetc;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("inetc");

  /** The packages of src/released. */
  private static final String[] OLDER_NAMES = {
    "inetc.core", "inetc.encoding", "inetc.lowering", "inetc.plan", "inetc.typing"
  };

  @Test
  void stagesDependInOneDirection() {
    slices().matching("inetc.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** So inc knows no source language, and no language knows another. */
  @ParameterizedTest
  @CsvSource({
    "source, ''",
    "system, source",
    "frontend, source",
    "notation, source system frontend",
    "lam, source system frontend notation.inet",
    "functional, source system frontend notation.inet compiler.ports",
    "compiler, source system frontend notation.inet",
    "view, source system notation.inet",
    "pipeline, source system frontend notation compiler lam functional"
  })
  void aGroupUsesOnlyWhatComesBeforeIt(String group, String allowed) {
    String[] packages =
        Stream.of((group + " runtime " + allowed).strip().split(" ", -1))
            .map(name -> "inetc." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("inetc." + group + "..")
        .should()
        .dependOnClassesThat(resideInAPackage("inetc..").and(resideOutsideOfPackages(packages)))
        .check(CLASSES);
  }

  @Test
  void onlyTheApiKnowsItsOlderNames() {
    noClasses()
        .that()
        .resideOutsideOfPackages(OLDER_NAMES)
        .and()
        .resideOutsideOfPackage("inetc.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(OLDER_NAMES)
        .check(CLASSES);
  }

  @Test
  void onlyThePipelineJoinsTheStages() {
    noClasses()
        .that()
        .resideInAnyPackage("inetc.cli", "inetc.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "inetc.compiler.check",
            "inetc.compiler.optimise",
            "inetc.*.syntax",
            "inetc.*.translation")
        .check(CLASSES);
  }

  @Test
  void aNameMeansOneThing() {
    Map<String, List<String>> byName =
        CLASSES
            .that(resideOutsideOfPackages(OLDER_NAMES).and(not(resideInAPackage("inetc.runtime"))))
            .stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  @Test
  void onlyTheEmitterKnowsJava() {
    noClasses()
        .that()
        .resideOutsideOfPackage("inetc.compiler.emit")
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
        .resideOutsideOfPackage("inetc.*.grammar")
        .should()
        .beFinal()
        .check(CLASSES);
  }
}
