package inetc.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GenerationTest {
  @TempDir Path folder;
  private final List<String> generated = new ArrayList<>();
  private final List<ProgramOptions> named = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();
  private final ProgramOptions common = new ProgramOptions();
  private String generator = "1";

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private boolean exists(String java) {
    return Files.exists(folder.resolve("out").resolve(java));
  }

  private String read(String java) throws IOException {
    return Files.readString(folder.resolve("out").resolve(java));
  }

  private List<String> run() throws IOException {
    return run("in", Set.of(), new HashMap<>());
  }

  /** An execution is named after its folder. */
  private List<String> run(String id, Set<String> others, Map<Path, Generation.Claim> build)
      throws IOException {
    generated.clear();
    SystemStreamLog log =
        new SystemStreamLog() {
          @Override
          public void info(CharSequence message) {
            generated.add(message.toString().replaceAll(".*\\W(\\w+)\\.java", "$1"));
          }
        };
    common.encoding = "need";
    List<Target> targets =
        new Selection(folder.resolve(id), List.of(), excludes, named)
            .targets(Target.Choices.DEFAULT.with(common));
    Generation.Execution execution = new Generation.Execution(id, others, build);
    return new Generation(folder.resolve("out"), generator, execution, log, file -> {})
        .run(targets);
  }

  @Test
  void onlyWhatHasChangedIsGeneratedAgain() throws IOException {
    write("in/demo/app/my-sums.bnl", "one = 1;");
    Path lambda = write("in/id.lam", "x: x");
    write("in/notes.txt", "no program");
    write("out/Foreign.java", "class Foreign {}");
    assertEquals(List.of(), run());
    assertEquals(List.of("MySums", "Id"), generated);
    assertTrue(read("demo/app/MySums.java").contains("package demo.app;"));
    run();
    assertEquals(List.of(), generated);
    write("in/id.lam", "y: y y");
    run();
    assertEquals(List.of("Id"), generated);
    Files.delete(lambda);
    common.strategy = "need";
    run();
    assertEquals(List.of("MySums"), generated);
    assertFalse(exists("Id.java"));
    assertTrue(exists("Foreign.java"));
    generator = "2";
    run();
    assertEquals(List.of("MySums"), generated);
  }

  @Test
  void ordersOfReductionAndConstants() throws IOException {
    write("in/all.in", "r ~ 1; r;");
    ProgramOptions own = new ProgramOptions();
    own.file = write("in/one.in", "r ~ SIZE; r;").toFile();
    own.weak = true;
    own.define.put("SIZE", "12345");
    named.add(own);
    common.fair = true;
    assertEquals(List.of(), run());
    assertTrue(read("All.java").contains("All_FairAgenda"));
    assertTrue(read("One.java").contains("One_WeakAgenda"));
    assertTrue(read("One.java").contains("12345L"));
    own.define.put("SIZE", "54321");
    run();
    assertEquals(List.of("One"), generated);
    assertTrue(read("One.java").contains("54321L"));
    own.define.put("SIZE", "many");
    assertEquals(
        "the constant SIZE needs a 64-bit integer, not 'many'",
        assertThrows(IllegalArgumentException.class, this::run).getMessage());
  }

  @Test
  void everyErrorNamesItsPlace() throws IOException {
    Path bad = write("in/a.bnl", "one = 1;\ntwo = suc(tt);");
    write("in/b.bnl", "0");
    Path twin = write("in/b.lam", "x");
    Path digit = write("in/c/3d.lam", "x");
    Path blocked = write("in/d.bnl", "0");
    write("out/D.java", "class D {}");
    write("in/port.bnl", "0");
    List<String> errors = run();
    assertEquals(4, errors.size(), errors::toString);
    assertTrue(errors.get(0).startsWith(bad + ":2:11: error: "), errors.get(0));
    assertTrue(errors.get(1).startsWith(twin + ":1:1: error: "), errors.get(1));
    assertEquals(digit + ":1:1: error: Java allows no class to be called '3d'\n", errors.get(2));
    assertTrue(errors.get(3).startsWith(blocked + ":1:1: error: "), errors.get(3));
    assertEquals("class D {}", read("D.java"));
    assertTrue(exists("Port.java"));
  }

  @Test
  void executionsShareAFolder() throws IOException {
    write("first/a.bnl", "0");
    write("second/b.bnl", "0");
    for (int builds = 0; builds < 2; builds++) {
      Map<Path, Generation.Claim> build = new HashMap<>();
      run("first", Set.of("second"), build);
      run("second", Set.of("first"), build);
      assertTrue(exists("A.java") && exists("B.java"));
      assertEquals(builds == 0 ? List.of("B") : List.of(), generated);
    }
    write("second/a.bnl", "1");
    Map<Path, Generation.Claim> build = new HashMap<>();
    run("first", Set.of("second"), build);
    String clash = run("second", Set.of("first"), build).get(0);
    assertTrue(clash.endsWith("in the execution 'first', gives the same class\n"), clash);
    run("first", Set.of(), new HashMap<>());
    assertFalse(exists("B.java"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowed() throws IOException {
    Path real = write("real/a.bnl", "0").getParent();
    Files.createSymbolicLink(real.resolve("inner"), write("far/b.bnl", "0").getParent());
    Files.createSymbolicLink(folder.resolve("in"), real);
    assertEquals(List.of(), run());
    assertTrue(exists("A.java") && exists("inner/B.java"));
    Files.move(real, folder.resolve("moved"));
    assertThrows(IllegalArgumentException.class, this::run);
  }

  @Test
  void importsAreWatchedAndTheirTypesShared() throws IOException {
    write("in/lib/shapes.fun", "import \"unit.fun\"; data Shape = Square(Int);");
    write("in/lib/unit.fun", "unit = 1;");
    write("in/app/make.fun", "import \"../lib/shapes.fun\"; square = fn n. Square(n);");
    write("in/app/other.fun", "two = 2;");
    excludes.add("**/unit.fun");
    assertEquals(List.of(), run());
    assertEquals(List.of("Make", "Other", "Shapes"), generated);
    assertTrue(read("app/Make.java").contains("Shapes.Shape square(long n)"));
    write("in/lib/unit.fun", "unit = 2;");
    run();
    assertEquals(List.of("Make", "Shapes"), generated);
  }

  @Test
  void aFileHasOptionsOfItsOwn() throws IOException {
    write("in/a.fun", "f = fn x. [x];");
    ProgramOptions own = new ProgramOptions();
    own.file = write("in/b.fun", "f = fn x. [x];").toFile();
    own.className = "lazy.Lists";
    own.optimise = false;
    named.add(own);
    assertEquals(List.of(), run());
    assertEquals(List.of("Lists", "A"), generated);
    assertTrue(read("lazy/Lists.java").contains("exports.open()"));
    assertFalse(read("A.java").contains("exports.open()"));
    own.strategy = "eager";
    assertEquals(
        "the strategy 'eager' is none of [name, need, value, parallel]",
        assertThrows(IllegalArgumentException.class, this::run).getMessage());
  }
}
