package inetc.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Does what a typical command does, so that the launchers can list the classes that it loads and
 * put them in the JVM's class-data archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    pipe("-e", "^ 2 3");
    CompilingProcess.run(new String[] {"--version"}, new String[0]);
    String inpla = "f(r) >< (int n):t | n > 0 => r ~ (n, t) | _ => r ~ t; f(x) ~ [1]; x;";
    InputStream program = new ByteArrayInputStream(inpla.getBytes(StandardCharsets.UTF_8));
    IncCommand.run(new String[] {"--lang", "inpla"}, new Streams(program, System.out, System.err));
    pipe("--lang", "fun", "-e", "f = fn n. case n of (0 ~> True, _ ~> f (n - 1)); f 2");
  }

  private static void pipe(String... mlcArguments) {
    ByteArrayOutputStream system = new ByteArrayOutputStream();
    MlcCommand.run(mlcArguments, new Streams(InputStream.nullInputStream(), system, System.err));
    InputStream piped = new ByteArrayInputStream(system.toByteArray());
    IncCommand.run(new String[] {"--run"}, new Streams(piped, System.out, System.err));
  }
}
