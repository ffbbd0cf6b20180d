package inetc.compiler.flow;

import inetc.compiler.flow.FlowMethod.Purpose;
import inetc.compiler.flow.Logic.Arm;
import inetc.source.Position;
import inetc.system.Attribute;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Rule;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the body of one method. A rule that is known to apply is written out in place. So is a
 * consumer of a value that the method was given, which makes a nested pattern a nested test.
 */
final class Expander {
  /** Nothing is written out into a longer piece of code, where finding it would take too long. */
  private static final int MAX_SEARCHED = 100;

  /** How many instructions may be repeated in the branches of a test that is written out. */
  private static final int MAX_REPEATED = 6;

  /** A consumer whose rules are larger than this only switches to a method for each. */
  private static final int MAX_SWITCH = 80;

  /**
   * No larger rules are written out at the end of a path, and only so many are tried in a method.
   */
  private static final int MAX_SEQUEL = 32;

  private static final int MAX_TRIES = 12;

  /** One use of a reaction: what it is given, and where its instructions go. */
  private record Use(
      List<Slot> attributes, List<Slot> inputs, Slot output, int place, List<Object> ancestry) {
    Use and(List<Slot> moreAttributes, List<Slot> moreInputs) {
      return new Use(
          Stream.concat(attributes.stream(), moreAttributes.stream()).toList(),
          Stream.concat(inputs.stream(), moreInputs.stream()).toList(),
          output,
          place,
          ancestry);
    }
  }

  private final Cast cast;
  private final Survey survey;
  private final Methods methods;
  private final Laziness laziness;

  /** How much more may be written out. */
  private int budget;

  private final FlowMethod method;
  private int tries;

  Expander(
      FlowMethod method, Cast cast, Survey survey, Methods methods, Laziness laziness, int budget) {
    this.method = method;
    this.cast = cast;
    this.survey = survey;
    this.methods = methods;
    this.laziness = laziness;
    this.budget = budget;
  }

  Logic body() {
    Reaction reaction = method.reaction;
    Expansion path =
        new Expansion(
            Expansion.made("result"),
            method.owner.side == Actor.Side.CONSUMER && method.owner != cast.force);
    Use use =
        new Use(
            method.attributes,
            method.ports,
            path.result,
            0,
            List.of(reaction == null ? method.owner : reaction));
    if (reaction != null && (method.purpose() != Purpose.RULE || reaction.partner == null)) {
      return react(path, reaction, use);
    }
    Slot subject = method.ports.get(method.ports.size() - 1);
    Use own =
        new Use(
            use.attributes,
            use.inputs.subList(0, use.inputs.size() - 1),
            use.output,
            0,
            use.ancestry);
    if (reaction != null) {
      return new Logic.Open(subject, arm(path, reaction, subject, own, true));
    }
    List<Reaction> rules = survey.arms(method.owner);
    method.table =
        method.owner == cast.force
            || rules.size() > Survey.FEW_RULES
            || (rules.size() > 1 && rules.stream().mapToInt(Reaction::size).sum() > MAX_SWITCH);
    method.rules = method.table ? List.of() : rules.stream().map(rule -> rule.source).toList();
    Logic match =
        method.table ? table(subject, rules) : match(path, method.owner, subject, own, true);
    List<Arm> peeks =
        survey.peeks(method.owner).stream()
            .map(rule -> arm(path.copy(), rule, subject, own, true))
            .toList();
    return peeks.isEmpty() ? match : new Logic.Match(method.owner, subject, peeks, match, true);
  }

  private Logic table(Slot subject, List<Reaction> rules) {
    List<Arm> arms = new ArrayList<>();
    Logic otherwise = null;
    for (Reaction rule : rules) {
      Logic call = call(methods.of(Purpose.RULE, rule), method.attributes, method.ports, Map.of());
      if (rule.partner == null) {
        otherwise = call;
      } else {
        arms.add(new Arm(rule.partner, List.of(), List.of(), call));
      }
    }
    return new Logic.Match(method.owner, subject, arms, otherwise, false);
  }

  private static Logic call(
      FlowMethod target, List<Slot> attributes, List<Slot> ports, Map<Slot, Arm> opened) {
    Position at = target.owner.declaration().name().at();
    Instruction call =
        new Instruction(
            target.owner,
            attributes.stream().map(a -> Calculation.of(a, at)).toList(),
            ports,
            Expansion.made(""),
            List.of());
    call.target = target;
    return new Logic.Leaf(List.of(), List.of(call), call.output, opened);
  }

