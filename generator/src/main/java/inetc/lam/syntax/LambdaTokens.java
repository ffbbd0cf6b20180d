package inetc.lam.syntax;

import inetc.lam.grammar.LamLexer;
import inetc.lam.options.Notation;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Cuts a text into the tokens of a notation. */
final class LambdaTokens {
  private static final String LAMBDAS = "\\λ𝛌𝜆𝝀𝝺𝞴";

  private LambdaTokens() {}

  /** Whether a token outside the comments starts with a lambda, which none does in MLC notation. */
  static boolean haveLambda(Source source) {
    if (LAMBDAS.codePoints().allMatch(lambda -> source.text().indexOf(lambda) < 0)) {
      return false;
    }
    // What is a comment depends on the notation, so a lambda that either reading sees counts.
    for (Notation reading : List.of(Notation.TEXTBOOK, Notation.MLC)) {
      Token previous = null;
      for (Token token : of(source, reading)) {
        if (LAMBDAS.indexOf(token.getText().codePointAt(0)) >= 0
            && !continuesName(previous, token)) {
          return true;
        }
        previous = token;
      }
    }
    return false;
  }

  /** In MLC notation {@code a\b} is one name. */
  private static boolean continuesName(@Nullable Token previous, Token token) {
    return previous != null && touch(previous, token) && !"()=;,:".contains(previous.getText());
  }

  static boolean touch(Token first, Token second) {
    return first.getStopIndex() + 1 == second.getStartIndex();
  }

  /** They end at a comment that is not closed, since each further one would search to the end. */
  static List<Token> of(Source source, Notation notation) {
    LamLexer lexer = new LamLexer(CharStreams.fromString(source.text()));
    lexer.mode(notation == Notation.MLC ? LamLexer.DEFAULT_MODE : LamLexer.TEXTBOOK);
    int lambda =
        switch (notation) {
          case MLC, TEXTBOOK -> LamLexer.LAMBDA;
          case TROMP -> LamLexer.SINGLE_LAMBDA;
          case DE_BRUIJN -> LamLexer.NAMELESS_LAMBDA;
        };
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      tokens.add(
          token.getType() == LamLexer.LAMBDA ? part(token, lambda, token.getText(), 0) : token);
      if (token.getText().equals("{")) {
        break;
      }
    }
    return tokens;
  }

  /** A token that starts so many code points into another. */
  static Token part(Token whole, int type, String text, int offset) {
    CommonToken part = new CommonToken(whole);
    part.setType(type);
    part.setText(text);
    part.setCharPositionInLine(whole.getCharPositionInLine() + offset);
    return part;
  }

  static boolean isNumber(String name) {
    return name.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
