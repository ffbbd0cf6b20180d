package inetc.functional.syntax;

import static inetc.functional.grammar.FunctionalParser.CLOSE;
import static inetc.functional.grammar.FunctionalParser.CONSTANT;
import static inetc.functional.grammar.FunctionalParser.FIELDS;
import static inetc.functional.grammar.FunctionalParser.GREATER;
import static inetc.functional.grammar.FunctionalParser.INTEGER;
import static inetc.functional.grammar.FunctionalParser.LAMBDA;
import static inetc.functional.grammar.FunctionalParser.LESS;
import static inetc.functional.grammar.FunctionalParser.LIST_CASE;
import static inetc.functional.grammar.FunctionalParser.MINUS;
import static inetc.functional.grammar.FunctionalParser.NAME;
import static inetc.functional.grammar.FunctionalParser.OPEN;
import static inetc.functional.grammar.FunctionalParser.STRAY;

import inetc.functional.core.Language;
import inetc.functional.grammar.FunctionalLexer;
import inetc.functional.grammar.FunctionalParser;
import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Lexes a source, and leaves to each language only its own keywords and signs. */
final class Tokens {
  /** Such a name, and a few words, still fit in a string of a system. */
  private static final int MAX_NAME = 4000;

  private static final String ARITHMETIC = " + - * / % == != < <= > >= ";

  private final Source source;
  private final Language language;
  private final Map<String, Integer> synonyms;
  private final Set<String> vocabulary;
  private final List<Token> tokens = new ArrayList<>();

  /** Whether this is between {@code [} and {@code <<}, the only place for that sign. */
  private boolean inConstraint;

  private Tokens(Source source, Language language) {
    this.source = source;
    this.language = language;
    this.synonyms = synonyms(language);
    this.vocabulary = Set.copyOf(vocabulary(language));
  }

  private static Map<String, Integer> synonyms(Language language) {
    return switch (language) {
      case BNL -> Map.of("tt", FunctionalParser.TRUE, "ff", FunctionalParser.FALSE);
      case BLR -> Map.of("Rec", FunctionalParser.REC, "case", LIST_CASE);
      case FUN -> Map.of("fn", LAMBDA);
      case RHO -> Map.of();
    };
  }

  /** The keywords and signs of a language. */
  static List<String> vocabulary(Language language) {
    String own =
        switch (language) {
          case BNL -> ". : [ ] tt ff nil suc cons iterbool iternat iterlist recnat acclist";
          case BLR -> ". : [ ] :: true false if then else case Case of rec";
          case FUN ->
              ". : | ~>" + ARITHMETIC + "fn data case of fix let letrec and in if then else";
          case RHO -> "[ ] ~> << .< .>" + ARITHMETIC + "fix";
        };
    return List.of((own + " ( ) , ; = ->").split(" "));
  }

  static List<Token> of(Source source, Language language) {
    Tokens lexed = new Tokens(source, language);
    for (Token token : new FunctionalLexer(CharStreams.fromString(source.text())).getAllTokens()) {
      lexed.add(new CommonToken(token));
    }
    return lexed.tokens;
  }

  private void add(CommonToken token) {
    String text = token.getText();
    if (text.length() > MAX_NAME) {
      throw Position.of(source, token).reject("a word has at most " + MAX_NAME + " characters");
    }
    token.setType(synonyms.getOrDefault(text, typeOf(token)));
    int last = tokens.size() - 1;
    if (language == Language.FUN && token.getType() == OPEN && touches(last, token, CONSTANT)) {
      token.setType(FIELDS);
    } else if (language == Language.RHO) {
      adaptToRho(token, last);
    }
    tokens.add(token);
  }

  private int typeOf(Token token) {
    int type = token.getType();
    String text = token.getText();
    if (type == LAMBDA) {
      return language == Language.RHO ? STRAY : type;
    } else if (type == INTEGER) {
      return language == Language.BLR ? STRAY : type;
    } else if (type == CONSTANT || (type == LIST_CASE && language != Language.BLR)) {
      // The papers on BNL and BLR have capitalised variables.
      return language.hasLetrec() ? CONSTANT : NAME;
    } else if ((type == LESS || type == GREATER) && text.charAt(0) > '>') {
      // Angle brackets are no comparisons.
      return language == Language.RHO ? type : STRAY;
    }
    String literal = FunctionalParser.VOCABULARY.getLiteralName(type);
    String spelling = literal == null ? text : literal.substring(1, literal.length() - 1);
    if (type == NAME || type == STRAY || vocabulary.contains(spelling)) {
      return type;
    }
    return Character.isLetter(text.charAt(0)) ? NAME : STRAY;
  }

  private void adaptToRho(CommonToken token, int last) {
    if (token.getText().equals("<<") && !inConstraint) {
      token.setType(LESS);
      token.setText("<");
      tokens.add(new CommonToken(token));
      token.setCharPositionInLine(token.getCharPositionInLine() + 1);
    } else if (token.getType() == INTEGER && touches(last, token, MINUS) && isSign(last)) {
      Token sign = tokens.remove(last);
      token.setText("-" + token.getText());
      token.setCharPositionInLine(sign.getCharPositionInLine());
    } else if (Set.of("[", "=", "<<", "≪").contains(token.getText())) {
      inConstraint = token.getText().equals("[");
    }
  }

  /** {@code n-1} is a subtraction, and {@code f -1} an application, as results are printed. */
  private boolean isSign(int minus) {
    Token sign = tokens.get(minus);
    return IntStream.of(NAME, INTEGER, CLOSE).noneMatch(type -> touches(minus - 1, sign, type));
  }

  private boolean touches(int earlier, Token token, int type) {
    return earlier >= 0
        && tokens.get(earlier).getType() == type
        && tokens.get(earlier).getStopIndex() + 1 == token.getStartIndex();
  }
}
