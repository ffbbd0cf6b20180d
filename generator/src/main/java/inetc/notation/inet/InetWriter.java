package inetc.notation.inet;

import static inetc.notation.inet.Lexemes.spellName;
import static inetc.notation.inet.Lexemes.spellString;
import static java.util.stream.Collectors.joining;

import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Data;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Export;
import inetc.system.Form;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Omission;
import inetc.system.Pattern;
import inetc.system.PortTypes;
import inetc.system.Provenance;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Sharing;
import inetc.system.Term;
import inetc.system.Unnamed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a system as {@code .inet} text, which {@link InetReader} reads back as itself. */
public final class InetWriter {
  private static final int WIDTH = 100;

  private InetWriter() {}

  public static String write(InteractionSystem system) {
    StringBuilder text = new StringBuilder("inet " + InetReader.VERSION + ";\n");
    Class<?> previous = InteractionSystem.class;
    for (Declaration declaration : system.declarations()) {
      text.append(declaration.getClass() == previous ? "" : "\n");
      text.append(ExpressionPlaces.comment(declaration)).append(write(declaration)).append(";\n");
      previous = declaration.getClass();
    }
    return text.append("\nend\n").toString();
  }

  /** One declaration, without its semicolon. It takes several lines if it is long. */
  public static String write(Declaration declaration) {
    if (declaration instanceof AgentType agent) {
      return agent(agent);
    } else if (declaration instanceof Form form) {
      return "form " + spellName(form.name().text()) + names("(", form.fields(), ")");
    } else if (declaration instanceof Rule rule) {
      return rule(rule);
    } else if (declaration instanceof NamedNet net) {
      return rooted("net " + heading(net) + names("(", net.ports(), ")") + " =", net.net());
    } else if (declaration instanceof Run run) {
      return rooted("run", run.net());
    } else if (declaration instanceof Race race) {
      return race("race", race);
    } else if (declaration instanceof Provenance from) {
      return from.kind().word()
          + " "
          + spellString(from.text())
          + names(" for ", from.agents(), "");
    } else if (declaration instanceof Sharing sharing) {
      return "sharing {" + names("", sharing.agents(), "") + "}";
    } else if (declaration instanceof Data data) {
      return ExportText.write(data);
    } else if (declaration instanceof Omission omission) {
      return ExportText.write(omission);
    } else if (declaration instanceof Export export) {
      String heading = ExportText.heading(export);
      return export.body() instanceof Race race
          ? race(heading, race)
          : rooted(heading + " =", export.runs().get(0).net());
    } else if (declaration instanceof Script script) {
      return script.steps().stream()
          .map(step -> "  " + step(step) + ";\n")
          .collect(joining("", "run {\n", "}"));
    }
    return format((Format) declaration);
  }

  private static String race(String head, Race race) {
    return race.entrants().stream()
        .map(
            e ->
                rooted(
                        spellName(e.name().text())
                            + (e.weight() == 1 ? "" : ": " + e.weight())
                            + " =",
                        e.run().net())
                    + ";")
        .map(entrant -> "  " + entrant.replace("\n", "\n  ") + "\n")
        .collect(joining("", head + " {\n", "}"));
  }

  private static String heading(Constructor constructor) {
    Stream<String> attributes =
        constructor.attributes().stream().map(a -> spellName(a.name().text()) + ": " + a.type());
    return spellName(constructor.name().text()) + enclosed("{", attributes, "}");
  }

  private static String agent(AgentType agent) {
    PortTypes types = agent.types();
    Stream<String> ports =
        IntStream.range(0, agent.ports().size())
            .mapToObj(
                i ->
                    spellName(agent.ports().get(i).text())
                        + PortTypeText.write(types.auxiliary().get(i)));
    return (types.partial() ? "partial " : "")
        + (agent.amb() ? "amb " : "agent ")
        + heading(agent)
        + enclosed("(", ports, ")")
        + PortTypeText.write(types.principal());
  }

  private static String step(Script.Step step) {
    if (step instanceof Script.Connect connect) {
      return equations(lets(connect.lets()), connect.equations(), "    ").stripLeading();
    } else if (step instanceof Script.Print print) {
      return "print" + pieces(print.pieces());
    }
    List<Name> ports = ((Script.Free) step).ports();
    return ports.isEmpty() ? "free " + Unnamed.PORTS.word() : names("free ", ports, "");
  }

