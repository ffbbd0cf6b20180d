package inetc.compiler.flow;

import inetc.compiler.flow.Dataflow.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds who calls whom, and so what is worth writing out in place. A <em>callee</em> is a reaction,
 * where both agents of a pair are known, or else the consumer.
 */
final class Survey {
  /** How many agents may be repeated to save a call. */
  private static final int MAX_REPEATED = 24;

  /** A consumer with more rules than this only switches to a method for each. */
  static final int FEW_RULES = 8;

  private final Cast cast;
  private final Map<Object, Integer> sites = new HashMap<>();
  private final Map<Reaction, List<Object>> callees = new HashMap<>();
  private final Map<Actor, List<Reaction>> arms = new HashMap<>();
  private final Map<Reaction, Long> weights = new HashMap<>();
  private final Set<Object> seen = new HashSet<>();
  private final Set<Object> active = new HashSet<>();

  /** Each cycle of calls has one of these, and they are never written out. */
  private final Set<Object> recursive = new HashSet<>();

  private final List<Actor> wrappers;
  final boolean hasKnots;

  Survey(Cast cast, Collection<Reaction> runs) {
    this.cast = cast;
    cast.reactions.forEach(reaction -> reaction.branches.forEach(branch -> add(reaction, branch)));
    if (cast.number != null) {
      cast.number.escapes = true;
    }
    wrappers = cast.actors().stream().filter(actor -> actor.isWrapper() && actor.escapes).toList();
    runs.forEach(this::visit);
    cast.reactions.forEach(this::visit);
    hasKnots =
        cast.reactions.stream().flatMap(r -> r.branches.stream()).anyMatch(Dataflow::isCyclic);
  }

  private void add(Reaction reaction, Dataflow branch) {
    int[] uses = branch.uses();
    Map<Integer, Actor> built = branch.built();
    Set<Integer> absorbed = new HashSet<>();
    for (Part part : branch.parts()) {
      Actor actor = part.actor();
      if (actor.isData()) {
        continue;
      }
      Actor partner = built.get(part.subject());
      Reaction known =
          actor.side == Actor.Side.NET
              ? actor.otherwise
              : partner != null && uses[part.subject()] == 1 ? actor.rules.get(partner) : null;
      if (known != null) {
        absorbed.add(part.subject());
      }
      Object callee = known == null ? actor : known;
      sites.merge(callee, 1, Integer::sum);
      callees.computeIfAbsent(reaction, r -> new ArrayList<>()).add(callee);
    }
    built.forEach((value, agent) -> agent.escapes |= uses[value] > 0 && !absorbed.contains(value));
  }

  private void visit(Object callee) {
    if (!seen.add(callee)) {
      if (active.contains(callee)) {
        recursive.add(callee);
      }
      return;
    }
    active.add(callee);
    if (!(callee instanceof Actor consumer)) {
      callees.getOrDefault((Reaction) callee, List.of()).forEach(this::visit);
    } else if (!onlyEvaluates(consumer)) {
      arms(consumer).forEach(this::visit);
    }
    active.remove(callee);
  }

  /** The rules among which a consumer chooses at run time. That for any value is the last. */
  List<Reaction> arms(Actor consumer) {
    return arms.computeIfAbsent(
        consumer,
        unseen ->
            Stream.concat(
                    consumer.rules.values().stream()
                        .filter(
                            rule ->
                                rule.partner != null
                                    && rule.partner.escapes
                                    && rule.partner.isSuspension() == (consumer == cast.force)),
                    Stream.ofNullable(consumer.otherwise))
                .toList());
  }

  /** Its rules for suspensions that it takes as they are. */
  List<Reaction> peeks(Actor consumer) {
    return consumer == cast.force
        ? List.of()
        : wrappers.stream().map(consumer.rules::get).filter(Objects::nonNull).toList();
  }

