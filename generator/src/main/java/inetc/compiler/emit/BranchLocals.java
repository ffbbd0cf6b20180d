package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Routine;
import inetc.compiler.plan.Step;
import inetc.compiler.plan.Tabulation;
import inetc.compiler.plan.Value;
import inetc.system.Expression;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java variables of one branch of a routine, and the values that are written with them. */
final class BranchLocals {
  /** The array that holds the locals of a branch which is spread over several methods. */
  static final String SLOTS = "slots";

  private static final List<String> RESERVED = List.of("m", "depth", SLOTS);

  private final Members members;
  private final Identifiers identifiers = new Identifiers(RESERVED);
  private final Expressions expressions;
  private final List<ParameterSpec> parameters = new ArrayList<>();

  /** Parameters and named values, by their names in the system. */
  private final Map<String, ParameterSpec> variables = new HashMap<>();

  private final Map<Value.Local, CodeBlock> locals = new HashMap<>();
  private @Nullable CodeBlock portIndex;

  /** {@code reserved} names are taken after the parameters, so every scope agrees on those. */
  BranchLocals(Members members, Procedure procedure, List<String> reserved) {
    Routine routine = procedure.routine();
    this.members = members;
    this.expressions = new Expressions(members.types());
    routine.parameters().forEach(p -> parameters.add(declare(p.name(), p.type())));
    if (procedure.recycles()) {
      Kind partner = requireNonNull(requireNonNull(routine.pair()).right());
      parameters.add(
          ParameterSpec.builder(members.agent(partner).name(), newName("spent")).build());
    }
    reserved.forEach(identifiers::take);
  }

  List<ParameterSpec> parameters() {
    return parameters;
  }

  /** The partner's object, in a rule that recycles it. */
  ParameterSpec spent() {
    return parameters.get(parameters.size() - 1);
  }

  Expressions expressions() {
    return expressions;
  }

  String newName(String hint) {
    return identifiers.lower(hint);
  }

  /** Gives a Java variable to a value or, if the type is null, to a port. */
  ParameterSpec declare(String name, @Nullable Type type) {
    ParameterSpec variable = ParameterSpec.builder(RuntimeTypes.of(type), newName(name)).build();
    variables.put(name, variable);
    if (type != null) {
      expressions.bind(name, CodeBlock.of("$N", variable), type);
    }
    return variable;
  }

  /** Says what stands for {@link Tabulation#INDEX}. */
  void bindPortIndex(CodeBlock code) {
    portIndex = code;
  }

  void bind(Value.Local local, CodeBlock code) {
    locals.put(local, code);
  }

  List<CodeBlock> write(List<Value> values) {
    return values.stream().map(this::write).toList();
  }

  CodeBlock write(Value value) {
    if (value instanceof Value.Argument argument) {
      return CodeBlock.of("$N", variable(argument.name()));
    } else if (value instanceof Value.FreePort port) {
      return CodeBlock.of("m.port($S)", port.name());
    } else if (value instanceof Value.Local local) {
      return requireNonNull(locals.get(local));
    } else if (value instanceof Value.Resolved resolved) {
      return CodeBlock.of("$L.resolve()", write(resolved.wire()));
    } else if (value instanceof Value.Computed computed) {
      return expressions.write(computed.expression()).code();
    } else if (value instanceof Value.Make make) {
      List<CodeBlock> fields = write(make.operands());
      return make.recycled()
          ? CodeBlock.of(
              "$T.reuse($N,$W$L)",
              members.agent(make.kind()).name(),
              spent(),
              Layout.commas(fields))
          : members.agent(make.kind()).make(fields);
    } else if (value instanceof Value.Dispatch dispatch) {
      return members.dispatch(dispatch.kind(), write(dispatch.operands()));
    } else if (value instanceof Value.Call call) {
      List<CodeBlock> arguments = new ArrayList<>(write(call.operands()));
      if (members.plan().procedure(call.routine()).recycles()) {
        arguments.add(CodeBlock.of("null"));
      }
      return members.call(call.routine(), arguments);
    } else if (value instanceof Value.WidePort port) {
      CodeBlock agent = members.agent(port.kind()).cast(write(port.agent()));
      return CodeBlock.of(
          "$L.ports[$L]",
          agent,
          port.index() == Tabulation.INDEX ? requireNonNull(portIndex) : port.index());
    }
    return value instanceof Value.Gap
        ? CodeBlock.of("null")
        : CodeBlock.of("new $T()", RuntimeTypes.WIRE);
  }

  /** The expression that a step evaluates. A local that it defines has been bound. */
  CodeBlock write(Step step) {
    List<CodeBlock> values = write(step.values());
    if (step instanceof Step.Link) {
      return members.link(values.get(0), values.get(1));
    } else if (step instanceof Step.Fill) {
      return CodeBlock.of("$L = $L", values.get(0), values.get(1));
    } else if (step instanceof Step.Define define) {
      return CodeBlock.of("$L = $L", write(define.local()), values.get(0));
    }
    return values.get(0);
  }

  /** The parameters and named values that these values use. */
  List<ParameterSpec> reads(List<Value> values) {
    Set<String> names = new LinkedHashSet<>();
    values.forEach(value -> addNames(value, names));
    return names.stream().map(this::variable).toList();
  }

  private static void addNames(Value value, Set<String> names) {
    if (value instanceof Value.Argument argument) {
      names.add(argument.name());
    } else if (value instanceof Value.Computed computed) {
      for (Expression part : computed.expression().parts()) {
        if (part instanceof Expression.Variable variable) {
          names.add(variable.name());
        }
      }
    }
    value.operands().forEach(operand -> addNames(operand, names));
  }

  private ParameterSpec variable(String name) {
    return requireNonNull(variables.get(name), name);
  }
}
