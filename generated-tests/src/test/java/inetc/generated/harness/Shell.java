package inetc.generated.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The commands as users type them. */
public final class Shell {
  private static final List<String> COMMANDS = List.of("mlc", "inc", "lambda");

  private Shell() {}

  /** With the checkout's commands. */
  public static Outcome run(String script, Path temporary)
      throws IOException, InterruptedException {
    return run(script, temporary, Pipeline.ROOT.resolve("bin"));
  }

  /** Runs a script in a folder with a space in its name, with links to the commands on the path. */
  public static Outcome run(String script, Path temporary, Path bin)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectory(temporary.resolve("a folder"));
    for (String command : COMMANDS) {
      Files.createSymbolicLink(folder.resolve(command), bin.resolve(command));
    }
    Path out = temporary.resolve("out");
    Path err = temporary.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh", "-e", Files.writeString(temporary.resolve("sh"), script).toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("ROOT", Pipeline.ROOT.toString());
    Process process = builder.start();
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    for (String command : COMMANDS) {
      Files.delete(folder.resolve(command));
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
