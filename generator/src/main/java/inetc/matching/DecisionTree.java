package inetc.matching;

import inetc.core.DataType;
import inetc.core.Expr;
import inetc.core.Language;
import inetc.core.Pattern;
import inetc.core.Tag;
import inetc.core.Variable;
import inetc.core.Variant;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@link Decision} for a {@code case}. It always looks next at what the first clause
 * that is still possible looks at, so it evaluates nothing that trying the clauses in turn would
 * not.
 */
public final class DecisionTree {
  /** Some patterns need a tree of exponential size. */
  private static final int MAX_DECISIONS = 50_000;

  private record Check(Variable part, Pattern pattern) {}

  /** A clause, with what is left to check, from left to right. */
  private record Row(int clause, List<Check> checks, Map<Variable, Variable> parts) {
    @Nullable Pattern on(Variable part) {
      return checks.stream()
          .filter(c -> c.part() == part)
          .map(Check::pattern)
          .findAny()
          .orElse(null);
    }

    /** This row once {@code part} has matched, and is known to consist of {@code fields}. */
    Row past(Variable part, List<Variable> fields) {
      Row next = new Row(clause, new ArrayList<>(), new LinkedHashMap<>(parts));
      for (Check check : checks) {
        if (check.part() != part) {
          next.checks.add(check);
        } else if (check.pattern() instanceof Pattern.Constructed constructed) {
          for (int i = 0; i < fields.size(); i++) {
            next.add(fields.get(i), constructed.fields().get(i));
          }
        }
      }
      return next;
    }

    void add(Variable part, Pattern pattern) {
      if (!(pattern instanceof Pattern.Any any)) {
        checks.add(new Check(part, pattern));
      } else if (any.variable() != null) {
        parts.put(any.variable(), part);
      }
    }
  }

  private final Position at;
  private final boolean typed;
  private int decisions;

  private DecisionTree(Position at, boolean typed) {
    this.at = at;
    this.typed = typed;
  }

  /** {@code subject} is to be the part at the root. */
  public static Decision of(Expr.Match match, Variable subject, Language language) {
    List<Row> rows = new ArrayList<>();
    for (Expr.Clause clause : match.clauses()) {
      Row row = new Row(rows.size(), new ArrayList<>(), new LinkedHashMap<>());
      row.add(subject, clause.pattern());
      rows.add(row);
    }
    return new DecisionTree(match.at(), language.isTyped()).decide(rows);
  }

  private Decision decide(List<Row> rows) {
    if (++decisions > MAX_DECISIONS) {
      throw at.reject("these patterns take over " + MAX_DECISIONS + " decisions; split the case");
    } else if (rows.isEmpty()) {
      return new Decision.Failure();
    } else if (rows.get(0).checks().isEmpty()) {
      return new Decision.Take(rows.get(0).clause(), rows.get(0).parts());
    }
    Variable part = rows.get(0).checks().get(0).part();
    Map<Tag, Pattern.Constructed> tags = new LinkedHashMap<>();
    Set<Long> values = new LinkedHashSet<>();
    for (Row row : rows) {
      if (row.on(part) instanceof Pattern.Constructed constructed) {
        tags.putIfAbsent(constructed.variant().tag(), constructed);
      } else if (row.on(part) instanceof Pattern.Literal literal) {
        values.add(literal.value());
      } else if (row.checks().isEmpty()) {
        break;
      }
    }
    if (typed && !values.isEmpty()) {
      return byValue(rows, part, values);
    }
    List<Decision.Arm> arms = new ArrayList<>();
    tags.values().forEach(first -> arms.add(arm(rows, part, first)));
    if (!values.isEmpty()) {
      arms.add(
          new Decision.Arm(new Variant(Tag.INT, null), List.of(), byValue(rows, part, values)));
    }
    DataType type = arms.get(0).variant().type();
    boolean complete = type != null && type.tags().size() == arms.size();
    return new Decision.ByTag(
        part, arms, complete ? null : rest(rows, part, List.of(), p -> false));
  }

  private Decision.Arm arm(List<Row> rows, Variable part, Pattern.Constructed first) {
    List<Variable> fields = new ArrayList<>();
    for (Pattern field : first.fields()) {
      Variable named = field instanceof Pattern.Any any ? any.variable() : null;
      fields.add(new Variable(named == null ? "x" : named.name()));
    }
    Predicate<Pattern> fits =
        pattern -> pattern instanceof Pattern.Constructed c && c.variant().equals(first.variant());
    return new Decision.Arm(first.variant(), fields, rest(rows, part, fields, fits));
  }

  private Decision byValue(List<Row> rows, Variable part, Set<Long> values) {
    Map<Long, Decision> arms = new LinkedHashMap<>();
    for (long value : values) {
      Predicate<Pattern> fits = p -> p instanceof Pattern.Literal l && l.value() == value;
      arms.put(value, rest(rows, part, List.of(), fits));
    }
    return new Decision.ByValue(part, arms, rest(rows, part, List.of(), pattern -> false));
  }

  /** Decides among the rows that do not look at {@code part}, or whose pattern for it fits. */
  private Decision rest(
      List<Row> rows, Variable part, List<Variable> fields, Predicate<Pattern> fits) {
    List<Row> possible = new ArrayList<>();
    for (Row row : rows) {
      Pattern pattern = row.on(part);
      if (pattern == null || fits.test(pattern)) {
        possible.add(pattern == null ? row : row.past(part, fields));
      }
    }
    return decide(possible);
  }
}
