package inetc.notation.inet;

import static java.util.Objects.requireNonNull;

import inetc.source.Position;
import inetc.source.Spelling;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Expands the clauses for one pair into plain rules. A literal becomes a guard, and a nested agent
 * is met by an agent of its own:
 *
 * <pre>{@code
 * rule F(r) >< S(S(x)) => r ~ x;      rule F(r) >< S(p) => `F/S`(r) ~ p;
 *                                     rule `F/S`(r) >< S(x) => r ~ x;
 * }</pre>
 */
final class NestedRules {
  /** The path of a partner that is any agent, once a waiting agent holds it. */
  private static final String WHOLE = "any";

  private static final int MAX_PARTS = 200;
  private static final int MAX_CASES = 100_000;

  /** What has been met so far: the attributes and ports that are at hand, by their paths. */
  private record Met(String title, Map<String, Type> attributes, List<String> ports) {}

  private final Map<String, AgentType> agents;
  private final UniqueNames agentNames;
  private final List<Row> rows = new ArrayList<>();
  private final List<Declaration> expansion = new ArrayList<>();
  private final Map<String, Name> namesOfPaths = new HashMap<>();
  private final UniqueNames wireNames;
  private int cases;

  /** {@code taken} are the names of all agents, nets and forms. */
  NestedRules(Map<String, AgentType> agents, UniqueNames agentNames, Set<String> taken) {
    this.agents = agents;
    this.agentNames = agentNames;
    this.wireNames = new UniqueNames(taken::contains);
  }

  List<Declaration> expand(List<Clause> clauses) {
    Clause first = clauses.get(0);
    for (Clause clause : clauses) {
      add(clause.pair().equals(first.pair()) ? clause : clause.mirrored());
    }
    rows.stream().flatMap(row -> row.locals().stream()).distinct().forEach(wireNames::claim);
    AgentType left = agent(first.left());
    Met met = meet(new Met("", Map.of(), List.of()), "L", left);
    Rule.Partner right = first.any();
    if (first.right() != null) {
      met = meet(met, "R", agent(first.right()));
      right = pattern(first.right().name(), "R");
    }
    addRule(pattern(first.left().name(), "L"), requireNonNull(right), met, rows);
    return expansion;
  }

  private void add(Clause clause) {
    Row row = new Row(clause);
    if (row.agents.size() + row.literals.size() > MAX_PARTS) {
      throw clause.at().reject("a rule's head has at most " + MAX_PARTS + " agents and literals");
    }
    row.agents.values().forEach(this::agent);
    Rule.Any any = clause.any();
    if (any != null && any.bundle() != null && row.agents.size() > 1) {
      throw clause.at().reject("a rule for 'any(ports...)' cannot have a nested agent");
    } else if (any != null
        && !rows.isEmpty()
        && !bundle(any).equals(bundle(rows.get(0).clause.any()))) {
      throw clause
          .at()
          .reject("this rule must write 'any' as the one at " + rows.get(0).clause.at() + " does");
    }
    for (Row earlier : rows) {
      if (row.allows(earlier.demands()) && earlier.allows(row.demands())) {
        throw clause
            .at()
            .reject(
                "this rule overlaps the one at "
                    + earlier.clause.at()
                    + "; tell them apart by an agent, a literal or a guard");
      }
    }
    rows.add(row);
    // Either of two agents of one kind may be the left one.
    if (clause.pair().get(0).equals(clause.pair().get(1))) {
      Row mirror = new Row(clause.mirrored());
      if (!mirror.demands().equals(row.demands())) {
        rows.add(mirror);
      }
    }
  }

  private static String bundle(Rule.@Nullable Any any) {
    return any == null || any.bundle() == null ? "" : any.bundle().text();
  }

  private AgentType agent(Head head) {
    String name = head.name().text();
    AgentType agent = agents.get(name);
    if (agent == null) {
      throw head.name()
          .at()
          .reject("unknown agent '" + name + "'" + Spelling.hint(name, agents.keySet()));
    }
    expectCount(head, "attribute", agent.attributes().size(), head.attributes().size());
    expectCount(head, "port", agent.ports().size(), head.ports().size());
    for (int i = 0; i < head.attributes().size(); i++) {
      Attribute declared = agent.attributes().get(i);
      if (head.attributes().get(i) instanceof Expression.Literal literal
          && !declared.type().accepts(literal.type())) {
        throw literal
            .at()
            .reject(
                "attribute '%s' of '%s' must be %s, not %s"
                    .formatted(declared.name().text(), name, declared.type(), literal.type()));
      }
    }
    return agent;
  }

