package inetc.notation.inet;

import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InetLexer;
import inetc.notation.grammar.InetParser;
import inetc.notation.grammar.InetParser.AgentContext;
import inetc.notation.grammar.InetParser.PortTypeContext;
import inetc.notation.grammar.InetParser.SortContext;
import inetc.source.RejectedException;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.PortTypes;
import java.util.Optional;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.jspecify.annotations.Nullable;

/** How port types are spelt, in both directions. */
public final class PortTypeText {
  private PortTypeText() {}

  static PortTypes read(AgentContext agent, TokenReader tokens) {
    if (agent.partial != null) {
      tokens.expect(agent.partial, "partial");
    }
    return new PortTypes(
        read(agent.portType(), tokens),
        agent.port().stream().map(port -> read(port.portType(), tokens)).toList(),
        agent.partial != null);
  }

  private static PortType read(@Nullable PortTypeContext type, TokenReader tokens) {
    if (type == null) {
      return PortType.UNTYPED;
    }
    tokens.expect(type.polarity, "in", "out");
    return new PortType(
        type.polarity.getText().equals("in") ? Polarity.IN : Polarity.OUT,
        type.sort() == null ? Sort.UNKNOWN : read(type.sort()));
  }

  /** A sort such as {@code List(a)}, if that is all the text holds. */
  public static Optional<Sort> readSort(String text) {
    InetParser parser =
        new InetParser(new CommonTokenStream(new InetLexer(CharStreams.fromString(text))));
    try {
      return Optional.of(
          read(SyntaxErrors.rejecting(new Source("", text), parser).wholeSort().sort()));
    } catch (RejectedException noSort) {
      return Optional.empty();
    }
  }

  static Sort read(SortContext sort) {
    return new Sort(
        Lexemes.readName(sort.name().getText()),
        sort.sort().stream().map(PortTypeText::read).toList());
  }

  /** What follows a port's name; nothing if it has no type. */
  static String write(PortType type) {
    if (type.polarity() == Polarity.EITHER) {
      return "";
    }
    return (type.polarity() == Polarity.IN ? ": in" : ": out")
        + (type.sort().isUnknown() ? "" : " " + write(type.sort()));
  }

  public static String write(Sort sort) {
    String arguments = sort.arguments().stream().map(PortTypeText::write).collect(joining(", "));
    return Lexemes.spellName(sort.name()) + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }
}
