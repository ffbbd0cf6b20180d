package inetc.lam.syntax;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import inetc.lam.grammar.LamParser;
import inetc.lam.grammar.LamParser.ProgramContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;

/**
 * Reads {@code .lam} text.
 *
 * @param prelude whether the predefined names are in scope
 * @param lines whether each line is read on its own, and sees the definitions of earlier ones
 */
public record LambdaReader(boolean prelude, boolean lines) {
  public LambdaProgram read(Source source) {
    Notation notation = Notation.of(source);
    List<Token> tokens = notation.tokens(source);
    Resolver resolver = new Resolver(source, prelude ? readPrelude() : null);
    List<Lambda> terms = new ArrayList<>();
    for (List<Token> unit : lines ? byLine(tokens) : List.of(tokens)) {
      ProgramContext program = parse(source, unit);
      program.definition().forEach(resolver::define);
      if (program.term() != null) {
        terms.add(resolver.term(program.term()));
      } else if (!lines) {
        Position end =
            tokens.isEmpty() ? source.start() : Position.of(source, tokens.get(tokens.size() - 1));
        throw end.reject("there is no term to evaluate; it comes after the definitions");
      }
    }
    return new LambdaProgram(notation, terms, resolver.warnings(), source.start());
  }

  private static Resolver readPrelude() {
    Source source = Source.resource(LambdaReader.class, "prelude.lam");
    Resolver resolver = new Resolver(source, null);
    parse(source, Notation.MLC.tokens(source)).definition().forEach(resolver::define);
    return resolver;
  }

  private static Collection<List<Token>> byLine(List<Token> tokens) {
    return tokens.stream().collect(groupingBy(Token::getLine, TreeMap::new, toList())).values();
  }

  private static ProgramContext parse(Source source, List<Token> tokens) {
    for (Token token : tokens) {
      if (token.getText().equals("{")) {
        throw Position.of(source, token).reject("this comment is not closed");
      } else if (token.getType() == LamParser.STRAY && ":,".contains(token.getText())) {
        throw Position.of(source, token)
            .reject("this is MLC notation, but a file with a \\ or a λ is in textbook notation");
      }
    }
    LamParser parser = new LamParser(new CommonTokenStream(new ListTokenSource(tokens)));
    return SyntaxErrors.rejecting(source, parser).program();
  }
}
