package inetc.compiler.optimise;

import inetc.system.Data;
import inetc.system.InteractionSystem;
import inetc.system.PortType.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Finds the agents that the arguments of exports can bring, by their types. */
final class ArgumentFlows {
  private final Flow.Solver solver;
  private final Map<String, Data> types = new HashMap<>();

  /** By the name of a type, followed by that of a parameter if it is about that. */
  private final Map<List<String>, Flow> flows = new HashMap<>();

  /** For a type variable, which an argument's text may fill with any type. */
  private final Flow anything;

  /**
   * Sends each field's values into {@code ports}. {@code agents} gives the flow of just one agent.
   */
  ArgumentFlows(
      InteractionSystem system,
      Flow.Solver solver,
      Function<String, Flow> agents,
      BiFunction<String, Integer, Flow> ports) {
    this.solver = solver;
    this.anything = solver.newFlow();
    List<Data> all = system.all(Data.class);
    all.forEach(type -> types.put(type.name().text(), type));
    for (Data type : all) {
      String name = type.name().text();
      flow(name).into(anything);
      for (Data.Variant variant : type.variants()) {
        String agent = variant.agent().text();
        agents.apply(agent).into(flow(name));
        List<Data.Field> fields = variant.fields().stream().filter(f -> !f.attribute()).toList();
        for (int port = 0; port < fields.size(); port++) {
          of(fields.get(port).sort(), variable -> flow(name, variable))
              .into(ports.apply(agent, port));
        }
      }
    }
  }

  /** For a parameter of an export. */
  Flow of(Sort sort) {
    return of(
        sort,
        variable -> {
          types.forEach(
              (name, type) -> type.parameters().forEach(p -> anything.into(flow(name, p))));
          return anything;
        });
  }

  private Flow of(Sort sort, Function<String, Flow> variables) {
    Data type = types.get(sort.name());
    if (type == null) {
      return variables.apply(sort.name());
    }
    for (int i = 0; i < sort.arguments().size(); i++) {
      of(sort.arguments().get(i), variables).into(flow(sort.name(), type.parameters().get(i)));
    }
    return flow(sort.name());
  }

  private Flow flow(String... key) {
    return flows.computeIfAbsent(List.of(key), unused -> solver.newFlow());
  }
}
