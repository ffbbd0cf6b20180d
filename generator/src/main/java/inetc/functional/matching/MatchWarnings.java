package inetc.functional.matching;

import inetc.functional.core.CasePattern;
import inetc.functional.core.CodePoint;
import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.PatternWriter;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Diagnostic;
import inetc.source.Position;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns, with an example, of values that no clause matches and of clauses that are never taken. */
public final class MatchWarnings {

  private static final int MAX_EXAMPLE = 300;

  private final Language language;
  private final Families families = new Families();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  private MatchWarnings(Language language) {
    this.language = language;
  }

  /** In the order of their places. */
  public static List<Diagnostic> of(Program program, Decisions decisions) {
    MatchWarnings found = new MatchWarnings(program.language());
    List<Expr.Match> matches =
        program
            .roots()
            .flatMap(root -> root.subterms().stream())
            .filter(Expr.Match.class::isInstance)
            .map(Expr.Match.class::cast)
            .filter(match -> isWritten(match.at(), program))
            .toList();
    List<Expr.Match> certain = matches.stream().map(MatchWarnings::withoutGuarded).toList();
    List<Decision> trees = certain.stream().map(decisions::of).toList();
    trees.forEach(found.families::learn);
    for (int i = 0; i < trees.size(); i++) {
      boolean guarded = certain.get(i).clauses().size() < matches.get(i).clauses().size();
      found.check(certain.get(i), trees.get(i), guarded);
    }
    return found.warnings.stream().sorted(Diagnostic.BY_PLACE).toList();
  }

  private static boolean isWritten(Position at, Program program) {
    return at.source() == program.at().source()
        || (program.language() == Language.FUN && !Program.isInPrelude(at));
  }

  /** A clause with guards may match nothing. */
  private static Expr.Match withoutGuarded(Expr.Match match) {
    List<Expr.Clause> certain =
        match.clauses().stream().filter(c -> !(c.body() instanceof Expr.Guarded)).toList();
    return certain.size() == match.clauses().size()
        ? match
        : new Expr.Match(match.subject(), certain, match.at());
  }

  private void check(Expr.Match match, Decision tree, boolean guarded) {
    Map<Variable, Known> path = new HashMap<>();
    if (findFailure(tree, path)) {
      String example =
          write(example(Decisions.SUBJECT, path, match.at()))
              + (guarded ? " unless a guard holds; the last one may be 'otherwise'" : "");
      warnings.add(
          Diagnostic.warning(
              match.at(), "the patterns are not exhaustive: nothing matches " + example));
    }
    BitSet taken = new BitSet();
    for (Decision leaf : tree.leaves()) {
      if (leaf instanceof Decision.Take take) {
        taken.set(take.clause());
      }
    }
    for (int i = taken.nextClearBit(0); i < match.clauses().size(); i = taken.nextClearBit(i + 1)) {
      unreachable(match.clauses().get(i).pattern(), match.clauses());
    }
  }

  /** What the way down a tree has found a part to be: a constructor, or else a literal. */
  private record Known(@Nullable Tag tag, List<Variable> fields, Object value) {}

  /** If a value leads to failure, leaves in {@code path} what that value is like. */
  private boolean findFailure(Decision decision, Map<Variable, Known> path) {
    if (decision instanceof Decision.ByTag test) {
      Set<Tag> missing = new LinkedHashSet<>();
      for (Decision.Arm arm : test.otherwise() == null ? List.<Decision.Arm>of() : test.arms()) {
        if (!missing.contains(arm.variant().tag())) {
          missing.addAll(families.of(arm.variant()));
        }
      }
      for (Decision.Arm arm : test.arms()) {
        missing.remove(arm.variant().tag());
        path.put(test.part(), new Known(arm.variant().tag(), arm.fields(), 0));
        if (findFailure(arm.next(), path)) {
          return true;
        }
      }
      if (test.otherwise() != null && !missing.isEmpty()) {
        path.put(test.part(), new Known(missing.iterator().next(), List.of(), 0));
        if (findFailure(test.otherwise(), path)) {
          return true;
        }
      }
      path.remove(test.part());
    } else if (decision instanceof Decision.ByValue test) {
      Map<Object, Decision> arms = new LinkedHashMap<>(test.arms());
      Scalar type = Scalar.ofValue(arms.keySet().iterator().next());
      int other = 0;
      while (arms.putIfAbsent(sample(type, other), test.otherwise()) != null) {
        other++;
      }
      for (Map.Entry<Object, Decision> arm : arms.entrySet()) {
        path.put(test.part(), new Known(null, List.of(), arm.getKey()));
        if (findFailure(arm.getValue(), path)) {
          return true;
        }
      }
      path.remove(test.part());
    }
    return decision instanceof Decision.Failure;
  }

  /** A different value for each index. */
  private static Object sample(Scalar type, int index) {
    return switch (type) {
      case INT -> Long.valueOf(index);
      case FLOAT -> Double.valueOf(index);
      case CHAR -> new CodePoint('a' + index);
      case STRING -> index == 0 ? "" : Integer.toString(index + 9, Character.MAX_RADIX);
    };
  }

  private static CasePattern example(Variable part, Map<Variable, Known> path, Position at) {
    Known known = path.get(part);
    CasePattern any = new CasePattern.Any(null, at);
    if (known == null || known.tag() == null) {
      return known == null ? any : new CasePattern.Literal(known.value(), at);
    }
    List<CasePattern> fields =
        known.fields().isEmpty()
            ? Collections.nCopies(known.tag().arity(), any)
            : known.fields().stream().map(field -> example(field, path, at)).toList();
    return new CasePattern.Constructed(new Variant(known.tag(), null), fields, at);
  }

  private void unreachable(CasePattern pattern, List<Expr.Clause> clauses) {
    for (Expr.Clause earlier : clauses) {
      CasePattern example = CasePattern.overlap(earlier.pattern(), pattern);
      if (example != null) {
        Position taker = earlier.pattern().at();
        String place = "line " + taker.line() + ", column " + taker.column();
        warnings.add(
            Diagnostic.warning(
                pattern.at(),
                "this pattern is unreachable: earlier ones match all that it does; for example, "
                    + write(example)
                    + " is taken at "
                    + place));
        return;
      }
    }
  }

  private String write(CasePattern example) {
    String text = PatternWriter.write(example, language, Variable::name);
    return text.length() > MAX_EXAMPLE ? text.substring(0, MAX_EXAMPLE) + "..." : text;
  }
}
