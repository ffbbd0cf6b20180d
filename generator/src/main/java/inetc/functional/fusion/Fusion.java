package inetc.functional.fusion;

import inetc.functional.core.Definition;
import inetc.functional.core.Entry;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.matching.Decisions;
import inetc.source.Position;
import inetc.system.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves one program. A function that is given a known function gets a copy for it, and a
 * consumer that is applied to a producer becomes one function that builds nothing in between.
 *
 * <pre>{@code
 * Fusion fusion = new Fusion(program, decisions, false);
 * List<Entry> calls = entries.stream().map(fusion::improve).toList();
 * Program better = fusion.program();
 * }</pre>
 */
public final class Fusion {
  /** How many terms may be copied, besides as many as the program has. */
  private static final int BUDGET = 4000;

  /** Whether the order of evaluation says which of two failures is reported. */
  private final boolean ordered;

  private final Decisions decisions;

  private final Program written;
  private final Map<Variable, Definition> definitions = new LinkedHashMap<>();
  private final Map<Variable, KnownFunction> functions = new HashMap<>();
  private final Map<Object, KnownFunction> derived = new HashMap<>();

  /** The definitions that are only a known function, with too few arguments. */
  private final Map<Variable, Expr> aliases = new HashMap<>();

  /** Local functions and recursive values, which must not become arguments. */
  private final Set<Variable> pinned = new HashSet<>();

  private final List<Expr> terms;
  private final List<Expr> calls = new ArrayList<>();
  private int budget;
  private int changes;

  public Fusion(Program written, Decisions decisions, boolean ordered) {
    this.written = written;
    this.ordered = ordered;
    this.decisions = decisions;
    budget = BUDGET + written.roots().mapToInt(root -> Applied.size(root, BUDGET)).sum();
    written
        .groups()
        .forEach(group -> group.members().forEach(d -> definitions.put(d.variable(), d)));
    written.groups().forEach(this::improve);
    terms = written.terms().stream().map(term -> improve(term, "main", Set.of())).toList();
  }

  /** An entry whose call may use functions that {@link #program} then has. */
  public Entry improve(Entry entry) {
    if (entry.definition() != null || entry.isMainTermAsItIs()) {
      return entry;
    }
    calls.add(improve(entry.call(), "main", Set.of()));
    return new Entry(null, entry.signature(), entry.parameters(), calls.get(calls.size() - 1));
  }

  public Program program() {
    if (changes == 0) {
      return written;
    }
    List<Variable> roots = new ArrayList<>();
    written.groups().forEach(group -> group.members().forEach(d -> roots.add(d.variable())));
    Stream.concat(terms.stream(), calls.stream())
        .flatMap(Expr::uses)
        .filter(definitions::containsKey)
        .forEach(roots::add);
    Function<Variable, Definition> defined =
        variable -> Objects.requireNonNull(definitions.get(variable));
    List<Group> groups =
        Components.of(
                roots,
                variable ->
                    defined
                        .apply(variable)
                        .value()
                        .uses()
                        .filter(definitions::containsKey)
                        .toList())
            .stream()
            .map(found -> new Group(found.members().stream().map(defined).toList(), found.cyclic()))
            .toList();
    return new Program(
        written.language(),
        written.builtIns(),
        written.definitions(),
        groups,
        written.types(),
        terms,
        written.at());
  }

  /** A term in which nothing is to be gained stays as it was written. */
  private Expr improve(Expr term, String owner, Set<Variable> within) {
    int before = changes;
    Expr better = new Rewriter(this, new Calls(this, owner, within, 0)).rewrite(term);
    return changes == before ? term : better;
  }

  private void improve(Group group) {
    Set<Variable> members =
        group.members().stream().map(Definition::variable).collect(Collectors.toSet());
    List<KnownFunction> declared = new ArrayList<>();
    Map<Variable, Expr> values = new HashMap<>();
    for (Definition member : group.members()) {
      Expr loop = new Recursions(this, written.builtIns()).of(member);
      boolean loops = loop != null;
      Expr value = loop != null ? loop : member.value();
      values.put(member.variable(), value);
      if (KnownFunction.arity(value) > 0) {
        KnownFunction function =
            new KnownFunction(
                member.variable(),
                KnownFunction.arity(value),
                group.recursive() || loops,
                members,
                member.at());
        functions.put(function.name, function);
        function.define(value);
        declared.add(function);
      } else if (!group.recursive() && known(Applied.of(value)) != null && isAtom(value)) {
        aliases.put(member.variable(), value);
      }
    }
    for (Definition member : group.members()) {
      Expr value = Objects.requireNonNull(values.get(member.variable()));
      int before = changes;
      Expr better = improve(value, member.variable().name(), members);
      if (changes != before) {
        definitions.put(member.variable(), new Definition(member.variable(), better, member.at()));
      }
      KnownFunction function = functions.get(member.variable());
      if (function != null && function.body != null) {
        function.define(
            new Rewriter(this, Calls.copying(this, member.variable().name())).rewrite(better));
      }
    }
    findCalled(declared);
  }

