package inetc.compiler.check;

import inetc.compiler.ports.MissingRules;
import inetc.compiler.ports.PortTypeChecker;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Script;
import inetc.system.Sharing;
import inetc.system.SystemSize;
import inetc.system.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks a whole system, and rejects it with all its errors at once. */
public final class Checker {
  private final Problems problems = new Problems();
  private final Declared declared;

  /** Keyed by the pair's names in sorted order; an empty name stands for {@code any}. */
  private final Map<List<String>, Position> rulesSeen = new HashMap<>();

  private Checker(InteractionSystem system) {
    declared = new Declared(system, problems);
  }

  /**
   * Throws {@link inetc.source.RejectedException} unless the system is well formed, and returns the
   * warnings.
   */
  public static List<Diagnostic> check(InteractionSystem system) {
    system.declarations().forEach(new SystemSize()::add);
    Checker checker = new Checker(system);
    system.all(Rule.class).forEach(checker::rule);
    NetCycles cycles = new NetCycles(checker.declared, checker.problems);
    for (NamedNet net : system.all(NamedNet.class)) {
      checker.net(net.attributes(), net.ports(), net.net());
      cycles.check(net);
    }
    system.all(Job.class).forEach(checker::job);
    system.all(Sharing.class).forEach(checker::sharing);
    ExportChecker.check(system, checker.declared, checker.problems);
    system.all(Script.class).forEach(script -> script.connections().forEach(checker::step));
    FormatChecker.check(system, checker.declared, checker.problems);
    checker.problems.rejectIfAny();
    PortTypeChecker.errors(system)
        .forEach(error -> checker.problems.add(error.at(), error.message()));
    checker.problems.rejectIfAny();
    return MissingRules.warnings(system);
  }

  private void sharing(Sharing sharing) {
    for (Name name : sharing.agents()) {
      AgentType agent = declared.find(name, AgentType.class, "agent");
      if (agent != null && agent.amb() && agent.ports().size() != 2) {
        problems.add(
            name.at(), "an amb agent that shares has two ports: its other holder, and the source");
      }
    }
  }

  private void job(Job job) {
    job.runs().forEach(run -> net(List.of(), job.ports(), run.net()));
    if ((job instanceof Export export ? export.body() : job) instanceof Race race) {
      List<Name> names = race.entrants().stream().map(Race.Entrant::name).toList();
      problems.expectDistinct(names);
      names.forEach(problems::expectShort);
    }
  }

  private void step(Script.Connect step) {
    ExpressionChecker expressions = new ExpressionChecker(declared, problems);
    step.lets().forEach(expressions::let);
    NetChecker net = new NetChecker(declared, problems, expressions, null);
    step.equations().forEach(net::equation);
    net.finishStep();
  }

  private void rule(Rule rule) {
    List<Pattern> patterns = rule.patterns();
    expectFirstRule(rule);
    if (rule.group() != null) {
      problems.expectShort(rule.group());
    }
    Map<Name, Type> attributes = new LinkedHashMap<>();
    for (Pattern pattern : patterns) {
      AgentType agent = declared.agent(pattern);
      if (agent == null) {
        return;
      } else if (agent.equals(Amb.AGENT)) {
        problems.add(pattern.head().at(), "the rule for 'Amb' is built in; declare an amb agent");
      }
      for (int i = 0; i < agent.attributes().size(); i++) {
        attributes.put(pattern.attributes().get(i), agent.attributes().get(i).type());
      }
    }
    List<Name> ports = patterns.stream().flatMap(pattern -> pattern.ports().stream()).toList();
    boolean exhausted = false;
    for (Branch branch : rule.branches()) {
      if (exhausted) {
        problems.add(branch.at(), "this branch comes after 'else', and is never taken");
      }
      exhausted |= branch.guard() == null;
      branch(rule, branch, attributes, ports);
    }
  }

  private void expectFirstRule(Rule rule) {
    String left = rule.left().head().text();
    String right = rule.right() instanceof Pattern pattern ? pattern.head().text() : "";
    Set<String> pair = new TreeSet<>(List.of(left, right));
    Position earlier = rulesSeen.putIfAbsent(List.copyOf(pair), rule.left().head().at());
    if (earlier != null) {
      problems.add(
          rule.left().head().at(), "duplicate rule: " + rule.title() + " is also at " + earlier);
    }
  }

  private void branch(Rule rule, Branch branch, Map<Name, Type> attributes, List<Name> ports) {
    ExpressionChecker expressions = new ExpressionChecker(declared, problems);
    attributes.forEach(expressions::declare);
    if (branch.guard() != null) {
      expressions.guard(branch.guard());
    }
    branch.lets().forEach(expressions::let);
    NetChecker net =
        new NetChecker(
            declared, problems, expressions, rule.right() instanceof Rule.Any any ? any : null);
    ports.forEach(net::port);
    if (branch.failure() != null) {
      expressions.expectSmall(List.of(branch.failure()));
      expressions.expect(branch.failure(), Type.STRING, "what 'fail' says");
      return;
    }
    branch.equations().forEach(net::equation);
    net.finish(rule.branches().size() > 1 ? branch.at() : null, branch.at());
  }

  private void net(List<Attribute> attributes, List<Name> ports, RootedNet rooted) {
    ExpressionChecker expressions = new ExpressionChecker(declared, problems);
    attributes.forEach(attribute -> expressions.declare(attribute.name(), attribute.type()));
    rooted.lets().forEach(expressions::let);
    NetChecker net = new NetChecker(declared, problems, expressions, null);
    ports.forEach(net::port);
    net.root(rooted.root());
    rooted.equations().forEach(net::equation);
    net.finish(null, rooted.root().at());
  }
}