  private Logic.Match match(Expansion path, Actor consumer, Slot subject, Use use, boolean first) {
    List<Arm> arms = new ArrayList<>();
    Logic otherwise = null;
    for (Reaction rule : survey.arms(consumer)) {
      if (rule.partner == null) {
        otherwise = react(path.copy(), rule, use.and(List.of(), List.of(subject)));
      } else {
        arms.add(arm(path.copy(), rule, subject, use, first));
      }
    }
    return new Logic.Match(consumer, subject, arms, otherwise, false);
  }

  /** {@code first} says that the path has nothing else to do, and so may end in a call. */
  private Arm arm(Expansion path, Reaction rule, Slot subject, Use use, boolean first) {
    Actor agent = Objects.requireNonNull(rule.partner);
    List<Slot> attributes = new ArrayList<>();
    for (Attribute attribute : agent.declaration().attributes()) {
      attributes.add(
          new Slot(
              rule.attributes.get(use.attributes.size() + attributes.size()), attribute.type()));
    }
    List<Slot> ports = rule.inputs.stream().skip(use.inputs.size()).map(Slot::new).toList();
    Logic nothing = new Logic.Leaf(List.of(), List.of(), subject, Map.of());
    if (!agent.isSuspension()) {
      path.opened.put(subject, new Arm(agent, attributes, ports, nothing));
    }
    Use all = use.and(attributes, ports);
    return new Arm(
        agent,
        attributes,
        ports,
        first && survey.hasPairMethod(rule)
            ? call(methods.of(Purpose.PAIR, rule), all.attributes, all.inputs, path.opened)
            : react(path, rule, all));
  }

  /** A step counts as its first rule, and as those that statistics add up. */
  private Logic react(Expansion path, Reaction reaction, Use use) {
    budget -= reaction.size();
    if (reaction.counted
        && reaction.source instanceof Rule rule
        && ((path.counted.isEmpty() && path.done.isEmpty()) || rule.group() != null)) {
      path.counted.add(rule);
    }
    return branch(path, reaction, 0, use);
  }

  private Logic branch(Expansion path, Reaction reaction, int index, Use use) {
    if (index == reaction.branches.size()) {
      return new Logic.Fail(path.counted, (Rule) reaction.source, null, use.attributes);
    }
    Map<String, Slot> scope = new HashMap<>();
    for (int i = 0; i < use.attributes.size(); i++) {
      scope.put(reaction.attributes.get(i), use.attributes.get(i));
    }
    Dataflow branch = reaction.branches.get(index);
    Expression guard = branch.branch().guard();
    if (guard == null) {
      return take(path, reaction, branch, scope, use);
    }
    Calculation test = new Calculation(guard, Map.copyOf(scope));
    Map<String, Slot> fields = new LinkedHashMap<>();
    for (Expression part : guard.parts()) {
      if (part instanceof Expression.Match match) {
        match.pattern().ports().forEach(f -> fields.put(f.text(), new Slot(f.text(), Type.TREE)));
      }
    }
    scope.putAll(fields);
    path.repeatable &= guard.isRepeatable();
    budget -= path.instructions.size();
    return new Logic.Guard(
        test,
        fields,
        take(path.copy(), reaction, branch, scope, use),
        branch(path, reaction, index + 1, use));
  }

  private Logic take(
      Expansion path, Reaction reaction, Dataflow branch, Map<String, Slot> scope, Use use) {
    Map<Slot, Calculation> lets = new LinkedHashMap<>();
    for (Let let : branch.branch().lets()) {
      scope.put(
          let.name().text(),
          name(path, let.name().text(), new Calculation(let.value(), scope), lets));
    }
    Expression failure = branch.branch().failure();
    if (failure != null) {
      return bind(
          lets,
          new Logic.Fail(
              path.counted, (Rule) reaction.source, new Calculation(failure, scope), List.of()));
    }
    path.insert(use.place, branch, scope, use.inputs, use.output, use.ancestry);
    return bind(lets, proceed(path));
  }