  /** Whether all that a consumer does at run time is to evaluate a suspension. */
  boolean onlyEvaluates(Actor consumer) {
    return consumer == cast.force
        || (consumer.otherwise != null
            && consumer.side == Actor.Side.CONSUMER
            && consumer.declaration().attributes().isEmpty()
            && consumer.otherwise.isIdentity()
            && arms(consumer).size() == 1
            && peeks(consumer).isEmpty());
  }

  /** Whether a rule or net is to be written out where it is known to apply. */
  boolean isInlined(Reaction reaction) {
    boolean chosen =
        reaction.owner.side == Actor.Side.CONSUMER
            && sites(reaction.owner) > 0
            && (reaction.partner == null
                || (reaction.partner.escapes && !reaction.partner.isSuspension()));
    int copies = Math.max(1, sites(reaction)) - (chosen ? 0 : 1);
    boolean onlyBuilds = !callees.containsKey(reaction) && reaction.size() <= FEW_RULES;
    return !recursive.contains(reaction)
        && (onlyBuilds || weight(reaction) <= 3 || weight(reaction) * copies <= MAX_REPEATED);
  }

  /** Its size with all that will be written out in it. */
  private long weight(Reaction reaction) {
    Long known = weights.get(reaction);
    if (known != null) {
      return known;
    }
    long weight = reaction.size();
    for (Object callee : callees.getOrDefault(reaction, List.of())) {
      if (callee instanceof Reaction rule) {
        weight += isInlined(rule) ? weight(rule) : 0;
      } else if (!onlyEvaluates((Actor) callee) && isInlined((Actor) callee)) {
        weight += weight((Actor) callee);
      }
    }
    weights.put(reaction, weight);
    return weight;
  }

  private long weight(Actor consumer) {
    return arms(consumer).stream().mapToLong(this::weight).sum();
  }

  /** Whether a consumer is to be written out, with all its rules, where it waits for a value. */
  boolean isInlined(Actor consumer) {
    List<Reaction> rules = arms(consumer);
    return rules.size() <= FEW_RULES
        && !recursive.contains(consumer)
        && rules.stream().noneMatch(recursive::contains)
        && peeks(consumer).isEmpty()
        && weight(consumer) * Math.max(0, sites(consumer) - 1) <= MAX_REPEATED;
  }

  /**
   * Whether a known pair that is not written out still gets its partner as an object: a cell may be
   * returned as it is, and a consumer that calls itself is then a loop.
   */
  boolean takesObject(Reaction rule) {
    Actor partner = rule.partner;
    return partner != null
        && partner.escapes
        && !partner.isSuspension()
        && !onlyEvaluates(rule.owner)
        && ((!partner.inputs.isEmpty() && rule.owner.rules.size() <= FEW_RULES)
            || (rule.owner.rules.size() == 1
                && callees.getOrDefault(rule, List.of()).contains(rule.owner)));
  }

  /** Whether a cycle of calls starts at this consumer or net, or at one of its rules. */
  boolean isRecursive(Actor callee) {
    return recursive.contains(callee) || callee.reactions().anyMatch(recursive::contains);
  }

  /** Whether a rule calls a method, with fewer than so many small rules in between. */
  boolean leadsTo(Reaction rule, FlowMethod method, int steps) {
    return steps > 0
        && rule.size() <= MAX_REPEATED
        && callees.getOrDefault(rule, List.of()).stream()
            .map(
                callee ->
                    callee instanceof Actor consumer ? arms(consumer) : List.of((Reaction) callee))
            .filter(rules -> rules.size() <= FEW_RULES)
            .flatMap(List::stream)
            .anyMatch(next -> next.owner == method.owner || leadsTo(next, method, steps - 1));
  }

  /** Whether the rule has a method that takes the fields of both agents. */
  boolean hasPairMethod(Reaction rule) {
    return sites(rule) > 0 && !isInlined(rule) && !takesObject(rule);
  }

  private int sites(Object callee) {
    return sites.getOrDefault(callee, 0);
  }
}