  private static void expectCount(Head head, String noun, int declared, int given) {
    if (declared != given) {
      throw head.name()
          .at()
          .reject(
              "'%s' has %s %s%s, but %s %s given"
                  .formatted(
                      head.name().text(),
                      declared,
                      noun,
                      declared == 1 ? "" : "s",
                      given,
                      given == 1 ? "is" : "are"));
    }
  }

  private static Met meet(Met before, String path, AgentType agent) {
    Map<String, Type> attributes = new LinkedHashMap<>(before.attributes());
    for (int i = 0; i < agent.attributes().size(); i++) {
      attributes.put(path + "#" + i, agent.attributes().get(i).type());
    }
    List<String> ports = new ArrayList<>(before.ports());
    for (int i = 0; i < agent.ports().size(); i++) {
      ports.add(path + "." + i);
    }
    String title = (before.title().isEmpty() ? "" : before.title() + "/") + agent.name().text();
    return new Met(title, attributes, ports);
  }

  private Pattern pattern(Name head, String path) {
    Met own = meet(new Met("", Map.of(), List.of()), path, requireNonNull(agents.get(head.text())));
    return new Pattern(head, names(own.attributes().keySet()), names(own.ports()));
  }

  private List<Name> names(Collection<String> paths) {
    return paths.stream().map(this::name).toList();
  }

  /** What the rules call a path: as the first clause that names it does, if that name is free. */
  private Name name(String path) {
    return namesOfPaths.computeIfAbsent(
        path,
        unseen -> {
          Name wanted =
              rows.stream()
                  .flatMap(row -> Stream.ofNullable(row.names.get(path)))
                  .findFirst()
                  .orElse(new Name(path.contains("#") ? "value" : "port", rows.get(0).clause.at()));
          return new Name(wireNames.claim(wanted.text()), wanted.at());
        });
  }

  private void addRule(Pattern left, Rule.Partner right, Met met, List<Row> candidates) {
    int index = expansion.size();
    List<Branch> branches = branches(met, candidates, Map.of(), right instanceof Rule.Any);
    Name group =
        candidates.stream()
            .filter(row -> nestedPorts(met, row).isEmpty())
            .flatMap(row -> Stream.ofNullable(row.clause.group()))
            .findFirst()
            .orElse(null);
    expansion.add(index, new Rule(left, right, branches).inGroup(group));
  }

  private static List<String> nestedPorts(Met met, Row row) {
    return met.ports().stream().filter(row.agents::containsKey).toList();
  }

  /** {@code tested} are the attributes whose values these branches are for, or no literal's. */
  private List<Branch> branches(
      Met met, List<Row> candidates, Map<String, Object> tested, boolean partnerIsAny) {
    Position at = candidates.get(0).clause.at();
    if (++cases > MAX_CASES) {
      throw at.reject("the rules for this pair have too many cases");
    } else if (candidates.stream().allMatch(row -> nestedPorts(met, row).isEmpty())) {
      return bodies(met, candidates, tested.keySet());
    }
    for (String port : met.ports()) {
      if (candidates.stream().allMatch(row -> row.agents.containsKey(port))) {
        return List.of(await(port, met, candidates, partnerIsAny));
      }
    }
    for (String attribute : met.attributes().keySet()) {
      if (!tested.containsKey(attribute)
          && candidates.stream().anyMatch(row -> row.literals.containsKey(attribute))) {
        return split(attribute, met, candidates, tested, partnerIsAny);
      }
    }
    throw at.reject(
        "there is no port at which all of these rules have an agent, so none can be waited for first: "
            + String.join(
                ", ",
                candidates.stream().map(row -> row.clause.at().toString()).distinct().toList())
            + (candidates.stream().map(row -> row.clause.at()).distinct().count()
                    < candidates.size()
                ? " (a rule for two agents of one kind also holds the other way round)"
                : ""));
  }

