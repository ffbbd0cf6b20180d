package inetc.functional.syntax;

import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Parses a file, or each of its lines, as statements of which only the last may be a term. */
final class Statements {
  private Statements() {}

  static Collection<List<Token>> units(List<Token> tokens, boolean lines) {
    Map<Integer, List<Token>> units = new TreeMap<>();
    for (Token token : tokens) {
      units.computeIfAbsent(lines ? token.getLine() : 0, line -> new ArrayList<>()).add(token);
    }
    return units.values();
  }

  static <S extends ParserRuleContext> List<S> parse(
      Source source,
      Collection<List<Token>> units,
      Function<TokenStream, List<S>> parser,
      Predicate<S> isTerm) {
    List<S> all = new ArrayList<>();
    for (List<Token> unit : units) {
      List<S> statements = parser.apply(new CommonTokenStream(new ListTokenSource(unit)));
      for (int i = 1; i < statements.size(); i++) {
        if (isTerm.test(statements.get(i - 1))) {
          throw Position.of(source, statements.get(i).getStart())
              .reject("this follows the main term, which must come last");
        }
      }
      all.addAll(statements);
    }
    if (all.isEmpty()) {
      throw source.start().reject("there is neither a definition nor a term");
    }
    return all;
  }
}
