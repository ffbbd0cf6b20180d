package inetc.lam.syntax;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import inetc.lam.grammar.LamParser;
import inetc.lam.grammar.LamParser.ProgramContext;
import inetc.lam.options.Notation;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.RejectedException;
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
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code .lam} text.
 *
 * @param prelude whether the predefined names are in scope
 * @param lines whether each line is read on its own, and sees the definitions of earlier ones
 * @param notation null to tell by the text
 * @param letters whether each variable is one letter
 */
public record LambdaReader(
    boolean prelude, boolean lines, @Nullable Notation notation, boolean letters) {
  /** It is read when it is first needed. */
  private static final class Prelude {
    static final Map<String, Binder> NAMES =
        new LambdaReader(false, false)
            .readMore(Source.resource(LambdaReader.class, "prelude.lam"), Map.of())
            .names()
            .own();
  }

  /** A text in one notation: its phrases, or why it has none and how far it could be read. */
  private record Reading(
      Notation notation,
      List<Token> tokens,
      List<ProgramContext> units,
      @Nullable RejectedException failure,
      int reach) {
    boolean succeeded() {
      return failure == null;
    }
  }

  public LambdaReader(boolean prelude, boolean lines) {
    this(prelude, lines, null, false);
  }

  /** Reads a whole program. */
  public LambdaProgram read(Source source) {
    return read(source, Map.of(), true);
  }

  /** Reads a program that can use earlier definitions. */
  public LambdaProgram read(Source source, Map<String, Binder> earlier) {
    return read(source, earlier, true);
  }

  /** The same for a text that may end in a definition, with or without its semicolon. */
  public LambdaProgram readMore(Source source, Map<String, Binder> earlier) {
    return read(source, earlier, false);
  }

  /** The names that a text starts with. */
  public Map<String, Binder> predefined() {
    return prelude ? Prelude.NAMES : Map.of();
  }

  private LambdaProgram read(Source source, Map<String, Binder> earlier, boolean whole) {
    List<Diagnostic> warnings = new ArrayList<>();
    Function<Notation, Reading> reader = tried -> attempt(source, tried, earlier, whole);
    Reading reading = notation == null ? guess(source, reader, warnings) : reader.apply(notation);
    if (reading.failure() != null) {
      throw reading.failure();
    }
    List<Token> tokens = reading.tokens();
    Misreadings doubts =
        new Misreadings(source, reading.notation(), notation == null, predefined().keySet());
    doubts.findComments(tokens);
    Map<String, Binder> predefined = reading.notation() == Notation.TROMP ? Map.of() : predefined();
    Resolver resolver = new Resolver(source, reading.notation(), predefined, earlier, doubts);
    List<Lambda> terms = new ArrayList<>();
    List<Position> places = new ArrayList<>();
    for (ProgramContext program : reading.units()) {
      program.definition().forEach(resolver::defineGlobally);
      if (program.term() != null) {
        terms.add(resolver.term(program.term()));
        places.add(Position.of(source, program.term().getStart()));
      } else if (whole && !lines) {
        Position end =
            tokens.isEmpty() ? source.start() : Position.of(source, tokens.get(tokens.size() - 1));
        throw end.reject("there is no term to evaluate; it comes after the definitions");
      }
    }
    warnings.addAll(doubts.warnings());
    return new LambdaProgram(
        reading.notation(), terms, places, resolver.vocabulary(), warnings, source.start());
  }

  /** The first notation that fits; or, for its message, the one that fits the most. */
  private static Reading guess(
      Source source, Function<Notation, Reading> reader, List<Diagnostic> warnings) {
    if (!LambdaTokens.haveLambda(source)) {
      return reader.apply(Notation.MLC);
    }
    Reading textbook = reader.apply(Notation.TEXTBOOK);
    if (textbook.succeeded()) {
      return textbook;
    }
    Reading tromp = reader.apply(Notation.TROMP);
    Token lambda = lambdaBeforeIndex(textbook.tokens());
    if (lambda != null) {
      Reading nameless = reader.apply(Notation.DE_BRUIJN);
      if (!tromp.succeeded() || !lambda.getText().equals("\\")) {
        return nameless;
      } else if (nameless.succeeded()) {
        warnings.add(
            Diagnostic.warning(
                Position.of(source, lambda),
                "this is read in Tromp's notation, where a number can be a name; for indices, write λ or give --notation de-bruijn"));
      }
    }
    // Where both stop at the same lambda, its dot has been forgotten.
    return tromp.succeeded() || tromp.reach() > textbook.reach() + 1 ? tromp : textbook;
  }

  /** The first lambda that an index follows, unless some lambda binds a name. */
  private static @Nullable Token lambdaBeforeIndex(List<Token> tokens) {
    Token first = null;
    Token lambda = null;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.getType() == LamParser.LAMBDA) {
        lambda = token;
      } else if (token.getType() == LamParser.NAME && lambda != null) {
        boolean index = LambdaTokens.isNumber(token.getText());
        boolean dotted = i + 1 < tokens.size() && tokens.get(i + 1).getType() == LamParser.DOT;
        if (dotted || (!index && tokens.get(i - 1).getType() == LamParser.LAMBDA)) {
          return null;
        }
        first = first == null && index ? lambda : first;
      }
    }
    return first;
  }

  private Reading attempt(
      Source source, Notation tried, Map<String, Binder> earlier, boolean whole) {
    List<Token> tokens = LambdaTokens.of(source, tried);
    if (letters) {
      tokens =
          Letters.split(
              tokens, tried, name -> earlier.containsKey(name) || predefined().containsKey(name));
    }
    List<ProgramContext> units = new ArrayList<>();
    int reach = 0;
    for (List<Token> unit : lines ? byLine(tokens) : List.of(tokens)) {
      CommonTokenStream stream =
          new CommonTokenStream(new ListTokenSource(whole ? unit : terminated(unit)));
      try {
        refuseStrays(source, unit);
        units.add(SyntaxErrors.rejecting(source, new LamParser(stream)).program());
      } catch (RejectedException e) {
        return new Reading(tried, tokens, List.of(), e, reach + stream.index());
      }
      reach += unit.size();
    }
    return new Reading(tried, tokens, units, null, reach);
  }

  /** With a semicolon after them, if they end in a definition that no {@code let} is open for. */
  private static List<Token> terminated(List<Token> tokens) {
    int lets = 0;
    boolean defining = false;
    for (Token token : tokens) {
      int type = token.getType();
      lets += type == LamParser.LET ? 1 : type == LamParser.IN ? -1 : 0;
      if (lets == 0 && (type == LamParser.EQUALS || type == LamParser.SEMICOLON)) {
        defining = type == LamParser.EQUALS;
      }
    }
    if (!defining) {
      return tokens;
    }
    List<Token> all = new ArrayList<>(tokens);
    Token last = tokens.get(tokens.size() - 1);
    all.add(LambdaTokens.part(last, LamParser.SEMICOLON, ";", last.getText().length()));
    return all;
  }

  private static Collection<List<Token>> byLine(List<Token> tokens) {
    return tokens.stream().collect(groupingBy(Token::getLine, TreeMap::new, toList())).values();
  }

  private static void refuseStrays(Source source, List<Token> tokens) {
    for (Token token : tokens) {
      if (token.getText().equals("{")) {
        throw Position.of(source, token).reject("this comment is not closed");
      } else if (token.getType() == LamParser.STRAY && ":,".contains(token.getText())) {
        throw Position.of(source, token)
            .reject("this is MLC notation, but a file with a \\ or a λ is in textbook notation");
      }
    }
  }
}