  /** The branches of the clauses themselves, each under the tests of its literals. */
  private List<Branch> bodies(Met met, List<Row> candidates, Set<String> tested) {
    List<Branch> branches = new ArrayList<>();
    String whole = met.ports().contains(WHOLE) ? name(WHOLE).text() : null;
    List<Row> specificFirst = new ArrayList<>(candidates);
    specificFirst.sort(Comparator.comparing(row -> row.literals.isEmpty()));
    for (Row row : specificFirst) {
      List<Branch> own = row.branches(path -> name(path).text(), whole);
      List<String> paths = new ArrayList<>(row.literals.keySet());
      paths.removeAll(tested);
      Collections.reverse(paths);
      for (String path : paths) {
        own = under(test(Operator.EQUAL, path, requireNonNull(row.literals.get(path))), own);
      }
      branches.addAll(own);
      if (own.get(own.size() - 1).guard() == null) {
        break;
      }
    }
    return branches;
  }

  private List<Branch> split(
      String attribute,
      Met met,
      List<Row> candidates,
      Map<String, Object> tested,
      boolean partnerIsAny) {
    Map<Object, Expression.Literal> values = new LinkedHashMap<>();
    candidates.stream()
        .flatMap(row -> Stream.ofNullable(row.literals.get(attribute)))
        .forEach(literal -> values.putIfAbsent(literal.value(), literal));
    Map<String, Object> now = new HashMap<>(tested);
    List<Branch> branches = new ArrayList<>();
    values.forEach(
        (value, literal) -> {
          List<Row> left =
              candidates.stream().filter(r -> r.allows(Map.of(attribute, value))).toList();
          now.put(attribute, value);
          if (!left.isEmpty()) {
            branches.addAll(
                under(
                    test(Operator.EQUAL, attribute, literal),
                    branches(met, left, now, partnerIsAny)));
          }
        });
    List<Row> others = candidates.stream().filter(r -> !r.literals.containsKey(attribute)).toList();
    if (!others.isEmpty()) {
      branches.addAll(branches(met, others, now, partnerIsAny));
    }
    return branches;
  }

  private Expression test(Operator operator, String path, Expression.Literal literal) {
    Expression variable = new Expression.Variable(name(path).text(), literal.at());
    return new Expression.Operation(operator, List.of(variable, literal), literal.at());
  }

  private static List<Branch> under(Expression test, List<Branch> branches) {
    return branches.stream()
        .map(
            b ->
                new Branch(
                    b.guard() == null
                        ? test
                        : new Expression.Operation(
                            Operator.AND, List.of(test, b.guard()), test.at()),
                    b.lets(),
                    b.equations(),
                    b.failure(),
                    b.at()))
        .toList();
  }

  /** Adds an agent that waits at a port, with its rules, and returns the branch that builds it. */
  private Branch await(String port, Met met, List<Row> candidates, boolean partnerIsAny) {
    Position at = candidates.get(0).clause.at();
    List<String> held = new ArrayList<>(met.ports());
    held.remove(port);
    List<Term> terms = new ArrayList<>();
    held.forEach(path -> terms.add(new Term.Wire(name(path).text(), at)));
    if (partnerIsAny) {
      held.add(WHOLE);
      terms.add(new Term.Any(null, at));
    }
    List<Attribute> attributes = new ArrayList<>();
    met.attributes().forEach((path, type) -> attributes.add(new Attribute(name(path), type)));
    Name waiting = new Name(agentNames.claim(met.title() + (partnerIsAny ? "/any" : "")), at);
    expansion.add(new AgentType(waiting, false, attributes, names(held)));

    Map<String, List<Row>> byAgent = new LinkedHashMap<>();
    for (Row row : candidates) {
      String inner = requireNonNull(row.agents.get(port)).name().text();
      byAgent.computeIfAbsent(inner, unseen -> new ArrayList<>()).add(row);
    }
    for (List<Row> alike : byAgent.values()) {
      Head inner = requireNonNull(alike.get(0).agents.get(port));
      Name head = new Name(waiting.text(), alike.get(0).clause.at());
      addRule(
          new Pattern(head, names(met.attributes().keySet()), names(held)),
          pattern(inner.name(), port),
          meet(new Met(met.title(), met.attributes(), held), port, agent(inner)),
          alike);
    }
    List<Expression> values =
        attributes.stream()
            .<Expression>map(a -> new Expression.Variable(a.name().text(), at))
            .toList();
    Term agent = new Term.Node(waiting.text(), values, terms, at);
    return Branch.of(List.of(new Equation(agent, new Term.Wire(name(port).text(), at))), at);
  }
}