  /** Finds the parameters that are called. One that changes in a recursive call does not count. */
  private void findCalled(List<KnownFunction> group) {
    List<Applied> calls =
        group.stream()
            .flatMap(f -> Stream.ofNullable(f.body))
            .flatMap(body -> body.subterms().stream())
            .filter(Expr.Application.class::isInstance)
            .map(Applied::of)
            .toList();
    Map<KnownFunction, Set<Integer>> changing = new HashMap<>();
    Set<Variable> called = new HashSet<>();
    for (Applied call : calls) {
      Stream.ofNullable(call.variable()).forEach(called::add);
      KnownFunction callee = known(call);
      for (int i = 0; callee != null && i < call.arguments().size(); i++) {
        if (!(call.arguments().get(i).bare() instanceof Expr.Use)) {
          changing.computeIfAbsent(callee, f -> new HashSet<>()).add(i);
        }
      }
    }
    for (boolean more = true; more; ) {
      for (Applied call : calls) {
        KnownFunction callee = known(call);
        for (int i : callee == null ? Set.<Integer>of() : callee.called) {
          if (i < call.arguments().size()
              && call.arguments().get(i).bare() instanceof Expr.Use use) {
            called.add(use.variable());
          }
        }
      }
      more = false;
      for (KnownFunction function : group) {
        for (int i = 0; i < function.arity; i++) {
          if (called.contains(function.parameters.get(i))
              && !changing.getOrDefault(function, Set.of()).contains(i)) {
            more |= function.called.add(i);
          }
        }
      }
    }
  }

  @Nullable KnownFunction known(Applied term) {
    return functions.get(term.variable());
  }

  Expr meaning(Expr.Use use) {
    return aliases.getOrDefault(use.variable(), use);
  }

  boolean isGlobal(Variable variable) {
    return definitions.containsKey(variable) || functions.containsKey(variable);
  }

  /** Whether a term does no work, so that it can be repeated or dropped. */
  boolean isAtom(Expr term) {
    Applied spine = Applied.of(term);
    KnownFunction function = known(spine);
    if (function != null) {
      return spine.arguments().size() < function.arity
          && spine.arguments().stream().allMatch(this::isAtom);
    }
    return term.bare() instanceof Expr.Literal
        || (term.bare() instanceof Expr.Use use
            && !isGlobal(use.variable())
            && !isPinned(use.variable()));
  }

  /** Whether a term may be evaluated later than it is written, and in pieces. */
  boolean mayPutOff(Expr term) {
    return !ordered || Safety.of(term, this, decisions);
  }

  void pin(Variable variable) {
    pinned.add(variable);
  }

  boolean isPinned(Variable variable) {
    return pinned.contains(variable);
  }

  boolean hasBudget() {
    return budget > 0;
  }

  void spend(KnownFunction copied) {
    changes++;
    budget -= Applied.size(Objects.requireNonNull(copied.body), KnownFunction.MAX_SIZE);
  }

  /** The function that has been derived in this way, if any; the caller is going to use it. */
  @Nullable KnownFunction derived(Object way) {
    KnownFunction function = derived.get(way);
    changes += function == null ? 0 : 1;
    return function;
  }

  KnownFunction declare(
      Object way, String name, int arity, boolean recursive, Set<Variable> origins, Position at) {
    KnownFunction function = new KnownFunction(new Variable(name), arity, recursive, origins, at);
    functions.put(function.name, function);
    derived.put(way, function);
    return function;
  }

  void define(KnownFunction function, List<Variable> parameters, Expr body) {
    Expr value = Expr.abstraction(parameters, body, function.at);
    function.define(value);
    definitions.put(function.name, new Definition(function.name, value, function.at));
    findCalled(List.of(function));
  }
}
