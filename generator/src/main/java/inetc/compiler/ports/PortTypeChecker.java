package inetc.compiler.ports;

import static java.util.Objects.requireNonNull;

import inetc.source.Diagnostic;
import inetc.system.AgentType;
import inetc.system.Components;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.NamedNet;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Checks that each wire of a well-formed system joins an output to an input of one sort. */
public final class PortTypeChecker {
  private PortTypeChecker() {}

  public static List<Diagnostic> errors(InteractionSystem system) {
    List<Diagnostic> errors = new ArrayList<>();
    if (system.all(AgentType.class).stream().noneMatch(agent -> agent.types().isTyped())) {
      return errors;
    }
    Instances instances = new Instances(system);
    Map<String, NamedNet> nets = new LinkedHashMap<>();
    system.all(NamedNet.class).forEach(net -> nets.put(net.name().text(), net));
    Function<String, List<String>> used =
        name ->
            PortTypeInference.namesIn(
                requireNonNull(nets.get(name)).net().subterms(), nets.keySet());
    for (Components.Component<String> component : Components.of(nets.keySet(), used)) {
      for (String name : component.members()) {
        instances.open(name);
        NetTyping.net(requireNonNull(nets.get(name)), instances, errors);
        instances.close(name);
      }
    }
    system.all(Rule.class).forEach(rule -> NetTyping.rule(rule, true, instances, errors));
    system.all(Job.class).forEach(job -> NetTyping.job(job, instances, errors));
    return errors;
  }
}
