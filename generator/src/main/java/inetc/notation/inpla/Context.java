package inetc.notation.inpla;

import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Name;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** What a statement is read with: its file, and what the statements before it have brought. */
record Context(
    Source source, AgentRoster agents, Map<String, Long> constants, Set<Diagnostic> warnings) {
  Position at(Token token) {
    return Position.of(source, token);
  }

  Position at(ParserRuleContext syntax) {
    return at(syntax.getStart());
  }

  Name name(Token token) {
    return new Name(token.getText(), at(token));
  }

  void warn(Position at, String message) {
    warnings.add(Diagnostic.warning(at, message));
  }

  Context in(Source file) {
    return new Context(file, agents, constants, warnings);
  }
}