  /** A variable for a value, which is added to {@code lets} unless it is one. */
  private static Slot name(
      Expansion path, String hint, Calculation value, Map<Slot, Calculation> lets) {
    Slot variable = value.variable();
    if (variable == null) {
      variable = new Slot(hint);
      lets.put(variable, value);
      path.repeatable &= value.expression().isRepeatable();
    }
    return variable;
  }

  private static List<Slot> nameAttributes(
      Expansion path, Instruction of, Map<Slot, Calculation> lets) {
    List<Slot> variables = new ArrayList<>();
    for (Attribute attribute : of.actor.declaration().attributes()) {
      Slot variable =
          name(path, attribute.name().text(), of.attributes.get(variables.size()), lets);
      of.attributes.set(variables.size(), Calculation.of(variable, attribute.name().at()));
      variables.add(variable);
    }
    return variables;
  }

  private static Logic bind(Map<Slot, Calculation> lets, Logic rest) {
    List<Slot> variables = List.copyOf(lets.keySet());
    Logic logic = rest;
    for (int i = variables.size() - 1; i >= 0; i--) {
      logic =
          new Logic.Bind(
              variables.get(i), Objects.requireNonNull(lets.get(variables.get(i))), logic);
    }
    return logic;
  }

  /** Writes out one more call and goes on, or ends the path. Waiting comes last. */
  private Logic proceed(Expansion path) {
    List<Instruction> calls =
        budget <= 0 || path.instructions.size() > MAX_SEARCHED
            ? List.of()
            : path.instructions.stream().filter(i -> !i.builds()).toList();
    for (Instruction call : calls) {
      Logic logic = writeOutKnown(path, call, false);
      if (logic != null) {
        return logic;
      }
    }
    for (Instruction call : calls) {
      Slot subject = call.subject();
      if (subject != null
          && !subject.made
          && !path.opened.containsKey(subject)
          && waitsInPlace(path, call)) {
        Map<Slot, Calculation> lets = new LinkedHashMap<>();
        Use use = remove(path, call, call.actor, lets);
        budget -= path.instructions.size() * survey.arms(call.actor).size();
        return bind(lets, match(path, call.actor, subject, use, false));
      }
    }
    Instruction last = path.maker(path.result);
    if (last != null && calls.contains(last) && tries < MAX_TRIES) {
      int left = budget;
      Logic longer = writeOutLast(path.copy(), last, calls.size() == 1);
      if (longer != null && Sequel.pays(longer, path, method)) {
        return longer;
      }
      budget = left;
    }
    Map<Slot, Calculation> lets = new LinkedHashMap<>();
    return bind(lets, finish(path, lets));
  }

  private Logic.Leaf finish(Expansion path, Map<Slot, Calculation> lets) {
    return new Pruner(path, survey, methods).finish(value -> name(path, "unused", value, lets));
  }

  /** Writes out the call that gives the result, although that repeats its rules. */
  private @Nullable Logic writeOutLast(Expansion path, Instruction last, boolean alone) {
    Actor callee = last.actor;
    List<Reaction> rules =
        List.copyOf(callee.rules.isEmpty() ? survey.arms(callee) : callee.rules.values());
    if (callee == method.owner
        || survey.hasKnots
        || (survey.isRecursive(callee) && !survey.isRecursive(method.owner))
        || survey.onlyEvaluates(callee)
        || laziness.reaches(callee)
        || last.ancestry.contains(callee)
        || !survey.peeks(callee).isEmpty()
        || rules.size() > Survey.FEW_RULES
        || rules.stream().mapToInt(Reaction::size).sum() > MAX_SEQUEL
        || !Sequel.mayPay(callee, path, method, survey)) {
      return null;
    }
    tries++;
    Logic known =
        alone ? writeOutKnown(path, Objects.requireNonNull(path.maker(path.result)), true) : null;
    if (known != null) {
      return known;
    }
    Map<Slot, Calculation> lets = new LinkedHashMap<>();
    Sequel sequel = Sequel.of(finish(path, lets));
    if (sequel == null) {
      return null;
    }
    Expansion rest = sequel.rest();
    Map<Slot, Calculation> own = new LinkedHashMap<>();
    nameAttributes(rest, sequel.consumer(), own);
    Logic waiting = finish(rest.copy(), own);
    Use use = remove(rest, sequel.consumer(), callee, own);
    Logic match = match(rest, callee, sequel.first().result, use, false).waitingBy(waiting);
    return bind(lets, sequel.around(bind(own, match)));
  }

