package inetc.lam.syntax;

import inetc.lam.grammar.LamLexer;
import inetc.lam.options.Notation;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Warns of text that is valid, but was probably meant otherwise. Nearly all of that shows as a free
 * name, which is also what an open term has, so each warning needs further evidence.
 */
final class Misreadings {
  private static final int MAX_WARNINGS = 20;

  /** How many pairs of names are compared, at most. */
  private static final int MAX_COMPARISONS = 2_000_000;

  /** So many enclosing binders are tried as runs of letters. */
  private static final int MAX_RUNS = 50;

  /** {@code lambda}, an arrow, {@code ^x.x}, {@code x.} and {@code x.y}. */
  private static final Pattern BINDER =
      Pattern.compile(
          "[lL]ambda(?:\\pL\\..*)?|.*(?:->|→|↦|⇒).*|[\\^/%&Λ]\\w+\\..*|\\w*\\.|\\pL\\pL?\\.\\pL*");

  private static final Pattern COMMENT = Pattern.compile("//.*|/\\*.*");

  /** A binder that may be several, and the free names under it that are spelt with its letters. */
  private record Joined(Binder binder, List<String> letters, List<Token> uses) {}

  private final Source source;
  private final Notation notation;
  private final boolean guessed;
  private final Set<String> prelude;
  private final Map<String, Diagnostic> byName = new LinkedHashMap<>();
  private final List<Diagnostic> ifTromps = new ArrayList<>();
  private final Map<String, Token> lastUses = new HashMap<>();
  private final Deque<Joined> joined = new ArrayDeque<>();

  /** The lines with another notation on them, whose other free names follow from that. */
  private final Map<Integer, Diagnostic> foreign = new HashMap<>();

  private @Nullable Token undotted;
  private boolean couldBeTromps = true;
  private int comparisons;

  /** {@code guessed} unless the user has named the notation. */
  Misreadings(Source source, Notation notation, boolean guessed, Set<String> prelude) {
    this.source = source;
    this.notation = notation;
    this.guessed = guessed;
    this.prelude = prelude;
  }

  List<Diagnostic> warnings() {
    return Stream.of(
            foreign.values().stream(),
            byName.values().stream().filter(w -> !foreign.containsKey(w.at().line())),
            ifTromps.stream().filter(w -> couldBeTromps && guessed))
        .flatMap(warnings -> warnings)
        .sorted(Diagnostic.BY_PLACE)
        .limit(MAX_WARNINGS)
        .toList();
  }

