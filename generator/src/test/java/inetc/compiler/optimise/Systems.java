package inetc.compiler.optimise;

import inetc.notation.inet.InetReader;
import inetc.notation.inet.InetWriter;
import inetc.source.Source;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import java.util.List;

/** Systems to and from text. */
final class Systems {
  static final String INTEGERS = "agent Int{value: int}; agent Nil; agent Cons(head, tail);";

  private Systems() {}

  static InteractionSystem read(String declarations) {
    return InetReader.read(new Source("test", "inet 1;" + declarations + " end"));
  }

  /** On one line. */
  static String write(Declaration declaration) {
    String text = InetWriter.write(new InteractionSystem(List.of(declaration)));
    return text.replaceAll("\\s+", " ").replaceAll("^inet 1; | end $", "");
  }

  static List<String> write(InteractionSystem system, Class<? extends Declaration> kind) {
    return system.all(kind).stream().map(Systems::write).toList();
  }
}
