package inetc.functional.syntax;

import static inetc.functional.grammar.FunParser.ALIAS;
import static inetc.functional.grammar.FunParser.AND;
import static inetc.functional.grammar.FunParser.CONSTANT;
import static inetc.functional.grammar.FunParser.DEFINES;
import static inetc.functional.grammar.FunParser.EQUALS;
import static inetc.functional.grammar.FunParser.FIELDS;
import static inetc.functional.grammar.FunParser.FLOAT;
import static inetc.functional.grammar.FunParser.IMPORT;
import static inetc.functional.grammar.FunParser.INTEGER;
import static inetc.functional.grammar.FunParser.LAMBDA;
import static inetc.functional.grammar.FunParser.LET;
import static inetc.functional.grammar.FunParser.LETREC;
import static inetc.functional.grammar.FunParser.NAME;
import static inetc.functional.grammar.FunParser.OPEN;
import static inetc.functional.grammar.FunParser.PRIMITIVE;
import static inetc.functional.grammar.FunParser.STRAY;
import static inetc.functional.grammar.FunParser.STRING;

import inetc.functional.core.Program;
import inetc.functional.grammar.FunLexer;
import inetc.functional.grammar.FunParser;
import inetc.functional.grammar.FunParser.StatementContext;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Lexes {@code .fun}, and settles what the parser would have to look far ahead for. */
final class FunTokens {
  private static final Set<Integer> WORDS = Set.of(NAME, AND, IMPORT, ALIAS);
  private static final Set<String> IN_PATTERNS = Set.of("(", ")", "[", "]", ",", "-", "::", "->");

  /** A number that could also be digits and a name, as in {@code f 0x1}. */
  private static final Pattern DIGITS_AND_NAME = Pattern.compile("([0-9]+)([_xXeE][^.]*)");

  private static final Pattern NAME_START = Pattern.compile("[\\p{L}\\p{M}\\p{N}_']*");

  private final List<Token> tokens;
  private final List<Token> marked = new ArrayList<>();

  /** The brackets and the {@code let}s that are open. */
  private final Deque<Token> open = new ArrayDeque<>();

  private FunTokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Parses a text that starts at a line of the source. */
  static List<StatementContext> parse(Source source, String text, int line, boolean lines) {
    return Statements.parse(
        source,
        Statements.units(lex(source, text, line), lines).stream()
            .map(unit -> new FunTokens(unit).mark())
            .toList(),
        tokens -> SyntaxErrors.rejecting(source, new FunParser(tokens)).program().statement(),
        statement -> statement.term() != null);
  }

  static List<Token> lex(Source source, String text, int line) {
    FunLexer lexer = new FunLexer(CharStreams.fromString(text));
    lexer.setLine(line);
    Set<String> names = new HashSet<>();
    List<? extends Token> all = lexer.getAllTokens();
    all.stream()
        .filter(token -> token.getType() == NAME || token.getType() == CONSTANT)
        .forEach(token -> names.add(token.getText()));
    if (all.stream().anyMatch(token -> digitsBeforeName(token, names) > 0)) {
      all = apart(lexer, line, names);
    }
    List<Token> tokens = new ArrayList<>();
    for (Token token : all) {
      Tokens.expectShort(token, source);
      CommonToken copy = new CommonToken(token);
      if (token.getType() == PRIMITIVE && !Program.isInPrelude(source.start())) {
        copy.setType(STRAY);
      }
      tokens.add(copy);
    }
    return tokens;
  }

  /** How many digits of a number come before a name that the file has; else 0. */
  private static int digitsBeforeName(Token token, Set<String> names) {
    if (token.getType() != INTEGER && token.getType() != FLOAT) {
      return 0;
    }
    Matcher parts = DIGITS_AND_NAME.matcher(token.getText());
    if (!parts.matches()) {
      return 0;
    }
    int start = token.getStartIndex() + parts.end(1);
    Matcher name =
        NAME_START.matcher(
            token
                .getInputStream()
                .getText(org.antlr.v4.runtime.misc.Interval.of(start, start + 99)));
    return name.lookingAt() && names.contains(name.group()) ? parts.end(1) : 0;
  }

