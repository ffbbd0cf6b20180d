package inetc.compiler.ports;

import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Job;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the ends of every wire in one right-hand side, net or script. */
final class NetTyping {
  private final Instances instances;
  private final List<Diagnostic> errors;

  /** What is at the other end of each wire that has been met once. */
  private final Map<String, End> pending = new HashMap<>();

  /** The principal port of a rule's {@code any}. */
  private End any = End.unknown("'any'");

  private NetTyping(Instances instances, List<Diagnostic> errors) {
    this.instances = instances;
    this.errors = errors;
  }

  /** If {@code general}, the rule must hold for all the types at which its pair can meet. */
  static void rule(Rule rule, boolean general, Instances instances, List<Diagnostic> errors) {
    NetTyping pair = new NetTyping(instances, errors);
    List<Map<String, SortNode>> variables = new ArrayList<>();
    List<End> principals = new ArrayList<>();
    for (Pattern pattern : rule.patterns()) {
      String agent = pattern.head().text();
      Map<String, SortNode> own = new LinkedHashMap<>();
      List<End> ends = instances.of(agent, own);
      variables.add(own);
      principals.add(ends.get(0));
      for (int i = 1; i < ends.size(); i++) {
        int port = i;
        End inside = ends.get(i).dual(() -> "the exposed " + instances.label(agent, port));
        pair.pending.put(pattern.ports().get(i - 1).text(), inside);
      }
    }
    if (rule.right() instanceof Pattern right) {
      pair.join(principals.get(0), principals.get(1), right.head().at());
    }
    if (general) {
      UniqueNames names = new UniqueNames();
      variables.forEach(own -> own.forEach((name, node) -> node.fix(name, names)));
    }
    for (Branch branch : rule.branches()) {
      NetTyping typing = new NetTyping(instances, errors);
      typing.pending.putAll(pair.pending);
      typing.any = principals.get(0).dual(() -> "'any'");
      branch.equations().forEach(typing::equation);
    }
  }

  /** The net must be open in {@code instances}. */
  static void net(NamedNet net, Instances instances, List<Diagnostic> errors) {
    NetTyping typing = new NetTyping(instances, errors);
    List<End> ends = instances.of(net.name().text());
    for (int i = 1; i < ends.size(); i++) {
      typing.pending.put(net.ports().get(i - 1).text(), ends.get(i).dual(ends.get(i).label()));
    }
    typing.connect(net.net().root(), ends.get(0).dual(ends.get(0).label()));
    net.net().equations().forEach(typing::equation);
  }

  static void job(Job job, Instances instances, List<Diagnostic> errors) {
    for (Run run : job.runs()) {
      NetTyping typing = new NetTyping(instances, errors);
      typing.connect(run.net().root(), End.unknown("the result"));
      run.net().equations().forEach(typing::equation);
    }
    if (!(job instanceof Script script)) {
      return;
    }
    NetTyping typing = new NetTyping(instances, errors);
    for (Script.Step step : script.steps()) {
      if (step instanceof Script.Connect connect) {
        connect.equations().forEach(typing::equation);
      } else if (step instanceof Script.Free) {
        // Which other ports go with a freed one is known only at run time.
        typing.pending.clear();
      }
    }
  }

  private void equation(Equation equation) {
    boolean swap = equation.left() instanceof Term.Wire wire && !pending.containsKey(wire.name());
    Term first = swap ? equation.right() : equation.left();
    connect(swap ? equation.left() : equation.right(), end(first));
  }

  /** The end at the root of a term, whose own wires are joined on the way. */
  private End end(Term term) {
    if (term instanceof Term.Node node) {
      List<End> ends = instances.of(node.name());
      connectPorts(node, ends);
      return ends.get(0);
    } else if (term instanceof Term.Wire wire) {
      End far = pending.remove(wire.name());
      if (far == null) {
        far = End.unknown("the other end of this wire");
        pending.put(wire.name(), far.dual(far.label()));
      }
      return far;
    }
    // The ports of a bundle differ from one agent to the next, and are not checked.
    return term instanceof Term.Any ? any : End.unknown("a bundle");
  }

  private void connect(Term term, End outside) {
    if (term instanceof Term.Node node) {
      List<End> ends = instances.of(node.name());
      join(outside, ends.get(0), node.at());
      connectPorts(node, ends);
    } else if (term instanceof Term.Wire wire && !pending.containsKey(wire.name())) {
      pending.put(wire.name(), outside);
    } else {
      join(outside, end(term), term.at());
    }
  }

  private void connectPorts(Term.Node node, List<End> ends) {
    for (int i = 1; i < ends.size(); i++) {
      connect(node.ports().get(i - 1), ends.get(i));
    }
  }

  private void join(End outside, End inside, Position at) {
    outside.join(inside).ifPresent(problem -> errors.add(Diagnostic.error(at, problem)));
  }
}