  /** {@code anyway} has a rule written out that is large, or on a cycle of calls. */
  private @Nullable Logic writeOutKnown(Expansion path, Instruction call, boolean anyway) {
    Slot subject = call.subject();
    Instruction built = subject == null ? null : path.maker(subject);
    Arm opened = subject == null ? null : path.opened.get(subject);
    Actor agent =
        built != null && built.builds() ? built.actor : opened == null ? null : opened.agent();
    if (subject != null
        && agent == null
        && call.actor == cast.force
        && call.output != subject
        && !laziness.reaches(call)
        && call.ancestry.stream().noneMatch(this::unfolds)) {
      path.instructions.remove(call);
      path.replace(call.output, subject);
      return proceed(path);
    } else if (subject != null
        && (agent == null || (agent.isSuspension() && path.uses(subject) > 1))) {
      return null;
    }
    Reaction reaction = agent == null ? null : call.actor.rules.get(agent);
    if (reaction == null && subject != null && agent != null) {
      if (agent.isSuspension()) {
        return null;
      } else if (call.actor == cast.force) {
        path.instructions.remove(call);
        path.replace(call.output, subject);
        return proceed(path);
      }
    }
    reaction = reaction == null ? call.actor.otherwise : reaction;
    if (reaction == null
        || !(anyway || survey.isInlined(reaction))
        || call.ancestry.contains(reaction)
        || (reaction.branches.size() > 1 && !mayBranch(path, call))) {
      return null;
    }
    Map<Slot, Calculation> lets = new LinkedHashMap<>();
    Use use;
    if (subject == null || reaction.partner == null) {
      use = remove(path, call, reaction, lets).and(List.of(), Stream.ofNullable(subject).toList());
    } else if (built == null) {
      Arm arm = Objects.requireNonNull(opened);
      use = remove(path, call, reaction, lets).and(arm.attributes(), arm.ports());
    } else {
      List<Slot> attributes = nameAttributes(path, built, lets);
      if (path.uses(subject) == 1) {
        path.instructions.remove(built);
      }
      use = remove(path, call, reaction, lets).and(attributes, built.operands);
    }
    return bind(lets, react(path, reaction, use));
  }

  /** A suspension must give a value, and not even a wrapper. */
  private boolean unfolds(Object callee) {
    return callee instanceof Reaction rule && rule.owner == cast.force;
  }

  /** Takes a call off the path, and gives what its consumer or net brings. */
  private static Use remove(
      Expansion path, Instruction call, Object callee, Map<Slot, Calculation> lets) {
    int place = path.instructions.indexOf(call);
    path.instructions.remove(place);
    return new Use(
        nameAttributes(path, call, lets),
        call.operands.subList(0, call.actor.inputs.size()),
        call.output,
        place,
        Stream.concat(call.ancestry.stream(), Stream.of(callee)).toList());
  }

  /** Whether the rest of the path is worth repeating for each branch of this call. */
  private static boolean mayBranch(Expansion path, Instruction call) {
    long calls = path.instructions.stream().filter(i -> !i.builds()).count();
    return calls == 1 || (path.instructions.size() <= MAX_REPEATED && path.resultWaitsFor(call));
  }

  /**
   * Waiting holds up the whole path. That cannot block a net if the result would wait anyway, or if
   * no value depends on itself. The second is used only to save a tuple, since it costs
   * parallelism.
   */
  private boolean waitsInPlace(Expansion path, Instruction call) {
    Actor consumer = call.actor;
    if (!path.repeatable
        || survey.onlyEvaluates(consumer)
        || !survey.isInlined(consumer)
        || laziness.reaches(consumer)
        || call.ancestry.contains(consumer)
        || !call.attributes.stream().allMatch(a -> a.expression().isRepeatable())) {
      return false;
    }
    long ways =
        survey.arms(consumer).stream()
            .flatMap(rule -> rule.branches.stream())
            .filter(branch -> branch.branch().failure() == null)
            .count();
    return (path.resultWaitsFor(call) || (consumer.tuple != null && !survey.hasKnots))
        && (ways <= 1 || mayBranch(path, call));
  }
}
