package inetc.system;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an active pair becomes: the first branch whose guard holds.
 *
 * @param origin the written rule that this is, or was made from
 * @param group the name under which statistics add it up with other rules, if any
 */
public record Rule(
    Pattern left, Partner right, List<Branch> branches, Origin origin, @Nullable Name group)
    implements Declaration {
  /** The right-hand agent of a rule's pair. */
  public sealed interface Partner permits Pattern, Any {}

  /**
   * Any agent for which there is no rule of its own.
   *
   * @param bundle names all its ports at once; without it the agent is kept whole
   */
  public record Any(@Nullable Name bundle) implements Partner {}

  /** Identifies a written rule by its agents; the right one is absent for {@code any}. */
  public record Origin(String left, @Nullable String right) {}

  public Rule(Pattern left, Partner right, List<Branch> branches, Origin origin) {
    this(left, right, branches, origin, null);
  }

  public Rule(Pattern left, Partner right, List<Branch> branches) {
    this(
        left,
        right,
        branches,
        new Origin(left.head().text(), right instanceof Pattern p ? p.head().text() : null));
  }

  /** The pair, as statistics and messages name it. */
  public String title() {
    return origin.left() + " >< " + requireNonNullElse(origin.right(), "any");
  }

  /** Every term and subterm of its branches. */
  public Stream<Term> subterms() {
    return branches.stream().flatMap(b -> b.equations().stream()).flatMap(Equation::subterms);
  }

  /** The agents that it names, the left one first. */
  public List<Pattern> patterns() {
    return right instanceof Pattern named ? List.of(left, named) : List.of(left);
  }

  /** Whether it is for any agent, and takes that apart. */
  public boolean hasBundle() {
    return right instanceof Any any && any.bundle() != null;
  }

  public Rule withBranches(List<Branch> replacement) {
    return new Rule(left, right, replacement, origin, group);
  }

  public Rule inGroup(@Nullable Name name) {
    return new Rule(left, right, branches, origin, name);
  }
}