  /** Finds {@code (* … *)}, which has no free name to show for it, since the prelude has a star. */
  void findComments(List<Token> tokens) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).getType() == LamLexer.OPEN) {
        open.push(i);
      } else if (tokens.get(i).getType() == LamLexer.CLOSE && !open.isEmpty()) {
        int start = open.pop();
        String first = tokens.get(start + 1).getText();
        if (first.startsWith("*")
            && tokens.get(i - 1).getText().endsWith("*")
            && (start + 2 < i || first.length() > 2)
            && LambdaTokens.touch(tokens.get(start), tokens.get(start + 1))
            && LambdaTokens.touch(tokens.get(i - 1), tokens.get(i))) {
          foreign(tokens.get(start), "(* … *) is a term here; " + howToComment());
        }
      }
    }
  }

  /** Notes an abstraction in textbook notation. */
  void abstraction(int parameters) {
    couldBeTromps &= parameters == 1;
  }

  void bodyWithoutDot(Token start) {
    undotted = start;
  }

  /** Notes that a local definition uses the name that it hides. */
  void notRecursive(String name, Position at) {
    if (notation == Notation.TEXTBOOK) {
      ifTromps.add(
          Diagnostic.warning(
              at,
              "this is the earlier '"
                  + name
                  + "', but in Tromp's notation it would be the one being defined; give --notation textbook or --notation tromp"));
    }
  }

  /** Notes a definition, in a group of them that starts at an offset. */
  void defined(Binder defined, int group) {
    String name = defined.name();
    Token use = lastUses.remove(name);
    if (use != null && use.getStartIndex() >= group) {
      byName.remove(name);
      warn(
          use,
          "it is defined later, on line "
              + defined.at().line()
              + "; move that definition up, or pass it as an argument");
    }
  }

  void enter(Binder parameter) {
    if (parameter.name().length() > 1) {
      List<String> letters = Letters.of(parameter.name());
      if (letters.size() > 1 && Set.copyOf(letters).size() == letters.size()) {
        joined.push(new Joined(parameter, letters, new ArrayList<>()));
      }
    }
  }

  void leave(Binder parameter, boolean used) {
    if (joined.isEmpty() || joined.element().binder() != parameter) {
      return;
    }
    Joined run = joined.pop();
    Set<String> seen = new HashSet<>();
    run.uses().forEach(use -> seen.addAll(Letters.of(use.getText())));
    seen.retainAll(run.letters());
    String name = parameter.name();
    if (!seen.isEmpty()
        && !(used && Likeness.isPlural(name))
        && (!Likeness.isWord(name)
            || (2 * seen.size() > run.letters().size()
                && (name.length() <= 3 || run.uses().size() > 1)))) {
      String apart = String.join(notation == Notation.MLC ? ", " : " ", run.letters());
      byName.remove(run.uses().get(0).getText());
      warn(
          run.uses().get(0),
          "'" + name + "' binds one variable; write '" + apart + "', or give --letters");
    }
  }

  /** Notes a use of a free name, where those names are bound. */
  void free(Token use, Set<String> scope) {
    String name = use.getText();
    lastUses.put(name, use);
    if (byName.size() + foreign.size() > 2 * MAX_WARNINGS || isForeign(use)) {
      return;
    }
    List<String> letters = Letters.of(name);
    Predicate<String> bound = letter -> scope.contains(letter) || prelude.contains(letter);
    joined.stream()
        .limit(MAX_RUNS)
        .filter(run -> run.letters().stream().anyMatch(letters::contains))
        .filter(run -> letters.stream().allMatch(l -> run.letters().contains(l) || bound.test(l)))
        .findFirst()
        .ifPresent(run -> run.uses().add(use));
    if (notation == Notation.TROMP && guessed && prelude.contains(name)) {
      warn(
          use,
          "this is Tromp's notation, which has no prelude; for that, end each binder with a dot");
    } else if (use == undotted && guessed) {
      warn(use, "this is Tromp's notation, in which \\ binds one variable; end several with a dot");
    } else if (letters.size() > 1
        && (letters.stream().allMatch(bound)
            || (letters.size() <= 3
                && !Likeness.isWord(name)
                && !Likeness.isPlural(name)
                && letters.stream().anyMatch(scope::contains)))) {
      warn(use, "it is one name; write '" + String.join(" ", letters) + "', or give --letters");
    } else if (!byName.containsKey(name) && comparisons < MAX_COMPARISONS) {
      comparisons += scope.size() + prelude.size();
      Stream.concat(
              scope.stream().filter(other -> Likeness.isTypo(name, other)),
              prelude.stream()
                  .filter(other -> notation != Notation.TROMP)
                  .filter(other -> Likeness.isTypoOfPredefined(name, other)))
          .findFirst()
          .ifPresent(other -> warn(use, "did you mean '" + other + "'?"));
    }
  }

  private boolean isForeign(Token use) {
    String name = use.getText();
    String free = "'" + name + "' is a free variable here";
    if (notation == Notation.MLC && (name.startsWith("--") || name.equals("let"))) {
      foreign(use, free + ": a file with no \\ or λ is in MLC notation");
    } else if (COMMENT.matcher(name).matches()
        || (name.startsWith("%") && !name.contains(".") && use.getCharPositionInLine() == 0)) {
      foreign(use, free + "; " + howToComment());
    } else if (name.length() < 100 && BINDER.matcher(name).matches()) {
      foreign(use, free + "; write an abstraction as \\x. x or λx. x");
    } else {
      return false;
    }
    return true;
  }

  private static String howToComment() {
    return "a comment starts with #, or is in { braces }";
  }

  private void foreign(Token token, String message) {
    foreign.putIfAbsent(token.getLine(), Diagnostic.warning(Position.of(source, token), message));
  }

  private void warn(Token use, String reason) {
    String message = "'" + use.getText() + "' is a free variable: " + reason;
    byName.putIfAbsent(use.getText(), Diagnostic.warning(Position.of(source, use), message));
  }
}
