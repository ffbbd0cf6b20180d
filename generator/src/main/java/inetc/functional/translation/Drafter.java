package inetc.functional.translation;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.lowering.Code;
import inetc.functional.lowering.Formula;
import inetc.functional.lowering.Quotation;
import inetc.functional.lowering.Subroutine;
import inetc.functional.translation.CodeAgents.Agent;
import inetc.functional.translation.CodeAgents.Role;
import inetc.functional.translation.Known.Deferred;
import inetc.functional.translation.Known.Port;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes code into one draft, as far as it can go without waiting. The rest becomes agents. */
final class Drafter {
  /** Calls are written out in place this deep; a function may only call itself. */
  private static final int MAX_DEPTH = 6;

  private final Translation translation;
  private final Draft draft;
  private final Position at;

  Drafter(Translation translation, Draft draft) {
    this.translation = translation;
    this.draft = draft;
    this.at = translation.assembly().at;
  }

  Known emit(Code unsettled, Environment environment) {
    Code code = environment.settle(unsettled);
    if (code instanceof Code.Use use) {
      return environment.get(use.variable());
    } else if (code instanceof Code.Force force) {
      return force(environment.get(force.variable()), force.shared());
    } else if (code instanceof Code.Literal literal) {
      Object value = literal.value();
      return new Known.Atom(
          Scalar.ofValue(value), new Expression.Literal(Scalar.asAttribute(value), at));
    } else if (code instanceof Code.Build build) {
      return draft.value(build(build.tag(), emitAll(build.fields(), environment)));
    } else if (code instanceof Code.Closure closure) {
      return draft.value(stored(Role.CLOSURE, code, environment, closure.quotation()));
    } else if (code instanceof Code.Enter enter && enter.mode() != Code.Mode.SUSPEND) {
      return enter(enter, environment);
    } else if (code instanceof Code.Enter || code instanceof Code.Delay) {
      return new Deferred(code, environment, true);
    } else if (code instanceof Code.Apply apply) {
      Known function = emit(apply.function(), environment);
      Term argument = term(emit(apply.argument(), environment));
      return draft.call(draft.agent("Apply", argument), demand(function));
    } else if (code instanceof Code.Let let) {
      return let(let, environment);
    } else if (code instanceof Code.Knot knot) {
      knot.suspensions().forEach((v, c) -> environment.put(v, new Deferred(c, environment, false)));
      return emit(knot.body(), environment);
    } else if (code instanceof Code.Compute compute) {
      return compute(compute, "n", environment);
    } else if (code instanceof Code.If choice) {
      return awaitOperand(code, choice.condition(), environment);
    } else if (code instanceof Code.Fail failure) {
      return awaitOperand(code, failure.message(), environment);
    } else if (code instanceof Code.Switch choice) {
      Known subject = environment.get(choice.subject());
      return await(
          code, choice.force() ? force(subject, true) : subject, null, Set.of(), environment);
    } else if (code instanceof Code.Unpack unpack) {
      Term.Node check = draft.agent(Rules.unpacking(unpack, environment.origin, translation));
      List<Variable> fields = unpack.arm().fields();
      Term subject = demand(environment.get(unpack.subject()));
      environment.putAll(fields, draft.call(check, fields.size(), subject));
      return emit(unpack.arm().body(), environment);
    }
    return runAsAgent(code, environment);
  }

  private List<Known> emitAll(List<Code> codes, Environment environment) {
    List<Known> values = new ArrayList<>();
    codes.forEach(code -> values.add(emit(code, environment)));
    return values;
  }

  private Known let(Code.Let let, Environment environment) {
    if (let.value() instanceof Code.Compute compute) {
      // Waiting for integers that the pair brought holds up little, and makes the result known.
      List<Known> awaited = environment.awaited(compute.formula());
      if (!awaited.isEmpty() && awaited.stream().allMatch(draft::isGiven)) {
        return awaitOperand(let, compute.formula(), environment);
      }
      environment.put(let.variable(), compute(compute, let.variable().name(), environment));
    } else {
      environment.put(let.variable(), emit(let.value(), environment));
    }
    return emit(let.body(), environment);
  }

  private Known compute(Code.Compute compute, String hint, Environment environment) {
    Formula formula = compute.formula();
    return environment.awaited(formula).isEmpty() && draft.wiring().hasRoomForLet()
        ? new Known.Atom(
            Objects.requireNonNull(formula.result()),
            draft.wiring().let(hint, environment.fill(formula)))
        : awaitOperand(compute, formula, environment);
  }

  /** Goes on with the code in a rule for a scalar: on the next unknown operand, or the last. */
  private Known awaitOperand(Code code, Formula formula, Environment environment) {
    List<Known> operands = formula.operands().stream().map(environment::get).toList();
    if (operands.isEmpty()) {
      return runAsAgent(code, environment);
    }
    int next = environment.missing(formula).findFirst().orElse(operands.size() - 1);
    return await(
        code, operands.get(next), formula.types().get(next), new HashSet<>(operands), environment);
  }

  private Known await(
      Code code,
      Known subject,
      @Nullable Scalar type,
      Set<Known> operands,
      Environment environment) {
    Known met = present(subject);
    Agent agent = agent(Role.WAITING, code, met, type, operands, environment);
    return draft.call(node(agent, agent.capture().leaves()), demand(met));
  }

