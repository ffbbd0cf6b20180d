package inetc.compiler.plan;

import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Steps as data. Each step and each value becomes the number of an <em>operation</em>, followed by
 * what fills that operation's blanks, in the order in which Java evaluates them. A list of any
 * length thus takes a few operations.
 */
public final class Tabulation {
  /** The blank for a port, which a further operation gives. */
  public static final Value.Local PORT = new Value.Local(-1, "port");

  /** The blank for the number of a local. */
  public static final Value.Local SLOT = new Value.Local(-2, "slot");

  /** The index of a wide agent's port, as a blank. */
  public static final int INDEX = -1;

  // The variables that are blanks for literals. No name in a system holds a control character.
  public static final String NUMBER = "\0number";
  public static final String STRING = "\0string";

  /** Three times this many bytes fit in a string constant. */
  private static final int PIECE = 20_000;

  /** They may skip an operand, whose blanks would then not be read. */
  private static final Set<Operator> CONDITIONAL =
      Set.of(Operator.CONDITIONAL, Operator.AND, Operator.OR);

  private final Position at;
  private final Map<Step, Integer> operations = new LinkedHashMap<>();
  private final List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder()));

  /** Operations that differ only in their place are the same, so all get the place {@code at}. */
  public Tabulation(List<Step> steps, Position at) {
    this.at = at;
    steps.forEach(this::add);
  }

  /** In the order of their numbers. One that gives a value is a {@link Step.Return}. */
  public List<Step> operations() {
    return List.copyOf(operations.keySet());
  }

  /** As {@link inetc.runtime.StepTable} reads it. */
  public List<String> text() {
    return pieces.stream().map(StringBuilder::toString).toList();
  }

  private void add(Step step) {
    if (step instanceof Step.Define define) {
      write(new Step.Define(SLOT, PORT), List.of(define.local().index(), define.value()));
    } else if (step instanceof Step.Link link) {
      write(new Step.Link(PORT, PORT), List.of(link.first(), link.second()));
    } else if (step instanceof Step.Fill fill) {
      List<Object> fillings = new ArrayList<>();
      Value port = blank(fill.port(), fillings);
      fillings.add(fill.value());
      write(new Step.Fill((Value.WidePort) port, PORT), fillings);
    } else {
      List<Object> fillings = new ArrayList<>();
      write(new Step.Perform(blank(((Step.Perform) step).value(), fillings)), fillings);
    }
  }

  private void write(Step operation, List<Object> fillings) {
    write(operations.computeIfAbsent(operation, unseen -> operations.size()) + " ");
    for (Object filling : fillings) {
      if (filling instanceof Value port) {
        List<Object> inner = new ArrayList<>();
        write(new Step.Return(blank(port, inner)), inner);
      } else {
        write(filling instanceof String text ? text.length() + " " + text : filling + " ");
      }
    }
  }

  private void write(String item) {
    if (pieces.get(pieces.size() - 1).length() + item.length() > PIECE) {
      pieces.add(new StringBuilder());
    }
    pieces.get(pieces.size() - 1).append(item);
  }

  /** The value with blanks for its operands. What was there goes to {@code fillings}. */
  private Value blank(Value value, List<Object> fillings) {
    if (value instanceof Value.Local local) {
      fillings.add(local.index());
      return SLOT;
    } else if (value instanceof Value.WidePort port) {
      fillings.addAll(List.of(port.agent(), port.index()));
      return new Value.WidePort(port.kind(), PORT, INDEX);
    }
    List<Value> operands = new ArrayList<>();
    for (Value operand : value.operands()) {
      if (operand instanceof Value.Computed attribute) {
        operands.add(new Value.Computed(blank(attribute.expression(), true, fillings)));
      } else {
        fillings.add(operand);
        operands.add(PORT);
      }
    }
    if (value instanceof Value.Make make) {
      return new Value.Make(make.kind(), operands);
    }
    return value instanceof Value.Reduction call ? call.withOperands(operands) : value;
  }

  /** {@code certain} says that the expression is evaluated whenever its step is. */
  private Expression blank(Expression expression, boolean certain, List<Object> fillings) {
    if (expression instanceof Expression.Literal literal) {
      if (!certain || (literal.type() != Type.INT && literal.type() != Type.STRING)) {
        return new Expression.Literal(literal.value(), at);
      }
      fillings.add(literal.value());
      return new Expression.Variable(literal.type() == Type.INT ? NUMBER : STRING, at);
    } else if (expression instanceof Expression.Operation call) {
      boolean always = certain && !CONDITIONAL.contains(call.operator());
      return new Expression.Operation(
          call.operator(), blank(call.operands(), always, fillings), at);
    } else if (expression instanceof Expression.Construction tree) {
      return new Expression.Construction(tree.form(), blank(tree.fields(), certain, fillings), at);
    }
    return new Expression.Variable(((Expression.Variable) expression).name(), at);
  }

  private List<Expression> blank(List<Expression> all, boolean certain, List<Object> fillings) {
    List<Expression> blanked = new ArrayList<>();
    all.forEach(expression -> blanked.add(blank(expression, certain, fillings)));
    return blanked;
  }
}
