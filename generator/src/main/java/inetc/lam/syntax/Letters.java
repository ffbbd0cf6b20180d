package inetc.lam.syntax;

import inetc.lam.grammar.LamLexer;
import inetc.lam.options.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** Reads names as on a blackboard, where {@code xy} is {@code x y}. */
final class Letters {
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}[\\p{N}\\p{M}'′’]*+|[0-9]++");
  private static final Pattern INDEX = Pattern.compile("\\p{L}|[0-9]");

  private Letters() {}

  /** The variables and numerals that a name is made of; or itself, if it has anything else. */
  static List<String> of(String name) {
    return cut(name, VARIABLE);
  }

  private static List<String> cut(String name, Pattern piece) {
    List<String> pieces = new ArrayList<>();
    Matcher matcher = piece.matcher(name);
    for (int at = 0; at < name.length(); at = matcher.end()) {
      if (!matcher.region(at, name.length()).lookingAt()) {
        return List.of(name);
      }
      pieces.add(matcher.group());
    }
    return pieces;
  }

  /** Splits every name but those that are {@code known}, or that these tokens define. */
  static List<Token> split(List<Token> tokens, Notation notation, Predicate<String> known) {
    Set<String> defined = new HashSet<>();
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.get(i).getType() == LamLexer.EQUALS) {
        defined.add(tokens.get(i - 1).getText());
      }
    }
    boolean nameless = notation == Notation.DE_BRUIJN;
    List<Token> split = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String name = token.getText();
      if (token.getType() != LamLexer.NAME
          || defined.contains(name)
          || known.test(name)
          || (!nameless && Numerals.isLiteral(name))) {
        split.add(token);
        continue;
      }
      int next = i + 1 < tokens.size() ? tokens.get(i + 1).getType() : Token.EOF;
      int offset = 0;
      for (String piece : cut(name, nameless ? INDEX : VARIABLE)) {
        if (offset > 0 && (next == LamLexer.COLON || next == LamLexer.COMMA)) {
          split.add(LambdaTokens.part(token, LamLexer.COMMA, ",", offset));
        }
        split.add(LambdaTokens.part(token, LamLexer.NAME, piece, offset));
        offset += piece.codePointCount(0, piece.length());
      }
    }
    return split;
  }
}
