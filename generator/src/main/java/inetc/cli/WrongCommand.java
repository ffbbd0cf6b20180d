package inetc.cli;

import inetc.notation.inet.InetReader;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import inetc.pipeline.SourceLanguage;
import inetc.source.Source;

/** Tells a user who has given one command the other's input what to type. */
final class WrongCommand {
  private WrongCommand() {}

  /** {@code byName} says that no {@code --lang} overrides the extension. */
  static void refuseSystem(Source source, boolean byName) {
    if ((byName && InputLanguage.ofFile(source.name(), NetLanguage.class).isPresent())
        || InetReader.looksLikeSystem(source)) {
      throw source
          .start()
          .reject(
              "this is an interaction system, which needs no mlc; compile it with: inc"
                  + operand(source)
                  + " -o Net.java");
    }
  }

  /** Input of no known name gets the same advice from the reader of {@code .inet}. */
  static void refuseProgram(Source source, boolean byName) {
    if (byName
        && InputLanguage.ofFile(source.name(), SourceLanguage.class).isPresent()
        && !InetReader.looksLikeSystem(source)) {
      throw source
          .start()
          .reject(
              "this is a source program; translate it first: mlc"
                  + operand(source)
                  + " | inc -o Net.java");
    }
  }

  /** The file as a shell needs it, after a space. */
  private static String operand(Source source) {
    String name = source.name();
    if (name.startsWith("<")) {
      return "";
    }
    return " " + (name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'");
  }
}
