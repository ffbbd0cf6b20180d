package inetc.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc.Encoding;
import inetc.api.Inetc.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerationTest {
  @TempDir Path folder;

  private final List<String> generated = new ArrayList<>();

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> run(Strategy strategy) throws IOException {
    generated.clear();
    SystemStreamLog log =
        new SystemStreamLog() {
          @Override
          public void info(CharSequence message) {
            generated.add(message.toString().replaceAll(".*\\W(\\w+)\\.java", "$1"));
          }
        };
    Generation.Options options = new Generation.Options("1", Encoding.NEED, strategy, true);
    return new Generation(folder.resolve("in"), folder.resolve("out"), options, log).run();
  }

  @Test
  void onlyWhatHasChangedIsGeneratedAgain() throws IOException {
    write("in/demo/app/my-sums.bnl", "one = 1;");
    Path lambda = write("in/id.lam", "x: x");
    write("in/notes.txt", "no program");
    Path foreign = write("out/Foreign.java", "class Foreign {}");
    assertEquals(List.of(), run(Strategy.PARALLEL));
    assertEquals(List.of("MySums", "Id"), generated);
    assertTrue(
        Files.readString(folder.resolve("out/demo/app/MySums.java")).contains("package demo.app;"));

    run(Strategy.PARALLEL);
    assertEquals(List.of(), generated);
    write("in/id.lam", "y: y y");
    run(Strategy.PARALLEL);
    assertEquals(List.of("Id"), generated);

    Files.delete(lambda);
    run(Strategy.NEED);
    assertEquals(List.of("MySums"), generated);
    assertFalse(Files.exists(folder.resolve("out/Id.java")));
    assertTrue(Files.exists(foreign));
  }

  @Test
  void everyErrorNamesItsPlace() throws IOException {
    Path bad = write("in/a.bnl", "one = 1;\ntwo = suc(tt);");
    write("in/b.bnl", "0");
    Path twin = write("in/b.lam", "x");
    Path clash = write("in/port.lam", "x");
    List<String> errors = run(Strategy.PARALLEL);
    assertEquals(3, errors.size());
    assertTrue(errors.get(0).startsWith(bad + ":2:11: error: "), errors.get(0));
    assertTrue(errors.get(1).startsWith(twin + ":1:1: error: "), errors.get(1));
    assertEquals(clash + ":1:1: error: the class cannot be called 'Port'\n", errors.get(2));
  }
}
