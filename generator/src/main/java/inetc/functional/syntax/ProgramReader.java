package inetc.functional.syntax;

import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.grammar.FunctionalParser;
import inetc.functional.grammar.FunctionalParser.RhoStatementContext;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads BNL, BLR, {@code .fun} or {@code .rho} text.
 *
 * <pre>{@code
 * Program program = new ProgramReader(Language.BNL, false, false).read(source, file -> {});
 * }</pre>
 *
 * @param lines whether each line is parsed on its own, and may end in a term
 * @param letters whether a variable of BNL or BLR is a single letter
 */
public record ProgramReader(Language language, boolean lines, boolean letters) {
  /** {@code imported} is given each further file before that is parsed. */
  public Program read(Source source, Consumer<Source> imported) {
    return switch (language) {
      case FUN -> FunReader.read(source, lines, imported);
      case RHO -> RhoReader.read(source, rhoStatements(source, lines));
      case BNL, BLR ->
          TermReader.read(
              source,
              language,
              Statements.parse(
                  source,
                  Statements.units(Tokens.of(source, language, letters), lines),
                  tokens ->
                      SyntaxErrors.rejecting(source, new FunctionalParser(tokens))
                          .program()
                          .statement(),
                  statement -> statement.term() != null));
    };
  }

  static List<RhoStatementContext> rhoStatements(Source source, boolean lines) {
    return Statements.parse(
        source,
        Statements.units(Tokens.of(source, Language.RHO, false), lines),
        tokens -> SyntaxErrors.rejecting(source, new FunctionalParser(tokens)).rho().rhoStatement(),
        statement -> statement.rhoTerm() != null);
  }
}
