package inetc.generated.oracle;

import inetc.generated.oracle.Term.Abs;
import inetc.generated.oracle.Term.App;
import inetc.generated.oracle.Term.Bound;
import inetc.generated.oracle.Term.Free;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads and writes terms such as {@code \x.\y.x (y z)}. */
public final class Textbook {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

  private final Deque<String> tokens;
  private final List<String> scope = new ArrayList<>();

  private Textbook(String text) {
    tokens = new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
  }

  public static Term parse(String text) {
    Textbook parser = new Textbook(text);
    Term term = parser.term();
    if (!parser.tokens.isEmpty()) {
      throw new IllegalArgumentException("unbalanced: " + text);
    }
    return term;
  }

  /** As a result must print, given that no free variable is named like a binder. */
  public static String print(Term term) {
    return print(term, 0);
  }

  private static String print(Term term, int depth) {
    if (term instanceof Bound bound) {
      return "v" + (depth - bound.index());
    } else if (term instanceof Abs abs) {
      return "\\v" + (depth + 1) + "." + print(abs.body(), depth + 1);
    } else if (term instanceof App app) {
      String function = print(app.function(), depth);
      String argument = print(app.argument(), depth);
      boolean simple = app.argument() instanceof Bound || app.argument() instanceof Free;
      return (app.function() instanceof Abs ? "(" + function + ")" : function)
          + (simple ? " " + argument : " (" + argument + ")");
    }
    return ((Free) term).name();
  }

  private Term term() {
    Term term = operand();
    while (!tokens.isEmpty() && !tokens.peek().equals(")")) {
      term = new App(term, operand());
    }
    return term;
  }

  private Term operand() {
    String token = tokens.pop();
    if (token.equals("(")) {
      Term inner = term();
      tokens.pop();
      return inner;
    } else if (token.equals("\\")) {
      scope.add(0, tokens.pop());
      tokens.pop();
      Term body = term();
      scope.remove(0);
      return new Abs(body);
    }
    return scope.contains(token) ? new Bound(scope.indexOf(token)) : new Free(token);
  }
}
