package inetc.system;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an active pair becomes: the first branch whose guard holds. */
public record Rule(Pattern left, Partner right, List<Branch> branches) implements Declaration {
  /** The right-hand agent of a rule's pair. */
  public sealed interface Partner permits Pattern, Any {}

  /**
   * Any agent for which there is no rule of its own.
   *
   * @param bundle names all its ports at once; without it the agent is kept whole
   */
  public record Any(@Nullable Name bundle) implements Partner {}

  /** The pair, as statistics and messages name it. */
  public String title() {
    return left.head().text() + " >< " + (right instanceof Pattern p ? p.head().text() : "any");
  }

  /** Every term and subterm of its branches. */
  public Stream<Term> subterms() {
    return branches.stream().flatMap(b -> b.equations().stream()).flatMap(Equation::subterms);
  }

  /** The agents that it names, the left one first. */
  public List<Pattern> patterns() {
    return right instanceof Pattern named ? List.of(left, named) : List.of(left);
  }
}
