package inetc.functional.syntax;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.grammar.FunParser.StatementContext;
import inetc.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The prelude of one program. Its source is paragraphs, each with one declaration or definition,
 * and only those that the program leads to are parsed. A name that starts with {@code _} is
 * private.
 */
public final class Prelude {
  /**
   * A paragraph.
   *
   * @param section the heading above it
   * @param code what follows its comment, from {@code line} on
   */
  public record Paragraph(String section, String comment, String code, int line) {
    /** The word that it starts with: what it defines, or {@code data}. */
    public String name() {
      return code.substring(0, code.indexOf(' '));
    }
  }

  private static final String DATA = "data";

  private final Source source = source();
  private final BuiltIns builtIns;
  private final Map<String, Paragraph> definitions = new LinkedHashMap<>();
  private final List<Paragraph> data = new ArrayList<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final Deque<String> unread = new ArrayDeque<>();
  private @Nullable Declarations declarations;

  Prelude(BuiltIns builtIns) {
    this.builtIns = builtIns;
    for (Paragraph paragraph : paragraphs(source)) {
      if (paragraph.name().equals(DATA)) {
        data.add(paragraph);
      } else {
        definitions.put(paragraph.name(), paragraph);
      }
    }
  }

  public static Source source() {
    return new Source(Program.PRELUDE, Source.resource(Prelude.class, "prelude.fun").text());
  }

  public static List<Paragraph> paragraphs(Source source) {
    List<Paragraph> paragraphs = new ArrayList<>();
    String section = "";
    int line = 1;
    for (String paragraph : source.text().split("\n\n", -1)) {
      List<String> lines = paragraph.lines().toList();
      List<String> comment =
          lines.stream().takeWhile(l -> l.startsWith("-- ")).map(l -> l.substring(3)).toList();
      if (paragraph.startsWith("# ")) {
        section = paragraph.substring(2);
      } else if (comment.size() < lines.size()) {
        String code = String.join("\n", lines.subList(comment.size(), lines.size()));
        paragraphs.add(
            new Paragraph(section, String.join(" ", comment), code, line + comment.size()));
      }
      line += lines.size() + 1;
    }
    return paragraphs;
  }

  /** Whether only the prelude may use the constructors of a type. */
  static boolean isAbstract(@Nullable DataType type) {
    return type != null
        && Program.isInPrelude(type.declaredAt())
        && Set.of("Map", "Set").contains(type.name());
  }

  Declarations declarations() {
    if (declarations == null) {
      declarations = new Declarations(source, builtIns, () -> null);
      declarations.declare(data.stream().flatMap(paragraph -> parse(paragraph).stream()).toList());
    }
    return declarations;
  }

  List<String> publicNames() {
    return definitions.keySet().stream().filter(name -> !name.startsWith("_")).toList();
  }

  /** Asking for a variable puts its definition into the program. */
  @Nullable Variable variable(String name) {
    if (definitions.containsKey(name) && !variables.containsKey(name)) {
      variables.put(name, new Variable(name.startsWith("_") ? name.substring(1) : name));
      unread.add(name);
    }
    return variables.get(name);
  }

  /** The definitions that have been asked for, and those that they use. */
  List<Definition> read() {
    List<Definition> all = new ArrayList<>();
    while (!unread.isEmpty()) {
      String next = unread.remove();
      Variable variable = Objects.requireNonNull(variables.get(next));
      FunTerms terms =
          new FunTerms(source, declarations(), this, (name, at) -> variable(name), List::of);
      Paragraph paragraph = Objects.requireNonNull(definitions.get(next));
      Equations equations =
          Equations.group(
                  source, parse(paragraph).stream().map(StatementContext::equation).toList())
              .get(0);
      all.add(new Definition(variable, terms.value(equations), equations.at()));
    }
    return all;
  }

  private List<StatementContext> parse(Paragraph paragraph) {
    return FunTokens.parse(source, paragraph.code(), paragraph.line(), false);
  }
}
