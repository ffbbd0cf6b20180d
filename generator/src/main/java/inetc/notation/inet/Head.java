package inetc.notation.inet;

import inetc.notation.grammar.InetLexer;
import inetc.notation.grammar.InetParser.HeadAttributeContext;
import inetc.notation.grammar.InetParser.HeadContext;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a rule asks of an agent: {@code S(S(x))} or {@code I{0}}.
 *
 * @param attributes variables and literals
 * @param isAgent false if this only names a port
 */
record Head(Name name, List<Expression> attributes, List<Head> ports, boolean isAgent) {
  /** {@code constants} are the agents that are written like wires. */
  static Head read(HeadContext head, TokenReader tokens, Set<String> constants) {
    List<Head> ports = new ArrayList<>();
    for (HeadContext port : head.head()) {
      Name name = tokens.name(port.name());
      ports.add(
          port.getChildCount() == 1 && !constants.contains(name.text())
              ? new Head(name, List.of(), List.of(), false)
              : read(port, tokens, constants));
    }
    List<Expression> attributes =
        head.headAttribute().stream().map(attribute -> attribute(attribute, tokens)).toList();
    return new Head(tokens.name(head.name()), attributes, ports, true);
  }

  private static Expression attribute(HeadAttributeContext attribute, TokenReader tokens) {
    Position at = tokens.at(attribute);
    if (attribute.name() != null) {
      return new Expression.Variable(tokens.name(attribute.name()).text(), at);
    }
    return switch (attribute.value.getType()) {
      case InetLexer.INTEGER -> Expression.Literal.integer(attribute.getText(), at);
      case InetLexer.FLOAT -> Expression.Literal.floating(attribute.getText(), at);
      case InetLexer.STRING -> new Expression.Literal(tokens.string(attribute.value), at);
      default -> new Expression.Literal(attribute.getText().equals("true"), at);
    };
  }

  /** Whether it only names the agent's attributes and ports. */
  boolean isPlain() {
    return attributes.stream().allMatch(Expression.Variable.class::isInstance)
        && ports.stream().noneMatch(Head::isAgent);
  }

  /** For one that is plain. */
  Pattern pattern() {
    return new Pattern(
        name,
        attributes.stream().map(a -> new Name(((Expression.Variable) a).name(), a.at())).toList(),
        ports.stream().map(Head::name).toList());
  }
}
