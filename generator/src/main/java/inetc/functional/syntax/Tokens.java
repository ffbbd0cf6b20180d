package inetc.functional.syntax;

import static inetc.functional.grammar.FunctionalParser.BOTTOM;
import static inetc.functional.grammar.FunctionalParser.BULLET;
import static inetc.functional.grammar.FunctionalParser.CLOSE;
import static inetc.functional.grammar.FunctionalParser.CONSTANT;
import static inetc.functional.grammar.FunctionalParser.EQUALS;
import static inetc.functional.grammar.FunctionalParser.FLOAT;
import static inetc.functional.grammar.FunctionalParser.GREATER;
import static inetc.functional.grammar.FunctionalParser.INTEGER;
import static inetc.functional.grammar.FunctionalParser.LAMBDA;
import static inetc.functional.grammar.FunctionalParser.LESS;
import static inetc.functional.grammar.FunctionalParser.LIST;
import static inetc.functional.grammar.FunctionalParser.LIST_CASE;
import static inetc.functional.grammar.FunctionalParser.MATCHES;
import static inetc.functional.grammar.FunctionalParser.MINUS;
import static inetc.functional.grammar.FunctionalParser.NAME;
import static inetc.functional.grammar.FunctionalParser.OPEN;
import static inetc.functional.grammar.FunctionalParser.PRIMITIVE;
import static inetc.functional.grammar.FunctionalParser.STRAY;
import static inetc.functional.grammar.FunctionalParser.STRING;
import static inetc.functional.grammar.FunctionalParser.TUPLE;

import inetc.functional.core.Language;
import inetc.functional.grammar.FunctionalLexer;
import inetc.functional.grammar.FunctionalParser;
import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Lexes BNL, BLR or ρ, and leaves to each language only its own keywords and signs. */
final class Tokens {
  /** Such a name, and a few words, still fit in a string of a system. */
  private static final int MAX_NAME = 4000;

  static final Pattern LETTER = Pattern.compile("[\\p{L}_][\\p{M}\\p{N}']*");

  private static final Set<String> TYPES = Set.of("Bool", "Nat", "List");
  private static final Set<Integer> RHO_ONLY = Set.of(FLOAT, STRING, PRIMITIVE, BOTTOM, BULLET);

  private final Source source;
  private final Language language;
  private final Map<String, Integer> synonyms;
  private final Set<String> vocabulary;
  private final List<Token> tokens = new ArrayList<>();

  /** In ρ, what a bracket opens is known only from what is in it. */
  private final Deque<CommonToken> brackets = new ArrayDeque<>();

  private final int squareBracket;

  private Tokens(Source source, Language language) {
    this.source = source;
    this.language = language;
    this.synonyms =
        switch (language) {
          case BNL -> Map.of("tt", FunctionalParser.TRUE, "ff", FunctionalParser.FALSE);
          case BLR -> Map.of("Rec", FunctionalParser.REC, "case", LIST_CASE);
          case FUN, RHO -> Map.of();
        };
    this.vocabulary = Set.copyOf(vocabulary(language));
    this.squareBracket = new FunctionalLexer(CharStreams.fromString("[")).nextToken().getType();
  }

  /** The keywords and signs of a language. */
  static List<String> vocabulary(Language language) {
    String own =
        switch (language) {
          case BNL -> ". : tt ff nil suc cons iterbool iternat iterlist recnat acclist";
          case BLR -> ". : :: true false if then else case Case of rec";
          case FUN -> "fn data case of fix let letrec and in if then else";
          case RHO -> ":: ~> << .< .> + - * / % == != < <= > >= fix";
        };
    return List.of((own + " ( ) [ ] , ; = ->").split(" "));
  }

  static List<Token> of(Source source, Language language, boolean letters) {
    Tokens lexed = new Tokens(source, language);
    for (Token token : new FunctionalLexer(CharStreams.fromString(source.text())).getAllTokens()) {
      lexed.add(new CommonToken(token));
    }
    return letters ? inLetters(lexed.tokens) : lexed.tokens;
  }

