package inetc.notation.inpla;

import inetc.notation.grammar.InplaParser.BinaryContext;
import inetc.notation.grammar.InplaParser.NamedContext;
import inetc.notation.grammar.InplaParser.NumberContext;
import inetc.notation.grammar.InplaParser.ReusedContext;
import inetc.notation.grammar.InplaParser.TermContext;
import inetc.notation.grammar.InplaParser.TermsContext;
import inetc.notation.grammar.InplaParser.TupleContext;
import inetc.notation.grammar.InplaParser.UnaryContext;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Translates arithmetic. Inpla has only integers: a comparison gives 1 or 0, and 0 alone is false.
 *
 * @param variables the names that hold integers
 */
record Integers(Context context, Set<String> variables) {
  private static final Map<String, String> WORDS = Map.of("and", "&&", "or", "||", "not", "!");
  private static final String RANDOM = "rand";

  static List<TermContext> members(@Nullable TermsContext terms) {
    return terms == null ? List.of() : terms.term();
  }

  /** The term without parentheses and reuse annotations around it. */
  static TermContext bare(TermContext term) {
    if (term instanceof TupleContext tuple && members(tuple.terms()).size() == 1) {
      return bare(tuple.terms().term(0));
    }
    return term instanceof ReusedContext reused ? bare(reused.term()) : term;
  }

  /** Whether a bare term is arithmetic, and not an agent or a name. */
  boolean isInteger(TermContext term) {
    if (term instanceof NamedContext named) {
      String name = named.name.getText();
      return named.call == null
          ? variables.contains(name) || context.constants().containsKey(name)
          : name.equals(RANDOM) && members(named.terms()).size() == 1;
    }
    return term instanceof NumberContext
        || term instanceof UnaryContext
        || term instanceof BinaryContext;
  }

  Expression integer(TermContext term) {
    Expression value = translate(bare(term));
    return isTruth(value)
        ? operation(Operator.CONDITIONAL, value.at(), value, literal(1, value), literal(0, value))
        : value;
  }

  Expression condition(TermContext term) {
    Expression value = translate(bare(term));
    return isTruth(value)
        ? value
        : operation(Operator.NOT_EQUAL, value.at(), value, literal(0, value));
  }

  private static boolean isTruth(Expression value) {
    return value instanceof Expression.Operation operation
        && (isLogical(operation.operator())
            || operation.operator().resultType(List.of(Type.INT, Type.INT)) == Type.BOOL);
  }

  private static boolean isLogical(Operator operator) {
    return operator == Operator.AND || operator == Operator.OR || operator == Operator.NOT;
  }

  private Expression translate(TermContext term) {
    Position at = context.at(term);
    if (!isInteger(term)) {
      throw at.reject(
          term instanceof NamedContext named && named.call == null && named.NAME() != null
              ? "'"
                  + named.getText()
                  + "' is no int variable; declare it with 'int' in a rule, or use Add, Sub, Mul, Div or Mod"
              : "an integer is needed here");
    } else if (term instanceof NamedContext named) {
      Long constant = context.constants().get(named.name.getText());
      if (named.call != null) {
        return operation(Operator.RANDOM, at, integer(named.terms().term(0)));
      }
      return constant == null
          ? new Expression.Variable(named.getText(), at)
          : new Expression.Literal(constant, at);
    } else if (term instanceof UnaryContext unary) {
      if (operator(unary.op, 1) == Operator.NOT) {
        return operation(Operator.NOT, at, condition(unary.term()));
      }
      return unary.term() instanceof NumberContext
          ? Expression.Literal.integer(unary.getText(), at)
          : operation(Operator.NEGATE, at, integer(unary.term()));
    }
    return term instanceof BinaryContext binary
        ? binary(binary)
        : Expression.Literal.integer(term.getText(), at);
  }

  private Expression binary(BinaryContext binary) {
    Operator operator = operator(binary.op, 2);
    Position at = context.at(binary.op);
    if (isLogical(operator)) {
      return operation(operator, at, condition(binary.term(0)), condition(binary.term(1)));
    }
    for (TermContext operand : binary.term()) {
      if (operand instanceof BinaryContext inner && isLogical(operator(inner.op, 2))) {
        context.warn(
            context.at(inner.op),
            "in Inpla '%s' binds tighter than '%s'; put comparisons in parentheses"
                .formatted(inner.op.getText(), binary.op.getText()));
      }
    }
    return operation(operator, at, integer(binary.term(0)), integer(binary.term(1)));
  }

  private static Operator operator(Token token, int arity) {
    return Operator.of(WORDS.getOrDefault(token.getText(), token.getText()), arity);
  }

  static Expression operation(Operator operator, Position at, Expression... operands) {
    return new Expression.Operation(operator, List.of(operands), at);
  }

  private static Expression literal(long value, Expression beside) {
    return new Expression.Literal(value, beside.at());
  }
}
