package inetc.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Makes an ANTLR parser reject its input at the first syntax error, in plain words. The lexer must
 * end in a catch-all token, so that every error is the parser's.
 */
public final class SyntaxErrors extends DefaultErrorStrategy {
  private static final int MAX_ALTERNATIVES = 8;
  private static final int MAX_QUOTED = 40;

  /** Words for token types that have no fixed spelling. An empty word hides the type. */
  private static final Map<String, String> WORDS =
      Map.of(
          "NAME",
          "a name",
          "QUOTED_NAME",
          "",
          "AGENT",
          "a capitalised name",
          "CONSTANT",
          "a capitalised name",
          "FIELDS",
          "",
          "INTEGER",
          "a number",
          "FLOAT",
          "",
          "STRING",
          "a string",
          "LAMBDA",
          "'\\'",
          "EOF",
          "the end");

  /** A stray quote is one whose partner is missing. */
  private static final Set<String> OPENERS = Set.of("\"", "`");

  private final Source source;

  private SyntaxErrors(Source source) {
    this.source = source;
  }

  public static <P extends Parser> P rejecting(Source source, P parser) {
    parser.removeErrorListeners();
    parser.addParseListener(new ParseLimits(source, parser));
    parser.setErrorHandler(new SyntaxErrors(source));
    // The grammars need no full-context prediction, whose cost grows with the depth of nesting.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    boolean lookedAhead =
        e instanceof NoViableAltException choice
            && choice.getStartToken().getTokenIndex() != e.getOffendingToken().getTokenIndex();
    throw reject(
        parser, e.getOffendingToken(), lookedAhead ? new IntervalSet() : e.getExpectedTokens());
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw reject(parser, parser.getCurrentToken(), parser.getExpectedTokens());
  }

  /** ANTLR would skip tokens here to get back in step. */
  @Override
  public void sync(Parser parser) {}

  private RejectedException reject(Parser parser, Token found, IntervalSet expected) {
    String hint = alternatives(expected, parser.getVocabulary());
    if (found.getType() == Token.EOF) {
      return afterLastToken(parser, found).reject("unexpected end of input" + hint);
    }
    String text = found.getText();
    Position at = Position.of(source, found);
    if (OPENERS.contains(text)) {
      return at.reject("this " + text + " is not closed on its line");
    }
    if (text.matches("[\\p{Cc}\\p{Cf}]")) {
      return at.reject(
          String.format(Locale.ROOT, "unexpected invisible character U+%04X", text.codePointAt(0)));
    }
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    boolean keyword =
        parser.getVocabulary().getLiteralName(found.getType()) != null && text.matches("[a-z]+");
    return at.reject("unexpected " + (keyword ? "keyword '" : "'") + shown + "'" + hint);
  }

  /** The true end of input may lie behind blank lines and comments, where no caret helps. */
  private Position afterLastToken(Parser parser, Token end) {
    if (end.getTokenIndex() <= 0) {
      return Position.of(source, end);
    }
    Token last = parser.getTokenStream().get(end.getTokenIndex() - 1);
    int length = last.getText().codePointCount(0, last.getText().length());
    return new Position(source, last.getLine(), last.getCharPositionInLine() + 1 + length);
  }

  private static String alternatives(IntervalSet expected, Vocabulary vocabulary) {
    List<String> words = new ArrayList<>();
    for (int type : expected.toList()) {
      String symbol = vocabulary.getSymbolicName(type);
      String spelling = vocabulary.getDisplayName(type);
      String word = symbol == null ? spelling : WORDS.getOrDefault(symbol, spelling);
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    if (words.isEmpty() || words.size() > MAX_ALTERNATIVES) {
      return "";
    }
    String last = words.remove(words.size() - 1);
    return "; expected " + (words.isEmpty() ? "" : String.join(", ", words) + " or ") + last;
  }
}
