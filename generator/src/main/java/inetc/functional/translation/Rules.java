package inetc.functional.translation;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.lowering.Code;
import inetc.functional.lowering.Formula;
import inetc.functional.lowering.Subroutine;
import inetc.functional.translation.CodeAgents.Agent;
import inetc.functional.translation.RuleHead.Field;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the rules of one generated agent. */
final class Rules {
  private static final Map<Operator, Operator> OPPOSITES =
      Map.of(
          Operator.EQUAL, Operator.NOT_EQUAL,
          Operator.NOT_EQUAL, Operator.EQUAL,
          Operator.LESS, Operator.AT_LEAST,
          Operator.AT_LEAST, Operator.LESS,
          Operator.GREATER, Operator.AT_MOST,
          Operator.AT_MOST, Operator.GREATER);

  private final Agent agent;
  private final Translation translation;

  private Rules(Agent agent, Translation translation) {
    this.agent = agent;
    this.translation = translation;
  }

  static void write(Agent agent, Translation translation) {
    Rules rules = new Rules(agent, translation);
    if (agent.role() != CodeAgents.Role.WAITING) {
      rules.whenRun();
    } else if (agent.code() instanceof Code.Switch choice) {
      rules.whenMeeting(choice);
    } else {
      rules.whenMeetingOperand();
    }
  }

  /** {@code Eval(r) >< agent}, or {@code Apply(r, x) >< agent}. */
  private void whenRun() {
    RuleHead head = translation.newRule();
    Environment environment = new Environment(agent.origin(), 0);
    Code body = agent.code();
    if (agent.role() == CodeAgents.Role.CLOSURE && body instanceof Code.Closure closure) {
      Field argument = new Field(closure.parameter().name(), false);
      environment.put(closure.parameter(), head.left("Apply", 1, List.of(argument)).get(0));
      body = closure.body();
    } else {
      head.left("Eval", 1, List.of());
    }
    agent.capture().restore(environment, head.right(agent.name(), agent.capture().fields()), null);
    head.add(branches(head, body, environment));
  }

  private void whenMeeting(Code.Switch choice) {
    for (Code.Arm arm : choice.arms()) {
      whenMeeting(arm.tag(), arm.fields(), arm.body());
    }
    if (choice.otherwise() != null) {
      whenMeeting(null, List.of(), choice.otherwise());
    }
  }

  private void whenMeetingOperand() {
    Scalar type = agent.capture().subjectType();
    whenMeeting(type.tag(), List.of(), agent.code());
    if (!translation.language().isTyped()) {
      Code code = agent.code() instanceof Code.Let let ? let.value() : agent.code();
      Formula formula =
          code instanceof Code.If choice
              ? choice.condition()
              : code instanceof Code.Fail stop ? stop.message() : ((Code.Compute) code).formula();
      String noun = type == Scalar.INT ? "integer" : type.name().toLowerCase(Locale.ROOT);
      whenMeeting(null, List.of(), Code.Fail.at(formula.at(), "an operand is no " + noun));
    }
  }

  /** The rule for a constructor, or for any other agent if {@code tag} is null. */
  private void whenMeeting(@Nullable Tag tag, List<Variable> fields, Code body) {
    RuleHead head = translation.newRule();
    Environment environment = new Environment(agent.origin(), 0);
    List<Known> held = head.left(agent.name(), 1, agent.capture().fields());
    Scalar scalar = tag == null ? null : Scalar.ofTag(tag);
    Known met;
    if (tag == null) {
      met = head.any();
    } else if (scalar != null) {
      met =
          head.right(scalar.title(), List.of(new Field(agent.capture().subjectHint(), scalar)))
              .get(0);
    } else {
      Known.Parts parts = translation.constructors().meet(head, tag, i -> fields.get(i).name());
      environment.putAll(fields, parts.fields);
      met = parts;
    }
    agent.capture().restore(environment, held, met);
    head.add(branches(head, body, environment));
  }

  /** The comparisons that a right-hand side starts with become guards. */
  private List<Branch> branches(RuleHead head, Code body, Environment start) {
    List<Branch> branches = new ArrayList<>();
    Environment environment = start;
    Code code = environment.settle(body);
    while (isGuard(code, environment)) {
      Code.If choice = (Code.If) code;
      Expression.Operation guard = (Expression.Operation) environment.fill(choice.condition());
      Environment taken = environment.copy();
      Code then = taken.settle(choice.then());
      code = environment.settle(choice.otherwise());
      if (isGuard(then, taken) && !isGuard(code, environment)) {
        Operator opposite = OPPOSITES.get(guard.operator());
        // Of two floats, neither may be less, equal or greater.
        Expression negated =
            opposite == null
                    || choice.condition().types().contains(Scalar.FLOAT)
                    || !isSimple(guard)
                ? new Expression.Operation(Operator.NOT, List.of(guard), guard.at())
                : new Expression.Operation(opposite, guard.operands(), guard.at());
        branches.add(branch(head, negated, code, environment));
        code = then;
        environment = taken;
      } else {
        branches.add(branch(head, guard, then, taken));
      }
    }
    branches.add(branch(head, null, code, environment));
    return branches;
  }

  /** Whether no float can come from the literals and functions in it. */
  private static boolean isSimple(Expression guard) {
    return guard.parts().stream()
        .noneMatch(
            part ->
                (part instanceof Expression.Literal literal && literal.value() instanceof Double)
                    || (part instanceof Expression.Operation call && call.operator().isFunction()));
  }

  private static boolean isGuard(Code code, Environment environment) {
    return code instanceof Code.If choice && environment.awaited(choice.condition()).isEmpty();
  }

  private Branch branch(RuleHead head, @Nullable Expression guard, Code code, Environment scope) {
    if (code instanceof Code.Fail failure && scope.awaited(failure.message()).isEmpty()) {
      return head.failure(guard, scope.fill(failure.message()));
    }
    Draft draft = head.newDraft();
    Drafter drafter = new Drafter(translation, draft);
    return head.branch(guard, draft, List.of(drafter.term(drafter.emit(code, scope))));
  }

  /** Makes an agent that passes on the fields of one constructor, and fails on any other. */
  static String unpacking(Code.Unpack unpack, Subroutine.Origin origin, Translation translation) {
    Tag tag = unpack.arm().tag();
    List<String> ports = unpack.arm().fields().stream().map(Variable::name).toList();
    String name =
        translation
            .assembly()
            .declareWaiting(
                List.of(origin.name(), "Is", tag.name()), List.of(), ports, ports.size());

    RuleHead matched = translation.newRule();
    matched.left(name, ports.size(), List.of());
    List<Known> fields = translation.constructors().meet(matched, tag, ports::get).fields;
    Draft draft = matched.newDraft();
    List<Term> terms = fields.stream().map(new Drafter(translation, draft)::term).toList();
    matched.add(List.of(matched.branch(null, draft, terms)));

    RuleHead other = translation.newRule();
    other.left(name, ports.size(), List.of());
    other.any();
    other.add(List.of(other.failure(null, unpack.failure().message().shape())));
    return name;
  }
}
