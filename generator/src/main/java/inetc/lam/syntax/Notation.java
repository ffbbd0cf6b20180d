package inetc.lam.syntax;

import inetc.lam.grammar.LamLexer;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The two ways to write λ-terms. */
public enum Notation {
  /** {@code f, x: f x} */
  MLC(LamLexer.DEFAULT_MODE),

  /** {@code \f x. f x} */
  TEXTBOOK(LamLexer.TEXTBOOK);

  private final int lexerMode;

  Notation(int lexerMode) {
    this.lexerMode = lexerMode;
  }

  /** A file is in textbook notation if a token outside its comments starts with a lambda. */
  static Notation of(Source source) {
    if (source.text().indexOf('\\') < 0 && source.text().indexOf('λ') < 0) {
      return MLC;
    }
    // What is a comment depends on the notation, so a lambda that either reading sees counts.
    for (Notation reading : List.of(TEXTBOOK, MLC)) {
      Token previous = null;
      for (Token token : reading.tokens(source)) {
        boolean lambda = token.getText().startsWith("\\") || token.getText().startsWith("λ");
        if (lambda && !continuesName(previous, token)) {
          return TEXTBOOK;
        }
        previous = token;
      }
    }
    return MLC;
  }

  /** In MLC notation {@code a\b} is one name. */
  private static boolean continuesName(@Nullable Token previous, Token token) {
    return previous != null
        && previous.getStopIndex() + 1 == token.getStartIndex()
        && !"()=;,:".contains(previous.getText());
  }

  /** They end at a comment that is not closed, since each further one would search to the end. */
  List<Token> tokens(Source source) {
    LamLexer lexer = new LamLexer(CharStreams.fromString(source.text()));
    lexer.mode(lexerMode);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      tokens.add(token);
      if (token.getText().equals("{")) {
        break;
      }
    }
    return tokens;
  }
}
