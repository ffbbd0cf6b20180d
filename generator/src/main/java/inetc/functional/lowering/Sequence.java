package inetc.functional.lowering;

import inetc.functional.core.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Arranges code in the order of evaluation that a strategy asks for. */
record Sequence(Strategy strategy) {
  /** Whether code that this has arranged does nothing but build something. */
  private static boolean isInert(Code code) {
    return code instanceof Code.Use
        || code instanceof Code.Literal
        || code instanceof Code.Build
        || code instanceof Code.Closure
        || code instanceof Code.Delay
        || (code instanceof Code.Enter enter && enter.mode() != Code.Mode.CALL);
  }

  /** Names a value. With one token, the body waits until that is complete. */
  Code let(Variable variable, Code value, Code body) {
    boolean wait = strategy == Strategy.VALUE && !isInert(value);
    return new Code.Let(
        variable, value, wait ? new Code.Switch(variable, false, List.of(), body) : body);
  }

  /** A constructor or an application, which {@code make} builds from its operands. */
  Code combine(List<Code> operands, Function<List<Code>, Code> make) {
    List<Integer> first = new ArrayList<>();
    if (strategy == Strategy.VALUE) {
      IntStream.range(0, operands.size())
          .filter(i -> !isInert(operands.get(i)))
          .forEach(first::add);
    }
    return naming(operands, first, make);
  }

  /**
   * A call. Arithmetic among its arguments is named, so that the call can wait for the integers and
   * pass them as attributes. The other arguments start before that.
   */
  Code call(Code.Mode mode, Subroutine target, List<Code> arguments) {
    if (strategy != Strategy.PARALLEL
        || arguments.stream().noneMatch(Code.Compute.class::isInstance)) {
      return combine(arguments, named -> target.enter(mode, named));
    }
    List<Integer> first =
        IntStream.range(0, arguments.size())
            .filter(i -> !isInert(arguments.get(i)))
            .boxed()
            .sorted(Comparator.comparing(i -> arguments.get(i) instanceof Code.Compute))
            .toList();
    return naming(arguments, first, named -> target.enter(mode, named));
  }

  /** Names the operands with these indices, in this order. */
  private Code naming(List<Code> operands, List<Integer> indices, Function<List<Code>, Code> make) {
    List<Code> named = new ArrayList<>(operands);
    indices.forEach(i -> named.set(i, new Code.Use(new Variable("w"))));
    Code code = make.apply(named);
    for (int k = indices.size() - 1; k >= 0; k--) {
      int i = indices.get(k);
      code = let(((Code.Use) named.get(i)).variable(), operands.get(i), code);
    }
    return code;
  }

  /** Under a lazy strategy, code that gives a suspension of {@code code}, or its value. */
  static Code suspend(Code code, Supplier<Subroutine> application) {
    if (isInert(code)) {
      return code;
    } else if (code instanceof Code.Force force) {
      return new Code.Use(force.variable());
    } else if (code instanceof Code.Enter call) {
      return call.target().enter(Code.Mode.SUSPEND, call.arguments());
    } else if (code instanceof Code.Apply apply) {
      List<Code> operands = List.of(suspend(apply.function(), application), apply.argument());
      return application.get().enter(Code.Mode.SUSPEND, operands);
    }
    return new Code.Delay(code);
  }
}
