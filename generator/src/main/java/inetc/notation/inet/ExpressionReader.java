package inetc.notation.inet;

import inetc.notation.grammar.InetParser;
import inetc.notation.grammar.InetParser.BinaryContext;
import inetc.notation.grammar.InetParser.ConditionalContext;
import inetc.notation.grammar.InetParser.ExpressionContext;
import inetc.notation.grammar.InetParser.GroupContext;
import inetc.notation.grammar.InetParser.LiteralContext;
import inetc.notation.grammar.InetParser.MatchContext;
import inetc.notation.grammar.InetParser.ReferenceContext;
import inetc.notation.grammar.InetParser.UnaryContext;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * Turns parsed expressions into the model's.
 *
 * @param constants the forms that have no fields, which are written like variables
 */
record ExpressionReader(
    TokenReader tokens, Set<String> forms, Set<String> constants, ExpressionPlaces places) {
  ExpressionReader(TokenReader tokens, Set<String> forms, Set<String> constants) {
    this(tokens, forms, constants, new ExpressionPlaces(tokens.source()));
  }

  List<Expression> read(List<ExpressionContext> expressions) {
    return expressions.stream().map(this::read).toList();
  }

  Expression read(ExpressionContext expression) {
    Position at = tokens.at(expression);
    if (expression instanceof LiteralContext literal) {
      return literal(literal.value, "", at);
    } else if (expression instanceof GroupContext group) {
      return read(group.expression());
    } else if (expression instanceof ReferenceContext reference) {
      return reference(reference, at);
    } else if (expression instanceof MatchContext match) {
      Name subject = tokens.name(match.name());
      return new Expression.Match(
          new Expression.Variable(subject.text(), at), tokens.pattern(match.pattern()), at);
    } else if (expression instanceof UnaryContext unary) {
      return unary(unary, at);
    } else if (expression instanceof BinaryContext binary) {
      return new Expression.Operation(
          Operator.of(binary.op.getText(), 2),
          read(binary.expression()),
          Objects.requireNonNullElse(places.of(binary), tokens.at(binary.op)));
    }
    return new Expression.Operation(
        Operator.CONDITIONAL, read(((ConditionalContext) expression).expression()), at);
  }

  private Expression unary(UnaryContext unary, Position at) {
    Operator operator = Operator.of(unary.op.getText(), 1);
    // The least integer has no positive counterpart, so its sign must be read with it.
    if (operator == Operator.NEGATE
        && unary.expression() instanceof LiteralContext number
        && (number.INTEGER() != null || number.FLOAT() != null)) {
      return literal(number.value, "-", at);
    }
    return new Expression.Operation(operator, List.of(read(unary.expression())), at);
  }

  private Expression reference(ReferenceContext reference, Position at) {
    String name = tokens.name(reference.name()).text();
    if (reference.call == null && !constants.contains(name)) {
      return new Expression.Variable(name, at);
    }
    List<Expression> operands = read(reference.expression());
    Optional<Operator> function = Operator.function(name);
    return function.isPresent() && !forms.contains(name)
        ? new Expression.Operation(function.get(), operands, at)
        : new Expression.Construction(name, operands, at);
  }

  private Expression literal(Token token, String sign, Position at) {
    String text = sign + token.getText();
    return switch (token.getType()) {
      case InetParser.INTEGER -> Expression.Literal.integer(text, at);
      case InetParser.FLOAT -> Expression.Literal.floating(text, at);
      case InetParser.STRING -> new Expression.Literal(tokens.string(token), at);
      default -> new Expression.Literal(Boolean.valueOf(text), at);
    };
  }
}
