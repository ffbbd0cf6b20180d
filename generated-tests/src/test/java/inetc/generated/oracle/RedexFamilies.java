package inetc.generated.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lévy's optimum: the number of redex families that normal-order reduction meets. It reduces in the
 * labelled calculus, where the label of a redex's abstraction names its family.
 */
public final class RedexFamilies {
  /** A node of {@code shape}'s kind, whose own subterms are ignored in favour of {@code parts}. */
  private record Labelled(List<Integer> label, Term shape, List<Labelled> parts) {
    Labelled after(List<Integer> prefix) {
      List<Integer> joined = new ArrayList<>(prefix);
      joined.addAll(label);
      return new Labelled(joined, shape, parts);
    }
  }

  private interface Rewrite {
    Labelled apply(Labelled variable, int index, int depth);
  }

  /** Numbers the families. An overlined label is then one atom, and an underlined one another. */
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  private final Set<Integer> contracted = new HashSet<>();
  private int atoms;

  private RedexFamilies() {}

  /** The term must have a normal form that {@link Normaliser} finds. */
  public static int count(Term term) {
    RedexFamilies families = new RedexFamilies();
    families.normalise(families.label(term));
    return families.contracted.size();
  }

  private Labelled label(Term term) {
    List<Term> parts = List.of();
    if (term instanceof Term.Abs abs) {
      parts = List.of(abs.body());
    } else if (term instanceof Term.App app) {
      parts = List.of(app.function(), app.argument());
    }
    return new Labelled(List.of(--atoms), term, parts.stream().map(this::label).toList());
  }

  private void normalise(Labelled term) {
    weakHead(term).parts().forEach(this::normalise);
  }

  /** {@code ((λx. M)^a N)^b → b · over(a) · M[x := under(a) · N]} */
  private Labelled weakHead(Labelled start) {
    Labelled term = start;
    while (term.shape() instanceof Term.App) {
      Labelled function = weakHead(term.parts().get(0));
      if (!(function.shape() instanceof Term.Abs)) {
        return new Labelled(term.label(), term.shape(), List.of(function, term.parts().get(1)));
      }
      int family = numbers.computeIfAbsent(function.label(), unused -> numbers.size());
      contracted.add(family);
      Labelled argument = term.parts().get(1).after(List.of(2 * family));
      term =
          substitute(function.parts().get(0), argument)
              .after(List.of(2 * family + 1))
              .after(term.label());
    }
    return term;
  }

  private static Labelled substitute(Labelled body, Labelled argument) {
    return rewrite(
        body,
        0,
        (variable, index, depth) ->
            index == depth
                ? shift(argument, depth).after(variable.label())
                : bound(variable, index > depth ? index - 1 : index));
  }

  private static Labelled shift(Labelled term, int by) {
    return rewrite(
        term, 0, (variable, index, depth) -> bound(variable, index >= depth ? index + by : index));
  }

  private static Labelled bound(Labelled variable, int index) {
    return new Labelled(variable.label(), new Term.Bound(index), List.of());
  }

  private static Labelled rewrite(Labelled term, int depth, Rewrite rewrite) {
    if (term.shape() instanceof Term.Bound bound) {
      return rewrite.apply(term, bound.index(), depth);
    }
    int inner = term.shape() instanceof Term.Abs ? depth + 1 : depth;
    return new Labelled(
        term.label(),
        term.shape(),
        term.parts().stream().map(part -> rewrite(part, inner, rewrite)).toList());
  }
}