  private static String rule(Rule rule) {
    String head = "rule " + pattern(rule.left()) + " >< " + partner(rule.right());
    if (rule.group() != null) {
      head += " counts " + spellName(rule.group().text());
    }
    if (rule.branches().size() == 1 && rule.branches().get(0).guard() == null) {
      return body(head + " =>", rule.branches().get(0), "  ");
    }
    StringBuilder text = new StringBuilder(head);
    for (Branch branch : rule.branches()) {
      String guard = branch.guard() == null ? "else" : ExpressionWriter.write(branch.guard());
      text.append('\n').append(body("  | " + guard + " =>", branch, "      "));
    }
    return text.toString();
  }

  private static String partner(Rule.Partner partner) {
    if (partner instanceof Pattern pattern) {
      return pattern(pattern);
    }
    Name bundle = ((Rule.Any) partner).bundle();
    return bundle == null ? "any" : "any(" + spellName(bundle.text()) + "...)";
  }

  static String pattern(Pattern pattern) {
    return spellName(pattern.head().text())
        + names("{", pattern.attributes(), "}")
        + names("(", pattern.ports(), ")");
  }

  private static String body(String head, Branch branch, String indent) {
    String start = head + lets(branch.lets());
    return branch.failure() == null
        ? equations(start, branch.equations(), indent)
        : start + " fail " + ExpressionWriter.write(branch.failure());
  }

  private static String rooted(String head, RootedNet net) {
    StringBuilder start = new StringBuilder(head + lets(net.lets()) + " ");
    term(net.root(), start);
    return net.equations().isEmpty()
        ? start.toString()
        : equations(start + " where", net.equations(), "  ");
  }

  private static String lets(List<Let> lets) {
    return enclosed(
        " let ",
        lets.stream()
            .map(let -> spellName(let.name().text()) + " = " + ExpressionWriter.write(let.value())),
        " in");
  }

  /** On the line of {@code start} if they all fit there, and otherwise a line each. */
  private static String equations(String start, List<Equation> equations, String indent) {
    List<String> written = new ArrayList<>();
    for (Equation equation : equations) {
      StringBuilder text = new StringBuilder();
      term(equation.left(), text);
      term(equation.right(), text.append(" ~ "));
      written.add(text.toString());
    }
    String line = start + enclosed(" ", written.stream(), "");
    return line.length() < WIDTH || written.isEmpty()
        ? line
        : start + "\n" + indent + String.join(",\n" + indent, written);
  }

  private static void term(Term term, StringBuilder text) {
    if (term instanceof Term.Wire wire) {
      text.append(spellName(wire.name()));
    } else if (term instanceof Term.Bundle bundle) {
      text.append(spellName(bundle.name())).append("...");
    } else if (term instanceof Term.Any any) {
      text.append(any.ports() == null ? "any" : "any(" + spellName(any.ports().name()) + "...)");
    } else if (term instanceof Term.Node node) {
      text.append(spellName(node.name()));
      text.append(enclosed("{", node.attributes().stream().map(ExpressionWriter::write), "}"));
      for (int i = 0; i < node.ports().size(); i++) {
        term(node.ports().get(i), text.append(i == 0 ? "(" : ", "));
      }
      text.append(node.ports().isEmpty() ? "" : ")");
    }
  }

  private static String format(Format format) {
    return "print "
        + (format.pattern() == null ? "any" : pattern(format.pattern()))
        + (format.style().isEmpty() ? "" : " in " + spellName(format.style()))
        + (format.after() == 0 ? "" : " after " + format.after())
        + " ="
        + pieces(format.pieces());
  }

  private static String pieces(List<Format.Piece> pieces) {
    return pieces.stream().map(piece -> " " + piece(piece)).collect(joining());
  }

  private static String piece(Format.Piece piece) {
    if (piece instanceof Format.Text text) {
      return spellString(text.text());
    } else if (piece instanceof Format.Field field) {
      return spellName(field.name().text())
          + (field.style().isEmpty() ? "" : ":" + spellName(field.style()));
    } else if (piece instanceof Format.Binder binder) {
      return "bind(" + spellName(binder.name().text()) + ", " + spellString(binder.prefix()) + ")";
    } else if (piece instanceof Format.Depth) {
      return "@depth";
    }
    return piece instanceof Format.Letters ? "@letters" : "this";
  }

  private static String names(String open, List<Name> names, String close) {
    return enclosed(open, names.stream().map(name -> spellName(name.text())), close);
  }

  /** A comma-separated list, or nothing at all if it is empty. */
  private static String enclosed(String open, Stream<String> items, String close) {
    String list = items.collect(joining(", "));
    return list.isEmpty() ? "" : open + list + close;
  }
}
