package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import inetc.compiler.optimise.Optimised;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.AnyRuleInstance;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.SystemSize;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which routine reduces each pair of agents. A rule that names both agents comes first, and
 * then the earliest rule for {@code any} that one of them has.
 */
public final class RuleTable {
  /** What one owner does on meeting each partner. */
  public static final class Row {
    private final Map<Kind, Routine> rules = new LinkedHashMap<>();
    private final List<Kind> yieldsTo = new ArrayList<>();
    private @Nullable Routine otherwise;
    private int namedRules;
    private int yieldsUpTo;

    /** How many rules name this agent on the left and another on the right. */
    int namedRules() {
      return namedRules;
    }

    /** The rules that this agent owns, by partner. */
    public Map<Kind, Routine> rules() {
      return rules;
    }

    /** The partners that own the rule for the pair. */
    public List<Kind> yieldsTo() {
      return yieldsTo;
    }

    /** Of the remaining partners, those with a tag up to this own the rule too; 0 if none does. */
    public int yieldsUpTo() {
      return yieldsUpTo;
    }

    /** The rule for all other partners. */
    public @Nullable Routine otherwise() {
      return otherwise;
    }
  }

  /**
   * With more rules for any agent than this, no row lists their owners, which would take the
   * square. Those get the lowest tags, in the order of their rules, and a row compares with one
   * tag.
   */
  private static final int MAX_LISTED = 24;

  private final boolean ranked;
  private final SystemSize size;
  private final List<Rule> written;
  private final Map<Rule.Origin, Integer> numbers = new HashMap<>();
  private final BiPredicate<String, String> mayMeet;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private final Map<Kind, Row> rows = new LinkedHashMap<>();
  private final Shapes shapes;

  RuleTable(Optimised optimised, boolean returnResults) {
    written = Amb.declaredIn(optimised.written()).all(Rule.class);
    written.forEach(rule -> numbers.put(rule.origin(), numbers.size()));
    mayMeet = optimised.mayMeet();
    InteractionSystem system = Amb.declaredIn(optimised.system());
    List<AgentType> agents = new ArrayList<>(system.all(AgentType.class));
    List<Rule> rules = system.all(Rule.class);
    Map<String, AgentType> owners = new HashMap<>();
    agents.forEach(agent -> owners.put(agent.name().text(), agent));
    owners.keySet().retainAll(rules.stream().map(RuleTable::ownerOf).collect(toSet()));
    shapes = new Shapes(system, owners.keySet());
    Map<String, Integer> ranks = new HashMap<>();
    rules.stream()
        .filter(rule -> rule.right() instanceof Rule.Any)
        .forEach(rule -> ranks.put(ownerOf(rule), ranks.size()));
    ranked = ranks.size() > MAX_LISTED;
    size = SystemSize.withRules(rules.size());
    if (ranked) {
      agents.sort(
          Comparator.comparing(agent -> ranks.getOrDefault(agent.name().text(), ranks.size())));
    }
    assignKinds(agents, owners, returnResults ? ResultPorts.choose(owners, rules) : Map.of());
    if (ranked) {
      rows.forEach((owner, row) -> row.yieldsUpTo = Math.min(owner.tag() - 1, ranks.size()));
    }
    for (Rule rule : rules) {
      if (rule.right() instanceof Pattern right) {
        addNamed(rule, kind(right.head().text()), number(rule.origin()));
      }
    }
    for (Rule rule : rules) {
      if (rule.right() instanceof Rule.Any any) {
        addForAny(rule, any.bundle(), number(rule.origin()));
      }
    }
  }

  /** The number under which the interactions of a written rule are counted. */
  public int number(Rule.Origin rule) {
    return requireNonNull(numbers.get(rule));
  }

  private void assignKinds(
      List<AgentType> agents, Map<String, AgentType> owners, Map<String, Integer> results) {
    agents.sort(Comparator.comparing(agent -> !owners.containsKey(agent.name().text())));
    for (AgentType agent : agents) {
      String name = agent.name().text();
      int result = results.getOrDefault(name, Kind.NO_RESULT);
      Kind kind =
          new Kind(agent, kinds.size() + 1, owners.containsKey(name), result, shapes.of(agent));
      kinds.put(name, kind);
      if (kind.isOwner()) {
        rows.put(kind, new Row());
      }
    }
  }

