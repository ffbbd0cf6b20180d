package inetc.functional.matching;

import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.Scalar;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@link Decision} for a {@code case}. It always looks next at what the first clause
 * that is still possible looks at, so it evaluates nothing that trying the clauses in turn would
 * not.
 */
final class DecisionTree {
  /** Some patterns need a tree of exponential size. */
  private static final int MAX_DECISIONS = 50_000;

  /** The clauses that are still possible, summed over the decisions. */
  private static final int MAX_ROWS = 100 * MAX_DECISIONS;

  private record Check(Variable part, CasePattern pattern) {}

  /** A clause, with what is left to check, from left to right. */
  private record Row(int clause, List<Check> checks, Map<Variable, Variable> parts) {
    @Nullable CasePattern on(Variable part) {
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
        } else if (check.pattern() instanceof CasePattern.Constructed constructed) {
          for (int i = 0; i < fields.size(); i++) {
            next.add(fields.get(i), constructed.fields().get(i));
          }
        }
      }
      return next;
    }

    void add(Variable part, CasePattern pattern) {
      if (!(pattern instanceof CasePattern.Any any)) {
        checks.add(new Check(part, pattern));
      } else if (any.variable() != null) {
        parts.put(any.variable(), part);
      }
    }
  }

  /** Rows by what they want of one part, up to the first that is sure to match. */
  private static final class Split {
    final Map<Variant, List<Row>> variants = new LinkedHashMap<>();
    final Map<Scalar, Map<Object, List<Row>>> values = new LinkedHashMap<>();
    final List<Row> indifferent = new ArrayList<>();

    Split(Variable part, List<Row> rows) {
      for (Row row : rows) {
        CasePattern pattern = row.on(part);
        if (pattern instanceof CasePattern.Constructed constructed) {
          variants.computeIfAbsent(constructed.variant(), v -> new ArrayList<>()).add(row);
        } else if (pattern instanceof CasePattern.Literal literal) {
          values
              .computeIfAbsent(Scalar.ofValue(literal.value()), type -> new LinkedHashMap<>())
              .computeIfAbsent(literal.value(), v -> new ArrayList<>())
              .add(row);
        } else {
          indifferent.add(row);
          if (row.checks().isEmpty()) {
            break;
          }
        }
      }
    }

    /** Some rows and the indifferent ones, in written order. */
    List<Row> with(List<Row> own) {
      return Stream.concat(own.stream(), indifferent.stream())
          .sorted(Comparator.comparingInt(Row::clause))
          .toList();
    }
  }

  private final Position at;
  private final boolean typed;
  private int decisions;
  private long rowsSeen;

  private DecisionTree(Position at, boolean typed) {
    this.at = at;
    this.typed = typed;
  }

  static Decision of(Expr.Match match, Language language) {
    List<Row> rows = new ArrayList<>();
    for (Expr.Clause clause : match.clauses()) {
      Row row = new Row(rows.size(), new ArrayList<>(), new LinkedHashMap<>());
      row.add(Decisions.SUBJECT, clause.pattern());
      rows.add(row);
    }
    return new DecisionTree(match.at(), language.isTyped()).decide(rows);
  }

  private Decision decide(List<Row> rows) {
    rowsSeen += rows.size();
    if (++decisions > MAX_DECISIONS || rowsSeen > MAX_ROWS) {
      throw at.reject("these patterns take over " + MAX_DECISIONS + " decisions; split the case");
    } else if (rows.isEmpty()) {
      return new Decision.Failure();
    } else if (rows.get(0).checks().isEmpty()) {
      return new Decision.Take(rows.get(0).clause(), rows.get(0).parts());
    }
    Variable part = rows.get(0).checks().get(0).part();
    Split split = new Split(part, rows);
    if (typed && !split.values.isEmpty()) {
      return byValue(part, split.values.values().iterator().next(), split);
    }
    List<Decision.Arm> arms = new ArrayList<>();
    split.variants.forEach((variant, own) -> arms.add(arm(variant, part, split.with(own))));
    split.values.forEach(
        (scalar, values) ->
            arms.add(
                new Decision.Arm(
                    new Variant(scalar.tag(), null), List.of(), byValue(part, values, split))));
    DataType type = arms.get(0).variant().type();
    boolean complete = type != null && type.tags().size() == arms.size();
    return new Decision.ByTag(part, arms, complete ? null : decide(split.indifferent));
  }

  /** The fields are named as the first pattern names them. */
  private Decision.Arm arm(Variant variant, Variable part, List<Row> rows) {
    CasePattern first =
        rows.stream().map(row -> row.on(part)).filter(Objects::nonNull).findFirst().orElseThrow();
    List<Variable> fields = new ArrayList<>();
    for (CasePattern field : ((CasePattern.Constructed) first).fields()) {
      Variable named = field instanceof CasePattern.Any any ? any.variable() : null;
      fields.add(new Variable(named == null ? "x" : named.name()));
    }
    return new Decision.Arm(variant, fields, past(part, fields, rows));
  }

  private Decision byValue(Variable part, Map<Object, List<Row>> values, Split split) {
    Map<Object, Decision> arms = new LinkedHashMap<>();
    values.forEach((value, own) -> arms.put(value, past(part, List.of(), split.with(own))));
    return new Decision.ByValue(part, arms, decide(split.indifferent));
  }

  private Decision past(Variable part, List<Variable> fields, List<Row> rows) {
    return decide(
        rows.stream().map(row -> row.on(part) == null ? row : row.past(part, fields)).toList());
  }
}