  /** Lexes again, and ends such numbers after their digits. */
  private static List<Token> apart(FunLexer lexer, int line, Set<String> names) {
    lexer.reset();
    lexer.setLine(line);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      CommonToken copy = new CommonToken(token);
      int digits = digitsBeforeName(token, names);
      if (digits > 0) {
        copy.setType(INTEGER);
        copy.setText(token.getText().substring(0, digits));
        lexer.getInputStream().seek(token.getStartIndex() + digits);
        lexer.setCharPositionInLine(token.getCharPositionInLine() + digits);
      }
      tokens.add(copy);
    }
    return tokens;
  }

  private List<Token> mark() {
    for (int i = 0; i < tokens.size(); i++) {
      CommonToken token = (CommonToken) tokens.get(i);
      boolean first = i == 0 || (open.isEmpty() && text(i - 1).equals(";"));
      token.setType(typeOf(i, first));
      if (first && token.getType() == NAME && startsEquation(i, false)) {
        CommonToken marker = new CommonToken(token);
        marker.setType(DEFINES);
        marked.add(marker);
      }
      if (token.getType() == LET && text(i + 1).equals("rec") && WORDS.contains(type(i + 2))) {
        token.setType(LETREC);
        i++;
      }
      switch (token.getText()) {
        case "(", "[", "let", "letrec" -> open.push(token);
        case ")", "]", "in" -> open.poll();
        default -> {}
      }
      marked.add(token);
    }
    return marked;
  }

  private int typeOf(int i, boolean first) {
    return switch (type(i)) {
      case IMPORT -> first && type(i + 1) == STRING && !startsEquation(i, false) ? IMPORT : NAME;
      case ALIAS -> first && type(i + 1) == CONSTANT && startsAlias(i) ? ALIAS : NAME;
      case AND -> separatesEquations(i) ? AND : NAME;
      case OPEN ->
          type(i - 1) == CONSTANT
                  && tokens.get(i - 1).getStopIndex() + 1 == tokens.get(i).getStartIndex()
              ? FIELDS
              : OPEN;
      default -> type(i);
    };
  }

  private boolean startsAlias(int start) {
    int i = start + 2;
    while (WORDS.contains(type(i))) {
      i++;
    }
    return type(i) == EQUALS;
  }

  private boolean separatesEquations(int i) {
    Token around = open.peek();
    return around != null
        && (around.getType() == LET || around.getType() == LETREC)
        && (isWordOrValue(i - 1) || text(i - 1).equals(")") || text(i - 1).equals("]"))
        && type(i - 1) != AND
        && WORDS.contains(type(i + 1))
        && (type(i + 1) != AND || type(i + 2) == EQUALS || text(i + 2).equals(":"))
        && startsEquation(i + 1, true);
  }

  /** Whether patterns follow a name, and then a right side or, unless {@code local}, a type. */
  private boolean startsEquation(int start, boolean local) {
    int depth = 0;
    for (int i = start + 1; depth >= 0; i++) {
      String text = text(i);
      if (depth == 0 && (type(i) == EQUALS || text.equals("|") || (text.equals(":") && !local))) {
        return true;
      } else if (type(i) == LAMBDA
          || (local && type(i) == AND)
          || !(isWordOrValue(i)
              || IN_PATTERNS.contains(text)
              || type(i) == FunParser.ARROW
              || text.equals(":"))) {
        return false;
      }
      depth +=
          text.equals("(") || text.equals("[") ? 1 : text.equals(")") || text.equals("]") ? -1 : 0;
    }
    return false;
  }

  private boolean isWordOrValue(int i) {
    int type = type(i);
    return WORDS.contains(type)
        || type == CONSTANT
        || type == INTEGER
        || type == FLOAT
        || type == STRING;
  }

  private int type(int i) {
    return i < 0 || i >= tokens.size() ? Token.EOF : tokens.get(i).getType();
  }

  private String text(int i) {
    return i < 0 || i >= tokens.size() ? "" : tokens.get(i).getText();
  }
}
