package inetc.notation.inet;

import inetc.notation.grammar.InetParser.BinaryContext;
import inetc.notation.grammar.InetParser.DeclarationContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Export;
import inetc.system.Expression;
import inetc.system.NamedNet;
import inetc.system.Operator;
import inetc.system.Origins;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.SizeLimits;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the comment that gives the {@link Origins} of a declaration's arithmetic: {@code
 * # at "fib.fun" 1:40 1:53}. It has a place for each of {@code + - * / %}, an operation before its
 * operands, with {@code -} for none.
 */
final class ExpressionPlaces {
  private static final String START = "# at ";
  private static final java.util.regex.Pattern ITEM =
      java.util.regex.Pattern.compile(
          "\\G (?:(\"(?:[^\"\\\\]++|\\\\[\"\\\\nrt])*+\")|([1-9]\\d{0,8}):([1-9]\\d{0,8})|-)");

  private final Source source;
  private final Set<ParserRuleContext> seen = new HashSet<>();
  private final Map<ParserRuleContext, Position> places = new HashMap<>();

  ExpressionPlaces(Source source) {
    this.source = source;
  }

  /** A line, or nothing if the declaration has no such places. */
  static String comment(Declaration declaration) {
    List<Position> all =
        expressions(declaration)
            .flatMap(expression -> expression.parts().stream())
            .filter(part -> part instanceof Expression.Operation o && o.operator().isChecked())
            .map(Expression::at)
            .toList();
    List<String> items = new ArrayList<>();
    String file = "";
    for (Position at : all) {
      if (Origins.isOne(at) && !at.source().name().equals(file)) {
        file = at.source().name();
        items.add(Lexemes.spellString(file));
      }
      items.add(Origins.isOne(at) ? at.line() + ":" + at.column() : "-");
    }
    return file.isEmpty() ? "" : START + String.join(" ", items) + "\n";
  }

  private static Stream<Expression> expressions(Declaration declaration) {
    if (declaration instanceof Rule rule) {
      return rule.branches().stream().flatMap(ExpressionPlaces::expressions);
    } else if (declaration instanceof NamedNet net) {
      return expressions(net.net());
    } else if (declaration instanceof Export export) {
      return export.runs().stream().flatMap(run -> expressions(run.net()));
    }
    return declaration instanceof Run run ? expressions(run.net()) : Stream.empty();
  }

  private static Stream<Expression> expressions(Branch branch) {
    List<Expression> all = new ArrayList<>();
    Stream.ofNullable(branch.guard()).forEach(all::add);
    branch.lets().forEach(let -> all.add(let.value()));
    Stream.ofNullable(branch.failure()).forEach(all::add);
    addAttributes(branch.equations(), all);
    return all.stream();
  }

  private static Stream<Expression> expressions(RootedNet net) {
    List<Expression> all = new ArrayList<>();
    net.lets().forEach(let -> all.add(let.value()));
    addAttributes(net.root(), all);
    addAttributes(net.equations(), all);
    return all.stream();
  }

  private static void addAttributes(List<Equation> equations, List<Expression> all) {
    for (Equation equation : equations) {
      addAttributes(equation.left(), all);
      addAttributes(equation.right(), all);
    }
  }

  private static void addAttributes(Term term, List<Expression> all) {
    if (term instanceof Term.Node node) {
      all.addAll(node.attributes());
      node.ports().forEach(port -> addAttributes(port, all));
    }
  }

  /** Null unless the comment above the operation's declaration fits it, and gives a place. */
  @Nullable Position of(BinaryContext operation) {
    ParserRuleContext outer = operation;
    while (outer != null && seen.add(outer)) {
      if (outer instanceof DeclarationContext && outer.getStart().getLine() > 1) {
        read(outer);
      }
      outer = outer.getParent();
    }
    return places.get(operation);
  }

  private void read(ParserRuleContext declaration) {
    int above = declaration.getStart().getLine() - 1;
    if (!source.line(above, START.length()).equals(START)) {
      return;
    }
    List<@Nullable Position> given = new ArrayList<>();
    String file = "";
    Matcher item = ITEM.matcher(source.line(above).substring(START.length() - 1));
    while (item.find()) {
      if (item.group(1) != null) {
        file = Lexemes.readString(item.group(1), source.start());
      } else if (item.group(2) == null
          || file.isEmpty()
          || file.length() > SizeLimits.TEXT_LENGTH) {
        given.add(null);
      } else {
        given.add(
            Origins.at(file, Integer.parseInt(item.group(2)), Integer.parseInt(item.group(3))));
      }
    }
    List<ParserRuleContext> operations = new ArrayList<>();
    addChecked(declaration, operations);
    for (int i = 0; given.size() == operations.size() && i < given.size(); i++) {
      Position place = given.get(i);
      if (place != null) {
        places.put(operations.get(i), place);
      }
    }
  }

  private static void addChecked(ParserRuleContext phrase, List<ParserRuleContext> operations) {
    if (phrase instanceof BinaryContext binary && Operator.of(binary.op.getText(), 2).isChecked()) {
      operations.add(phrase);
    }
    phrase.getRuleContexts(ParserRuleContext.class).forEach(part -> addChecked(part, operations));
  }
}
