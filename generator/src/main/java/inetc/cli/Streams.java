package inetc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.source.Diagnostic;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** A command's standard input, output and error. Text on them is UTF-8, whatever the locale. */
public record Streams(InputStream in, OutputStream out, OutputStream err) {
  public static Streams standard() {
    // System.out would hide a failed write.
    return new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
  }

  static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }

  /** Whether these are the streams of the process, which a program may watch. */
  public boolean areStandard() {
    return in == System.in && err == System.err && out instanceof FileOutputStream;
  }

  public void warn(Diagnostic warning) {
    report(warning.render());
  }

  public void report(String text) {
    writer(err).append(text).flush();
  }
}
