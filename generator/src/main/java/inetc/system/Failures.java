package inetc.system;

import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes each rule that can fail say so in full: its pair, its place and its attributes. That is
 * written into the rule, so it holds wherever the optimiser puts that.
 *
 * <pre>
 * no guard holds in the rule F &gt;&lt; I at guard.inet:1:43, where n = -5
 * in the rule F &gt;&lt; I at guard.inet:2:17: division by zero, where n = 0
 * </pre>
 */
public final class Failures {
  private static final Set<Type> PRINTABLE = EnumSet.complementOf(EnumSet.of(Type.TREE, Type.TEXT));

  /** An operation is given no more attributes than this, besides its arguments. */
  private static final int MAX_SHOWN = 16;

  private final Rule rule;
  private final Position at;

  /** The attributes that can be shown, in the order of the rule's head. */
  private final Map<String, Type> attributes = new LinkedHashMap<>();

  /** By attribute or named value of the branch at hand: the attributes that it is computed from. */
  private final Map<String, Set<String>> sources = new HashMap<>();

  private Failures(Rule rule, Map<String, AgentType> agents) {
    this.rule = rule;
    this.at = rule.left().head().at();
    for (Pattern pattern : rule.patterns()) {
      List<Attribute> declared =
          Objects.requireNonNull(agents.get(pattern.head().text())).attributes();
      for (int i = 0; i < declared.size(); i++) {
        if (PRINTABLE.contains(declared.get(i).type())) {
          attributes.put(pattern.attributes().get(i).text(), declared.get(i).type());
        }
      }
    }
  }

  /** The system must have been checked. */
  public static InteractionSystem explained(InteractionSystem system) {
    Map<String, AgentType> agents = new HashMap<>();
    system.all(AgentType.class).forEach(agent -> agents.put(agent.name().text(), agent));
    List<Declaration> all = new ArrayList<>(system.declarations());
    all.replaceAll(
        d ->
            d instanceof Rule rule && isHandWritten(rule)
                ? new Failures(rule, agents).explained()
                : d);
    return new InteractionSystem(all);
  }

  private static boolean isHandWritten(Rule rule) {
    Source source = rule.left().head().at().source();
    return source.isUsersFile() || source.isBuiltIn();
  }

  private Rule explained() {
    List<Branch> branches = new ArrayList<>(rule.branches().stream().map(this::explained).toList());
    if (branches.get(branches.size() - 1).guard() != null) {
      Expression message = withAttributes(text("no guard holds " + place(at)));
      branches.add(new Branch(null, List.of(), List.of(), message, at));
    }
    return rule.withBranches(branches);
  }

  private String place(Position in) {
    return at.source().isBuiltIn()
        ? "in the built-in rule " + rule.title()
        : "in the rule " + rule.title() + " at " + in;
  }

  private Branch explained(Branch branch) {
    sources.clear();
    attributes.keySet().forEach(name -> sources.put(name, Set.of(name)));
    Expression guard = branch.guard() == null ? null : located(branch.guard(), new HashSet<>());
    List<Let> lets = new ArrayList<>();
    for (Let let : branch.lets()) {
      Set<String> used = new HashSet<>();
      lets.add(new Let(let.name(), located(let.value(), used)));
      sources.put(let.name().text(), used);
    }
    Expression failure = branch.failure();
    if (failure != null && !startsWithPlace(failure)) {
      Expression place = text("\n  " + place(failure.at()));
      failure = withAttributes(join(located(failure, new HashSet<>()), place));
    }
    List<Equation> equations =
        branch.equations().stream()
            .map(e -> new Equation(located(e.left()), located(e.right())))
            .toList();
    return new Branch(guard, lets, equations, failure, branch.at());
  }

  /** As the failures of a translated program do, whose author has written no rules. */
  private static boolean startsWithPlace(Expression message) {
    if (message instanceof Expression.Operation join && join.operator() == Operator.ADD) {
      return startsWithPlace(join.operands().get(0));
    }
    return message instanceof Expression.Literal text
        && text.value().toString().matches("(?s).*:\\d+:\\d+: .*");
  }

  private Expression withAttributes(Expression start) {
    Expression message = start;
    String separator = ", where ";
    for (Map.Entry<String, Type> attribute : attributes.entrySet()) {
      Expression value =
          new Expression.Operation(
              attribute.getValue() == Type.STRING ? Operator.QUOTE : Operator.TO_STRING,
              List.of(new Expression.Variable(attribute.getKey(), at)),
              at);
      message = join(join(message, text(separator + attribute.getKey() + " = ")), value);
      separator = ", ";
    }
    return message;
  }

  private Expression text(String text) {
    return new Expression.Literal(text, at);
  }

  private Expression join(Expression first, Expression second) {
    return new Expression.Operation(Operator.ADD, List.of(first, second), at);
  }

  private Term located(Term term) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> ports = new ArrayList<>();
    for (Term port : node.ports()) {
      ports.add(located(port));
    }
    return new Term.Node(
        node.name(), located(node.attributes(), new HashSet<>()), ports, node.at());
  }

  private List<Expression> located(List<Expression> expressions, Set<String> used) {
    return expressions.isEmpty()
        ? expressions
        : expressions.stream().map(expression -> located(expression, used)).toList();
  }

  /**
   * Gives each operation that can fail its message, unless it has a place in a source program. The
   * attributes that the expression is computed from are added to {@code used}.
   */
  private Expression located(Expression expression, Set<String> used) {
    if (expression instanceof Expression.Variable variable) {
      used.addAll(sources.getOrDefault(variable.name(), Set.of()));
    } else if (expression instanceof Expression.Construction tree) {
      return new Expression.Construction(tree.form(), located(tree.fields(), used), tree.at());
    } else if (expression instanceof Expression.Operation call) {
      Set<String> own = new HashSet<>();
      List<Expression> operands = located(call.operands(), own);
      used.addAll(own);
      return call.operator().canFail() && !Origins.isOne(call.at())
          ? showing(own, call, operands)
          : new Expression.Operation(call.operator(), operands, call.at());
    }
    return expression;
  }

  /** Most attributes are arguments already, and so cost nothing to show. */
  private Expression showing(
      Set<String> shown, Expression.Operation call, List<Expression> arguments) {
    List<Expression> operands = new ArrayList<>(arguments);
    List<String> names = new ArrayList<>();
    arguments.forEach(a -> names.add(a instanceof Expression.Variable v ? v.name() : ""));
    StringBuilder format = new StringBuilder(place(call.at()).replace("%", "%%") + ": %1$s");
    String separator = ", where ";
    for (String name : attributes.keySet().stream().filter(shown::contains).toList()) {
      if (!names.contains(name) && names.size() < arguments.size() + MAX_SHOWN) {
        names.add(name);
        operands.add(new Expression.Variable(name, call.at()));
      }
      if (names.contains(name)) {
        String quote = attributes.get(name) == Type.STRING ? "\"" : "";
        format.append(separator).append(name.replace("%", "%%")).append(" = ").append(quote);
        format.append('%').append(names.indexOf(name) + 2).append("$s").append(quote);
        separator = ", ";
      }
    }
    return new Expression.Operation(call.operator(), operands, Origins.saying(format.toString()));
  }
}