  private static String ownerOf(Rule rule) {
    return rule.left().head().text();
  }

  private void addNamed(Rule rule, Kind right, int number) {
    Kind left = kind(ownerOf(rule));
    row(left).rules.put(right, Routine.ofRule(rule, new Routine.Pair(left, right, number, false)));
    row(left).namedRules++;
    addYield(right, left);
  }

  private void addYield(Kind partner, Kind owner) {
    if (partner.isOwner() && partner != owner) {
      row(partner).yieldsTo.add(owner);
    }
  }

  private void addForAny(Rule rule, @Nullable Name bundle, int number) {
    Kind left = kind(ownerOf(rule));
    Map<Kind, Routine> instances = new HashMap<>();
    boolean passesOn = passesOn(rule);
    for (Kind right : ranked && bundle == null && !passesOn ? List.<Kind>of() : kinds.values()) {
      if (find(left, right) != null || !mayMeet.test(left.name(), right.name())) {
        continue;
      }
      if (right != left && right.isOwner() && !right.isBoxed() && passesOn) {
        Routine.Pair pair = new Routine.Pair(right, left, number, true);
        row(right)
            .rules
            .put(left, derive(rule, AnyRuleInstance.mirrored(rule, right.type()), pair));
        addYield(left, right);
        size.addCase(rule);
        continue;
      }
      if (bundle != null && !right.type().ports().isEmpty()) {
        Routine instance =
            instances.computeIfAbsent(
                requireNonNullElse(right.shape(), right),
                operand ->
                    derive(
                        rule,
                        AnyRuleInstance.of(rule, bundle, operand.type()),
                        new Routine.Pair(left, operand, number, true)));
        row(left).rules.put(right, instance);
        size.addCase(rule);
      }
      if (!ranked) {
        addYield(right, left);
      }
    }
    row(left).otherwise =
        Routine.ofRule(
            bundle == null ? rule : AnyRuleInstance.portless(rule),
            new Routine.Pair(left, null, number, bundle != null));
  }

  private Routine derive(Rule general, Rule instance, Routine.Pair pair) {
    size.addInstance(general, instance);
    return Routine.ofRule(instance, pair);
  }

  /**
   * Whether the rule only stands in its partner's way, and sets it to wait on a new wire. A partner
   * that owns rules is then given this one too, so that it need not be allocated to meet it.
   */
  private static boolean passesOn(Rule rule) {
    Set<String> ports = rule.left().ports().stream().map(Name::text).collect(toSet());
    return rule.branches().stream()
        .flatMap(branch -> branch.equations().stream())
        .anyMatch(
            equation ->
                equation.left() instanceof Term.Any any
                    && any.ports() == null
                    && equation.right() instanceof Term.Wire wire
                    && !ports.contains(wire.name()));
  }

  /** The routine for a pair, whichever of the two owns it. */
  @Nullable Routine find(Kind a, Kind b) {
    Routine named = earlier(owned(a, b), owned(b, a));
    return named != null ? named : earlier(otherwise(a), otherwise(b));
  }

  private @Nullable Routine owned(Kind kind, Kind partner) {
    return kind.isOwner() ? row(kind).rules.get(partner) : null;
  }

  private @Nullable Routine otherwise(Kind kind) {
    return kind.isOwner() ? row(kind).otherwise : null;
  }

  private static @Nullable Routine earlier(@Nullable Routine a, @Nullable Routine b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return requireNonNull(a.pair()).number() <= requireNonNull(b.pair()).number() ? a : b;
  }

  /** Every agent, in the order of tags. */
  public List<Kind> kinds() {
    return List.copyOf(kinds.values());
  }

  public Kind kind(String name) {
    Kind kind = kinds.get(name);
    return kind == null ? shapes.named(name) : kind;
  }

  /** The kinds that stand for agents without a class of their own. */
  public List<Kind> shapes() {
    return shapes.all();
  }

  public Row row(Kind owner) {
    return requireNonNull(rows.get(owner));
  }

  /** The rules as they were written, in the order of their numbers. */
  public List<Rule> written() {
    return written;
  }

  /** The routines that one agent owns. */
  public Stream<Routine> routines(Kind owner) {
    Row row = row(owner);
    return Stream.concat(row.rules.values().stream().distinct(), Stream.ofNullable(row.otherwise));
  }
}
