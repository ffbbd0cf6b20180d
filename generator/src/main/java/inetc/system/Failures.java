package inetc.system;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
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
 * </pre>
 */
public final class Failures {
  private static final Set<Type> PRINTABLE = EnumSet.complementOf(EnumSet.of(Type.TREE, Type.TEXT));

  private final Rule rule;
  private final Position at;
  private final Map<String, AgentType> agents;

  private Failures(Rule rule, Map<String, AgentType> agents) {
    this.rule = rule;
    this.at = rule.left().head().at();
    this.agents = agents;
  }

  /** The system must have been checked. */
  public static InteractionSystem explained(InteractionSystem system) {
    Map<String, AgentType> agents = new HashMap<>();
    system.all(AgentType.class).forEach(agent -> agents.put(agent.name().text(), agent));
    List<Declaration> all = new ArrayList<>(system.declarations());
    all.replaceAll(
        d ->
            d instanceof Rule rule && rule.left().head().at().source().isUsersFile()
                ? new Failures(rule, agents).explained()
                : d);
    return new InteractionSystem(all);
  }

  private Rule explained() {
    List<Branch> branches = new ArrayList<>(rule.branches().stream().map(this::explained).toList());
    if (branches.get(branches.size() - 1).guard() != null) {
      Expression message = withAttributes(text("no guard holds in " + title() + " at " + at));
      branches.add(new Branch(null, List.of(), List.of(), message, at));
    }
    return rule.withBranches(branches);
  }

  private String title() {
    return "the rule " + rule.title();
  }

  private Branch explained(Branch branch) {
    Expression failure = branch.failure();
    if (failure != null && !startsWithPlace(failure)) {
      String place = "\n  in " + title() + " at " + failure.at();
      failure = withAttributes(join(located(failure), text(place)));
    }
    return new Branch(
        branch.guard() == null ? null : located(branch.guard()),
        branch.lets().stream().map(let -> new Let(let.name(), located(let.value()))).toList(),
        branch.equations().stream()
            .map(e -> new Equation(located(e.left()), located(e.right())))
            .toList(),
        failure,
        branch.at());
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
    for (Pattern pattern : rule.patterns()) {
      List<Attribute> declared =
          Objects.requireNonNull(agents.get(pattern.head().text())).attributes();
      for (int i = 0; i < declared.size(); i++) {
        if (PRINTABLE.contains(declared.get(i).type())) {
          String name = pattern.attributes().get(i).text();
          boolean quoted = Type.TEXT.accepts(declared.get(i).type());
          Expression value =
              new Expression.Operation(
                  quoted ? Operator.QUOTE : Operator.TO_STRING,
                  List.of(new Expression.Variable(name, at)),
                  at);
          message = join(join(message, text(separator + name + " = ")), value);
          separator = ", ";
        }
      }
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
    return new Term.Node(node.name(), located(node.attributes()), ports, node.at());
  }

  private List<Expression> located(List<Expression> expressions) {
    return expressions.isEmpty() ? expressions : expressions.stream().map(this::located).toList();
  }

  /** Gives arithmetic an origin that names the rule, unless it has one in a source program. */
  private Expression located(Expression expression) {
    if (expression instanceof Expression.Construction tree) {
      return new Expression.Construction(tree.form(), located(tree.fields()), tree.at());
    } else if (expression instanceof Expression.Operation call) {
      Position place = call.at();
      if (call.operator().isChecked() && !Origins.isOne(place)) {
        place =
            Origins.at(
                "in " + title() + " at " + place.source().name(), place.line(), place.column());
      }
      return new Expression.Operation(call.operator(), located(call.operands()), place);
    }
    return expression;
  }
}
