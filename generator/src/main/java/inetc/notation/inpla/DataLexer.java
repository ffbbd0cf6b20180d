package inetc.notation.inpla;

import inetc.notation.grammar.InplaLexer;
import inetc.notation.grammar.InplaParser;
import inetc.source.ParseLimits;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Makes one token of a long list that holds only numbers, tuples and lists. Programs carry their
 * input in such lists, and the parser takes many times as long over them.
 */
final class DataLexer extends InplaLexer {
  private static final int MIN_CHARACTERS = 1000;
  private static final int MAX_DEPTH = 100;

  /** Any number of so many digits fits in a long. */
  private static final int MAX_DIGITS = 18;

  /** A list, and the term for it. */
  @SuppressWarnings("serial") // Tokens are never stored.
  static final class DataToken extends CommonToken {
    final Term list;

    DataToken(Token bracket, Term list) {
      super(bracket);
      this.list = list;
    }
  }

  private final Context context;

  /** No list that starts before this index is tried, so that none is scanned twice. */
  private int scanned;

  /** How far the scan is ahead of the input, as {@code LA} counts. */
  private int ahead;

  DataLexer(Context context) {
    super(CharStreams.fromString(context.source().text()));
    this.context = context;
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    if (_input.LA(-1) != '[' || token.getStartIndex() < scanned || !token.getText().equals("[")) {
      return token;
    }
    ahead = 1;
    Term list = list(0, context.at(token));
    scanned = _input.index() + ahead - 1;
    if (list == null || ahead < MIN_CHARACTERS) {
      return token;
    }
    while (_input.index() < scanned) {
      getInterpreter().consume(_input);
    }
    DataToken data = new DataToken(token, list);
    data.setType(InplaParser.DATA);
    data.setStopIndex(scanned - 1);
    data.setText(
        _input.getText(org.antlr.v4.runtime.misc.Interval.of(token.getStartIndex(), scanned - 1)));
    return data;
  }

  /** This and the methods below give null for anything else than plain data. */
  private @Nullable Term list(int depth, Position at) {
    List<Term> members = members(']', depth, at);
    if (members == null) {
      return null;
    }
    Term list = new Term.Node(AgentRoster.NIL, List.of(), List.of(), at);
    for (int i = members.size() - 1; i >= 0; i--) {
      list = new Term.Node(AgentRoster.CONS, List.of(), List.of(members.get(i), list), at);
    }
    return list;
  }

  private @Nullable List<Term> members(char closing, int depth, Position at) {
    List<Term> members = new ArrayList<>();
    if (accept(closing)) {
      return members;
    }
    do {
      Term member =
          depth < MAX_DEPTH && members.size() < ParseLimits.NESTING ? member(depth + 1, at) : null;
      if (member == null) {
        return null;
      }
      members.add(member);
    } while (accept(','));
    return accept(closing) ? members : null;
  }

  private @Nullable Term member(int depth, Position at) {
    if (accept('[')) {
      return list(depth, at);
    } else if (!accept('(')) {
      return number(at);
    }
    List<Term> members = members(')', depth, at);
    if (members == null || members.size() == 1) {
      return members == null ? null : members.get(0);
    }
    return new Term.Node(context.agents().tuples().of(members.size(), at), List.of(), members, at);
  }

  private @Nullable Term number(Position at) {
    long sign = accept('-') ? -1 : 1;
    long value = 0;
    int digits = 0;
    for (int c = _input.LA(ahead); c >= '0' && c <= '9'; c = _input.LA(++ahead)) {
      value = 10 * value + (c - '0');
      digits++;
    }
    return digits == 0 || digits > MAX_DIGITS
        ? null
        : new Term.Node(
            AgentRoster.INT, List.of(new Expression.Literal(sign * value, at)), List.of(), at);
  }

  private boolean accept(char wanted) {
    int c = _input.LA(ahead);
    while (c == ' ' || c == '\n' || c == '\t') {
      c = _input.LA(++ahead);
    }
    ahead += c == wanted ? 1 : 0;
    return c == wanted;
  }
}
