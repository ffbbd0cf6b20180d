package inetc.functional.syntax;

import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.grammar.FunctionalParser;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/**
 * Reads BNL, BLR, {@code .fun} or {@code .rho} text.
 *
 * <pre>{@code
 * Program program = new ProgramReader(Language.BNL, false).read(source);
 * }</pre>
 *
 * @param lines whether each line is parsed on its own, and may end in a term
 */
public record ProgramReader(Language language, boolean lines) {
  public Program read(Source source) {
    return language == Language.RHO
        ? RhoReader.read(source, statements(source, parser -> parser.rho().rhoStatement()))
        : TypedReader.read(
            source, language, statements(source, parser -> parser.program().statement()));
  }

  <S extends ParserRuleContext> List<S> statements(
      Source source, Function<FunctionalParser, List<S>> startRule) {
    List<S> all = new ArrayList<>();
    for (List<Token> unit : units(Tokens.of(source, language))) {
      FunctionalParser parser =
          new FunctionalParser(new CommonTokenStream(new ListTokenSource(unit)));
      List<S> statements = startRule.apply(SyntaxErrors.rejecting(source, parser));
      for (int i = 1; i < statements.size(); i++) {
        if (isTerm(statements.get(i - 1))) {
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

  private Collection<List<Token>> units(List<Token> tokens) {
    Map<Integer, List<Token>> units = new TreeMap<>();
    for (Token token : tokens) {
      units.computeIfAbsent(lines ? token.getLine() : 0, line -> new ArrayList<>()).add(token);
    }
    return units.values();
  }

  private static boolean isTerm(ParserRuleContext statement) {
    return statement.getChild(0) instanceof FunctionalParser.TermContext
        || statement.getChild(0) instanceof FunctionalParser.RhoTermContext;
  }
}