  static void expectShort(Token token, Source source) {
    if (token.getText().length() > MAX_NAME && !token.getText().startsWith("\"")) {
      throw Position.of(source, token).reject("a word has at most " + MAX_NAME + " characters");
    }
  }

  /** Splits each name that is neither defined nor a type. */
  private static List<Token> inLetters(List<Token> tokens) {
    Set<String> whole = new HashSet<>(TYPES);
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token next = tokens.get(i + 1);
      boolean first =
          i == 0
              || tokens.get(i - 1).getText().equals(";")
              || tokens.get(i - 1).getLine() < next.getLine();
      if (first && (next.getType() == EQUALS || next.getText().equals(":"))) {
        whole.add(tokens.get(i).getText());
      }
    }
    List<Token> split = new ArrayList<>();
    for (Token token : tokens) {
      String text = token.getText();
      if (token.getType() != NAME || whole.contains(text)) {
        split.add(token);
        continue;
      }
      for (Matcher letter = LETTER.matcher(text); letter.find(); ) {
        CommonToken part = new CommonToken(token);
        part.setText(letter.group());
        part.setCharPositionInLine(
            token.getCharPositionInLine() + text.codePointCount(0, letter.start()));
        split.add(part);
      }
    }
    return split;
  }

  private void add(CommonToken token) {
    expectShort(token, source);
    token.setType(synonyms.getOrDefault(token.getText(), typeOf(token)));
    if (language == Language.RHO) {
      adaptToRho(token, tokens.size() - 1);
    }
    if (token.getType() != BULLET) {
      tokens.add(token);
    }
  }

  private int typeOf(Token token) {
    int type = token.getType();
    String text = token.getText();
    boolean rho = language == Language.RHO;
    if (type == LAMBDA) {
      return rho ? STRAY : type;
    } else if (type == INTEGER) {
      return language == Language.BLR ? STRAY : type;
    } else if (type == CONSTANT || (type == LIST_CASE && language != Language.BLR)) {
      // The papers on BNL and BLR have capitalised variables.
      return rho ? CONSTANT : NAME;
    } else if (RHO_ONLY.contains(type)) {
      return rho ? type : STRAY;
    }
    String literal = FunctionalParser.VOCABULARY.getLiteralName(type);
    String spelling = literal == null ? text : literal.substring(1, literal.length() - 1);
    if (type == NAME || type == STRAY || vocabulary.contains(spelling)) {
      return type;
    }
    return Character.isLetter(text.charAt(0)) ? NAME : STRAY;
  }

  private void adaptToRho(CommonToken token, int last) {
    int type = token.getType();
    CommonToken open = brackets.peek();
    int opened = open == null ? STRAY : open.getType();
    if (open != null
        && opened == LIST
        && (type == EQUALS || (type == MATCHES && endsPattern(tokens.get(last))))) {
      open.setType(squareBracket);
    } else if (token.getText().equals("<<")) {
      token.setType(LESS);
      token.setText("<");
      tokens.add(new CommonToken(token));
      token.setCharPositionInLine(token.getCharPositionInLine() + 1);

      brackets.push(token);
      brackets.push(token);
    } else if (type == OPEN || type == LESS || type == squareBracket) {
      token.setType(type == squareBracket ? LIST : type);
      brackets.push(token);
    } else if (type == CLOSE || type == GREATER || token.getText().equals("]")) {
      brackets.poll();
    } else if (open != null && opened == OPEN && token.getText().equals(",")) {
      open.setType(TUPLE);
    } else if ((type == INTEGER || type == FLOAT) && touches(last, token, MINUS) && isSign(last)) {
      Token sign = tokens.remove(last);
      token.setText("-" + token.getText());
      token.setCharPositionInLine(sign.getCharPositionInLine());
    }
  }

  private static boolean endsPattern(Token token) {
    return Set.of(NAME, CONSTANT, INTEGER, FLOAT, STRING, CLOSE, GREATER).contains(token.getType())
        || token.getText().equals("]");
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
