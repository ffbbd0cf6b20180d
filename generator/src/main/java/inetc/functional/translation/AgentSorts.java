package inetc.functional.translation;

import inetc.compiler.ports.PortTypeChecker;
import inetc.compiler.ports.PortTypeInference;
import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.WrittenType;
import inetc.system.InteractionSystem;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.PortTypes;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives port types to the agents of a translation. Constructors get theirs from the program's data
 * types, and those of the agents that stand for code are inferred from their rules.
 */
final class AgentSorts {
  // These are named in token.inet and naturals.inet.
  private static final Sort INT = new Sort("Int", List.of());
  private static final String FUNCTION = "Fun";

  /** They give one value to several holders, who may each need it at a type of their own. */
  private static final Set<String> SHARING = Set.of("Share", "Copy", "Pass", "Skip");

  private final Translation translation;
  private final UniqueNames names = new UniqueNames();
  private final Map<DataType, String> typeNames = new HashMap<>();
  private final Map<Tag, Set<DataType>> typesOf = new HashMap<>();
  private final Set<DataType> seen = new HashSet<>();

  private AgentSorts(Program program, Translation translation) {
    this.translation = translation;
    names.claim(FUNCTION);
    BuiltIns builtIns = program.builtIns();
    for (Scalar scalar : Scalar.values()) {
      typeNames.put(builtIns.scalar(scalar), names.claim(scalar.title()));
    }
    if (program.language() != Language.FUN) {
      Stream.of(builtIns.bool(), builtIns.nat(), builtIns.list()).forEach(this::add);
    }
    for (Expr term : program.roots().flatMap(root -> root.subterms().stream()).toList()) {
      if (term instanceof Expr.Construction construction) {
        add(construction.variant().type());
      } else if (term instanceof Expr.Match match) {
        match.clauses().forEach(clause -> add(clause.pattern()));
      } else if (term instanceof Expr.Arithmetic arithmetic && arithmetic.isComparison()) {
        add(builtIns.bool());
      } else if (term instanceof Expr.Computation call && call.primitive().result() == null) {
        add(builtIns.bool());
      }
    }
  }

  /**
   * A polymorphic value that is shared, or a polymorphic function inside a recursive one, needs
   * more than port types can say. Sorts are then left out: first of the sharing agents, then of
   * all.
   */
  static InteractionSystem add(Program program, Translation translation) {
    InteractionSystem system = translation.assembly().build();
    if (!program.language().isTyped()) {
      return system.mapAgents(agent -> agent.withTypes(PortTypes.none(agent.ports().size())));
    }
    InteractionSystem declared = new AgentSorts(program, translation).declare(system);
    Set<String> unsorted = new LinkedHashSet<>(translation.assembly().ofCode());
    for (Set<String> unchecked : List.of(Set.<String>of(), SHARING)) {
      InteractionSystem inferred =
          PortTypeInference.infer(withoutSorts(declared, unchecked::contains), unsorted);
      if (PortTypeChecker.errors(inferred).isEmpty()) {
        return inferred;
      }
    }
    return withoutSorts(declared, agent -> true);
  }

  private static InteractionSystem withoutSorts(InteractionSystem system, Predicate<String> which) {
    return system.mapAgents(
        agent -> {
          List<PortType> bare =
              agent.types().all().stream()
                  .map(t -> new PortType(t.polarity(), Sort.UNKNOWN))
                  .toList();
          return which.test(agent.name().text())
              ? agent.withTypes(PortTypes.of(bare, false))
              : agent;
        });
  }

  private void add(CasePattern pattern) {
    if (pattern instanceof CasePattern.Constructed constructed) {
      add(constructed.variant().type());
      constructed.fields().forEach(this::add);
    }
  }

  private void add(@Nullable DataType type) {
    if (type != null && seen.add(type)) {
      type.tags().forEach(tag -> typesOf.computeIfAbsent(tag, t -> new HashSet<>()).add(type));
    }
  }

  private InteractionSystem declare(InteractionSystem system) {
    Constructors constructors = translation.constructors();
    Map<String, PortTypes> types = new HashMap<>();
    for (Tag tag : constructors.declared()) {
      Set<DataType> owners = typesOf.getOrDefault(tag, Set.of());
      if (owners.size() == 1) {
        types.put(constructors.agent(tag), types(tag, owners.iterator().next()));
      }
    }
    return system.mapAgents(a -> a.withTypes(types.getOrDefault(a.name().text(), a.types())));
  }

  /** A parameter that is the type of an attribute is always {@code Int}. */
  private PortTypes types(Tag tag, DataType type) {
    List<RuleHead.Field> fields = translation.constructors().fields(tag);
    Map<String, Sort> parameters = new HashMap<>();
    List<WrittenType> ports = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (!fields.get(i).attribute()) {
        ports.add(type.fields(tag).get(i));
      } else if (type.fields(tag).get(i) instanceof WrittenType.Parameter parameter) {
        parameters.put(parameter.name(), INT);
      }
    }
    return new PortTypes(
        new PortType(Polarity.OUT, sort(type.self(), parameters)),
        ports.stream().map(field -> new PortType(Polarity.IN, sort(field, parameters))).toList(),
        false);
  }

  private Sort sort(WrittenType type, Map<String, Sort> parameters) {
    if (type instanceof WrittenType.Named named) {
      return new Sort(
          typeNames.computeIfAbsent(named.type(), unseen -> names.claim(unseen.name())),
          named.arguments().stream().map(argument -> sort(argument, parameters)).toList());
    } else if (type instanceof WrittenType.Arrow arrow) {
      return new Sort(
          FUNCTION, List.of(sort(arrow.from(), parameters), sort(arrow.to(), parameters)));
    }
    String name = ((WrittenType.Parameter) type).name();
    Sort variable = new Sort(name, List.of());
    return parameters.getOrDefault(
        name, variable.isVariable() ? variable : new Sort("t" + name, List.of()));
  }
}