  private Known runAsAgent(Code code, Environment environment) {
    Agent agent = agent(Role.SUSPENSION, code, null, null, Set.of(), environment);
    return draft.evaluate(node(agent, agent.capture().leaves()));
  }

  /** Calls a subroutine, whatever the mode says, if it has all its arguments. */
  private Known enter(Code.Enter enter, Environment caller) {
    Subroutine target = enter.target();
    Environment environment = bind(enter, caller);
    if (enter.mode() == Code.Mode.PARTIAL) {
      return emit(target.curried(enter.arguments().size()), environment);
    }
    Code body = environment.settle(target.body());
    return environment.depth <= MAX_DEPTH && Inlining.isSmall(body)
        ? emit(body, environment)
        : runAsAgent(body, environment);
  }

  private Environment bind(Code.Enter enter, Environment caller) {
    Subroutine target = enter.target();
    Environment environment = new Environment(target.origin(), caller.depth + 1);
    List<Known> arguments = emitAll(enter.arguments(), caller);
    for (int i = 0; i < arguments.size(); i++) {
      pass(arguments.get(i), target.parameters().get(i), environment);
    }
    translation.variables().capturedBy(target).forEach(v -> pass(caller.get(v), v, environment));
    return environment;
  }

  /** Forgets what the callee has no use for, which would only make more variants of its agents. */
  private void pass(Known value, Variable variable, Environment callee) {
    Known passed = value;
    if (value instanceof Known.Atom atom) {
      passed = new Known.Atom(atom.type, atom.expression);
    } else if (value instanceof Known.Parts parts && !translation.variables().isSubject(variable)) {
      passed = draft.value(build(parts.tag, parts.fields));
    }
    callee.put(variable, passed);
  }

  /** This is where a token that would meet a syntactic agent is reduced at compile time. */
  private Known force(Known value, boolean shared) {
    if (value instanceof Deferred deferred && deferred.open && deferred.written == null) {
      deferred.open = false;
      Known result =
          deferred.code instanceof Code.Delay delay
              ? emit(delay.body(), deferred.environment)
              : enter((Code.Enter) deferred.code, deferred.environment);
      deferred.written = shared ? result : null;
      return result;
    }
    Known present = present(value);
    return present instanceof Port port ? draft.force(port, shared) : present;
  }

  /** Puts a deferred suspension into the net. */
  private Known present(Known value) {
    if (!(value instanceof Deferred deferred)) {
      return value;
    } else if (deferred.written != null) {
      return deferred.written;
    }
    Port port = draft.open(new Port(false));
    port.hint = deferred.hint;
    deferred.written = port;
    return draft.supply(port, suspension(deferred.code, deferred.environment));
  }

  private Term suspension(Code code, Environment around) {
    if (code instanceof Code.Delay delay) {
      return stored(Role.SUSPENSION, around.settle(delay.body()), around, null);
    }
    Subroutine target = ((Code.Enter) code).target();
    Environment environment = bind((Code.Enter) code, around);
    if (target.quotation() != null) {
      return stored(Role.SUSPENSION, target.body(), environment, target.quotation());
    }
    Code body = environment.settle(target.body());
    return environment.depth <= MAX_DEPTH && Inlining.onlyCalls(body)
        ? suspension(body, environment)
        : stored(Role.SUSPENSION, body, environment, null);
  }

  private Term.Node stored(
      Role role, Code code, Environment environment, @Nullable Quotation text) {
    Map<Variable, Known> values = freeValues(code, environment);
    // A text has a hole for each variable, so each must be one field.
    Function<Boolean, Capture> captures =
        general -> new Capture(values, null, null, Set.of(), general || text != null);
    Agent agent = translation.agents().of(role, code, environment.origin, captures);
    translation.suspensions().store(agent, text, translation);
    return node(agent, agent.capture().leaves());
  }

  private Agent agent(
      Role role,
      Code code,
      @Nullable Known subject,
      @Nullable Scalar type,
      Set<Known> operands,
      Environment environment) {
    Map<Variable, Known> values = freeValues(code, environment);
    return translation
        .agents()
        .of(
            role,
            code,
            environment.origin,
            general -> new Capture(values, subject, type, operands, general));
  }

  private Map<Variable, Known> freeValues(Code code, Environment environment) {
    Map<Variable, Known> values = new LinkedHashMap<>();
    translation.variables().of(code).forEach(v -> values.put(v, present(environment.get(v))));
    return values;
  }

  /** An agent with these values in its fields, and no result port yet. */
  Term.Node node(Agent agent, List<Known> values) {
    List<Expression> attributes = new ArrayList<>();
    List<Term> ports = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (agent.capture().fields().get(i).attribute()) {
        attributes.add(((Known.Atom) values.get(i)).expression);
      } else {
        ports.add(term(values.get(i)));
      }
    }
    return new Term.Node(agent.name(), attributes, ports, at);
  }

  Term.Node build(Tag tag, List<Known> fields) {
    return translation.constructors().build(tag, fields, this::term);
  }

  Term term(Known value) {
    if (value instanceof Known.Atom atom) {
      return new Term.Node(atom.type.title(), List.of(atom.expression), List.of(), at);
    } else if (value instanceof Known.Parts parts) {
      return build(parts.tag, parts.fields);
    }
    Known present = present(value);
    return present instanceof Port port ? draft.use(port, false) : term(present);
  }

  /** The term for an agent's principal port to wait on. */
  Term demand(Known value) {
    return value instanceof Port port ? draft.use(port, true) : term(value);
  }
}
