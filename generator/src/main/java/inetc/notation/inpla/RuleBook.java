package inetc.notation.inpla;

import inetc.source.Position;
import inetc.system.InteractionSystem;
import inetc.system.Pattern;
import inetc.system.Rule;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a program. Inpla's hold from where they are written, and ours for the whole run, so
 * a rule may replace another only as long as no net can have used that.
 */
final class RuleBook {
  /** {@code text} is absent for a built-in rule; {@code nets} came before it. */
  private record Entry(List<Rule> rules, @Nullable String text, int nets) {}

  private final Map<Set<String>, Entry> entries = new LinkedHashMap<>();
  private int nets;
  private Predicate<String> inSomeNet = agent -> false;

  RuleBook(InteractionSystem builtIn) {
    builtIn
        .all(Rule.class)
        .forEach(rule -> entries.put(pair(rule), new Entry(List.of(rule), null, 0)));
  }

  /** An empty name stands for any agent. */
  private static Set<String> pair(Rule rule) {
    String right = rule.right() instanceof Pattern pattern ? pattern.head().text() : "";
    return new HashSet<>(List.of(rule.left().head().text(), right));
  }

  /** Notes that a net is reduced, which may come to hold any of these agents. */
  void netIsReduced(Predicate<String> agents) {
    nets++;
    inSomeNet = agents;
  }

  /** {@code rules} starts with the one for the pair, and {@code text} is its tokens. */
  void add(List<Rule> rules, String text, Position at) {
    Rule rule = rules.get(0);
    Set<String> pair = pair(rule);
    Entry earlier = entries.get(pair);
    if (earlier != null && text.equals(earlier.text())) {
      entries.put(pair, new Entry(rules, text, earlier.nets()));
      return;
    }
    List<String> agents = rule.patterns().stream().map(pattern -> pattern.head().text()).toList();
    boolean wasUsable =
        Stream.concat(Stream.of(pair), agents.stream().map(agent -> Set.of(agent, "")))
            .map(entries::get)
            .anyMatch(entry -> entry != null && entry.nets() < nets);
    if (wasUsable && agents.stream().allMatch(inSomeNet)) {
      throw at.reject("redefining a rule after a net that may have used it is not supported");
    }
    entries.put(pair, new Entry(rules, text, nets));
  }

  /** Whether the program has a rule of its own for the pair of a built-in one. */
  boolean replaces(Rule builtIn) {
    Entry entry = entries.get(pair(builtIn));
    return entry != null && entry.text() != null;
  }

  List<Rule> rules(boolean builtIn) {
    return entries.values().stream()
        .filter(entry -> (entry.text() == null) == builtIn)
        .flatMap(entry -> entry.rules().stream())
        .toList();
  }
}
