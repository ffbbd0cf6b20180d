package inetc.cli;

import inetc.api.InMemoryCompiler;
import inetc.api.Inetc;
import inetc.api.Installation;
import inetc.runtime.Program;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The JVM that compiles for {@code inc --run}. A net needs the optimising JIT, but under it
 * reading, planning and javac take over half as long again: they are over before it pays off, and
 * it competes with them for the cores. A JVM cannot change its mind about that, so those stages get
 * one of their own, which sends the class files down a pipe.
 */
public final class CompilingProcess {
  /** Starts the class files, and no text that {@code inc} prints. */
  private static final int MARK = 0;

  /** The JVM's options that bear on compiling. Others, such as an agent, are for the run. */
  private static final List<String> PASSED_ON =
      List.of("-D", "-Xmx", "-XX:MaxRAM", "-XX:SharedArchiveFile=");

  private static final List<String> OWN_OPTIONS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  /** Their options are among this JVM's. */
  private static final List<String> VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final String SAMPLE =
      """
      inet 1; agent I{n: int}; agent Nil; agent Cons(h, t); agent Down(r); agent Dup(a, b);
      rule Down(r) >< I{n} | n == 0 => r ~ Nil | else => r ~ Cons(I{n}, t), Down(t) ~ I{n - 1};
      rule Dup(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), Dup(y..., z...) ~ x...;
      print Nil = "[]";
      run { Down(Dup(a, b)) ~ I{2}; print a; };
      end
      """;

  private CompilingProcess() {}

  /** Does what {@code inc} does, but writes a program that it would run to standard output. */
  public static void main(String[] args) {
    Thread warming = new Thread(CompilingProcess::warmUp);
    warming.setDaemon(true);
    warming.start();
    Streams streams = Streams.standard();
    System.exit(IncCommand.run(args, streams, (name, java) -> send(name, java, streams.out())));
  }

  /** Has the later stages load their classes while the input is read. */
  private static void warmUp() {
    try {
      Inetc.of("sample.inet", SAMPLE).load();
    } catch (RuntimeException | VirtualMachineError e) {
      // The program's own compilation meets the same fault, and reports it.
    }
  }

  private static int send(String className, String java, OutputStream pipe) {
    Map<String, byte[]> classFiles = InMemoryCompiler.compile(java);
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(pipe))) {
      out.write(MARK);
      out.writeUTF(className);
      for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
        out.writeUTF(file.getKey());
        out.writeInt(file.getValue().length);
        out.write(file.getValue());
      }
      return 0;
    } catch (IOException e) {
      // Nobody is left to run it.
      return 1;
    }
  }

  /** Whether another process could read what these options of {@code inc} name. */
  static boolean suits(List<String> options) {
    for (String option : options) {
      if (option.startsWith("/dev/") || option.startsWith("/proc/")) {
        return false;
      }
    }
    return options.contains("--run") && Installation.hasCompiler();
  }

  /** Has a program compiled and runs it here. Empty if no process could be started. */
  static OptionalInt run(String[] args, String[] programArguments) {
    Process process;
    try {
      process = builder(args).start();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    try {
      byte[] output = process.getInputStream().readAllBytes();
      int status = process.waitFor();
      if (output.length == 0 || output[0] != MARK) {
        System.out.write(output);
        System.out.flush();
      } else if (status == 0) {
        status =
            receive(new DataInputStream(new ByteArrayInputStream(output)))
                .execute(programArguments);
      }
      return OptionalInt.of(status);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static ProcessBuilder builder(String[] args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OWN_OPTIONS);
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      for (String prefix : PASSED_ON) {
        if (option.startsWith(prefix)) {
          command.add(option);
        }
      }
    }
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), CompilingProcess.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(VARIABLES);
    return builder.redirectInput(Redirect.INHERIT).redirectError(Redirect.INHERIT);
  }

  private static Program receive(DataInputStream in) throws IOException {
    in.skipNBytes(1);
    String className = in.readUTF();
    Map<String, byte[]> classFiles = new HashMap<>();
    while (in.available() > 0) {
      classFiles.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return InMemoryCompiler.load(className, classFiles);
  }
}
