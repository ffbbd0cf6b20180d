package inetc.system;

import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The agent that every system has, as if it began with these lines.
 *
 * <pre>{@code
 * amb Amb(other, first, second);
 * rule Amb(other, first, second) >< any => first ~ any, second ~ other;
 * }</pre>
 */
public final class Amb {
  public static final String NAME = "Amb";

  private static final Position AT = new Source("<built in>", "").start();
  private static final List<Name> PORTS =
      Stream.of("other", "first", "second").map(port -> new Name(port, AT)).toList();

  public static final AgentType AGENT = new AgentType(new Name(NAME, AT), true, List.of(), PORTS);

  public static final Rule RULE =
      new Rule(
          new Pattern(AGENT.name(), List.of(), PORTS),
          new Rule.Any(null),
          List.of(
              Branch.of(
                  List.of(
                      new Equation(new Term.Wire("first", AT), new Term.Any(null, AT)),
                      new Equation(new Term.Wire("second", AT), new Term.Wire("other", AT))),
                  AT)));

  private Amb() {}

  /** The system with those lines written out, if it has an Amb. */
  public static InteractionSystem declaredIn(InteractionSystem system) {
    boolean used =
        system.terms().anyMatch(term -> term instanceof Term.Node node && node.name().equals(NAME));
    return used ? addedTo(system) : system;
  }

  /** The system with those lines written out in any case. */
  public static InteractionSystem addedTo(InteractionSystem system) {
    List<Declaration> all = new ArrayList<>(List.of(RULE));
    all.addAll(system.declarations());
    all.add(AGENT);
    return new InteractionSystem(all);
  }
}
