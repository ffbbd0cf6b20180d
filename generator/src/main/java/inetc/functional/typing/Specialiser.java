package inetc.functional.typing;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Program;
import inetc.functional.core.Trait;
import inetc.functional.core.Variable;
import inetc.functional.core.WrittenType;
import inetc.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the overloading in a checked {@code .fun} program, and removes its guards. A definition
 * whose operations depend on a type variable is copied for each type that it is used at, so nothing
 * is looked up at run time. What the file's own definitions and terms do not lead to is left out.
 */
final class Specialiser {
  /** Each definition can double the number of versions. */
  private static final int MAX_COPIED = 2_000_000;

  /** One copy of some code: its variables, and what its overloaded type variables stand for. */
  private static final class Copy {
    final @Nullable Copy outer;
    final Map<Variable, Variable> renamed = new HashMap<>();
    final Map<Variable, Template> templates = new HashMap<>();
    final Map<TypeNode, WrittenType> types = new HashMap<>();

    /** In the prelude: the place in the program that a failure here is blamed on. */
    final @Nullable Position caller;

    Copy(@Nullable Copy outer, @Nullable Position caller) {
      this.outer = outer;
      this.caller = caller;
    }

    <K, V> @Nullable V find(Function<Copy, Map<K, V>> table, K key) {
      V found = table.apply(this).get(key);
      return found != null || outer == null ? found : outer.find(table, key);
    }

    Position blamed(Position at) {
      return caller == null ? at : caller;
    }
  }

  private record Version(List<WrittenType> types, @Nullable Position caller) {}

  /** A group of definitions, and the versions that have been made of it. */
  private final class Template {
    final Group group;
    final Copy around;
    final List<TypeNode> variables;
    final Map<Version, Copy> versions = new HashMap<>();
    final List<Group> made = new ArrayList<>();

    Template(Group group, Copy around) {
      this.group = group;
      this.around = around;
      this.variables =
          overloads.variables.getOrDefault(group.members().get(0).variable(), List.of());
      group.members().forEach(member -> around.templates.put(member.variable(), this));
    }

    Copy copy(Version version) {
      Copy copy = new Copy(around, version.caller() == null ? around.caller : version.caller());
      for (int i = 0; i < variables.size(); i++) {
        copy.types.put(variables.get(i), version.types().get(i));
      }
      return copy;
    }

    Version usual() {
      return new Version(variables.stream().map(Specialiser.this::defaultFor).toList(), null);
    }

    /** The usual version of a top-level definition keeps its variable. */
    Copy make(Version version) {
      Copy copy = versions.get(version);
      if (copy == null) {
        copy = copy(version);
        versions.put(version, copy);
        boolean same = around == top && version.equals(usual());
        for (Definition member : group.members()) {
          Variable variable = member.variable();
          copy.renamed.put(variable, same ? variable : new Variable(variable.name()));
          if (!same) {
            usedAtOtherTypes.add(variable);
          }
        }
        made.add(values(group, copy));
      }
      return copy;
    }
  }

  private final Program program;
  private final BuiltIns builtIns;
  private final Overloads overloads;
  private final Derived derived;
  private final Copy top = new Copy(null, null);
  private final Set<Variable> usedAtOtherTypes = new HashSet<>();
  private int copied;

  Specialiser(Program program, Overloads overloads) {
    this.program = program;
    this.builtIns = program.builtIns();
    this.overloads = overloads;
    this.derived = new Derived(builtIns);
  }

  Program specialise() {
    List<Template> templates = program.groups().stream().map(g -> new Template(g, top)).toList();
    Set<Variable> own = new HashSet<>();
    program.definitions().forEach(definition -> own.add(definition.variable()));
    templates.stream()
        .filter(template -> own.contains(template.group.members().get(0).variable()))
        .forEach(template -> template.make(template.usual()));
    List<Expr> terms = all(program.terms(), top);
    Map<Variable, Definition> made = new LinkedHashMap<>();
    Stream.concat(
            derived.definitions().stream(),
            templates.stream().flatMap(t -> t.made.stream()).flatMap(g -> g.members().stream()))
        .forEach(definition -> made.put(definition.variable(), definition));
    return new Program(
        program.language(),
        builtIns,
        program.definitions().stream()
            .map(definition -> Objects.requireNonNull(made.get(definition.variable())))
            .toList(),
        Group.inDependencyOrder(List.copyOf(made.values())),
        program.types(),
        terms,
        program.at());
  }

  Set<Variable> usedAtOtherTypes() {
    return usedAtOtherTypes;
  }

  private Group values(Group group, Copy copy) {
    List<Definition> members = new ArrayList<>();
    for (Definition member : group.members()) {
      Variable variable = Objects.requireNonNull(copy.renamed.get(member.variable()));
      members.add(new Definition(variable, term(member.value(), copy), member.at()));
    }
    return new Group(members, group.recursive());
  }

  private List<Expr> all(List<Expr> terms, Copy copy) {
    List<Expr> all = new ArrayList<>();
    terms.forEach(term -> all.add(term(term, copy)));
    return all;
  }

  private Expr term(Expr annotated, Copy copy) {
    Expr term = annotated.bare();
    Position at = term.at();
    if (!copy.types.isEmpty() && ++copied > MAX_COPIED) {
      throw at.reject("this is used at too many types; give it a signature without variables");
    } else if (term instanceof Expr.Use use) {
      return use(use, copy);
    } else if (term instanceof Expr.Abstraction function) {
      Variable parameter = rename(function.parameter(), copy);
      return new Expr.Abstraction(parameter, null, term(function.body(), copy), at);
    } else if (term instanceof Expr.Application application) {
      return application(application, copy);
    } else if (term instanceof Expr.Construction construction) {
      return new Expr.Construction(construction.variant(), all(construction.fields(), copy), at);
    } else if (term instanceof Expr.Match match) {
      Expr subject = term(match.subject(), copy);
      List<Expr.Clause> clauses = new ArrayList<>();
      for (Expr.Clause clause : match.clauses()) {
        clauses.add(new Expr.Clause(pattern(clause.pattern(), copy), term(clause.body(), copy)));
      }
      return new FallThrough(builtIns, at).match(subject, clauses);
    } else if (term instanceof Expr.Guarded guarded) {
      return new Expr.Guarded(all(guarded.conditions(), copy), all(guarded.bodies(), copy), at);
    } else if (term instanceof Expr.Let let) {
      return let(let, copy);
    } else if (term instanceof Expr.Arithmetic operation) {
      List<Expr> sides = all(operation.parts(), copy);
      WrittenType type = typeOf(term, copy);
      return derived.operation(
          operation.operator(), type, sides.get(0), sides.get(1), copy.blamed(at));
    } else if (term instanceof Expr.Overloaded overloaded) {
      return choose(overloaded, copy);
    } else if (term instanceof Expr.Computation call) {
      return new Expr.Computation(call.primitive(), all(call.operands(), copy), copy.blamed(at));
    }
    return term instanceof Expr.Failure failure
        ? new Expr.Failure(term(failure.message(), copy), copy.blamed(at))
        : term;
  }

  private static Variable rename(Variable variable, Copy copy) {
    Variable renamed = new Variable(variable.name());
    copy.renamed.put(variable, renamed);
    return renamed;
  }

  private static CasePattern pattern(CasePattern pattern, Copy copy) {
    if (pattern instanceof CasePattern.Constructed constructed) {
      List<CasePattern> fields = constructed.fields().stream().map(p -> pattern(p, copy)).toList();
      return new CasePattern.Constructed(constructed.variant(), fields, pattern.at());
    }
    return pattern instanceof CasePattern.Any any && any.variable() != null
        ? new CasePattern.Any(rename(any.variable(), copy), any.at())
        : pattern;
  }

  private Expr let(Expr.Let let, Copy copy) {
    Group group = let.group();
    if (!overloads.variables.containsKey(group.members().get(0).variable())) {
      group.members().forEach(member -> rename(member.variable(), copy));
      return new Expr.Let(values(group, copy), term(let.body(), copy), let.at());
    }
    Template template = new Template(group, copy);
    Expr body = term(let.body(), copy);
    if (template.made.isEmpty()) {
      template.make(template.usual());
    }
    for (Group version : template.made) {
      body = new Expr.Let(version, body, let.at());
    }
    return body;
  }

  private Expr use(Expr.Use use, Copy copy) {
    Position at = use.at();
    Variable renamed = copy.find(c -> c.renamed, use.variable());
    if (renamed != null) {
      return new Expr.Use(renamed, at);
    }
    Template template = Objects.requireNonNull(copy.find(c -> c.templates, use.variable()));
    Map<TypeNode, TypeNode> instance = overloads.instances.getOrDefault(use, Map.of());
    List<WrittenType> types = new ArrayList<>();
    for (TypeNode variable : template.variables) {
      TypeNode type = instance.get(variable);
      types.add(type == null ? defaultFor(variable) : relevant(type, variable.traits, copy, at));
    }
    Definition first = template.group.members().get(0);
    Position caller = Program.isInPrelude(at) ? copy.caller : at;
    if (template.around != top || !Program.isInPrelude(first.at())) {
      caller = null;
    } else if (first.value() instanceof Expr.Overloaded || operation(first.value()) != null) {
      return term(first.value(), template.copy(new Version(types, caller)));
    } else if (first.value().subterms().stream().noneMatch(Specialiser::mayFail)) {
      caller = null;
    }
    Copy version = template.make(new Version(types, caller));
    return new Expr.Use(Objects.requireNonNull(version.renamed.get(use.variable())), at);
  }

  /** Counting up or down by a literal is taken to be safe. */
  private static boolean mayFail(Expr term) {
    return term instanceof Expr.Failure
        || (term instanceof Expr.Arithmetic operation
            && !operation.isComparison()
            && !(operation.right() instanceof Expr.Literal));
  }

  /** A predefined function that is one operation on its parameters is that operation. */
  private Expr application(Expr.Application outermost, Copy copy) {
    Deque<Expr> written = new ArrayDeque<>();
    Expr head = outermost;
    while (head instanceof Expr.Application applied) {
      written.push(applied.argument());
      head = applied.function().bare();
    }
    Expr function = term(head, copy);
    List<Expr> arguments = all(List.copyOf(written), copy);
    Expr operation = head instanceof Expr.Use ? operation(function) : null;
    int count = operation == null ? Integer.MAX_VALUE : operation.parts().size();
    if (operation == null || count > arguments.size()) {
      return Expr.application(function, arguments);
    }
    return Expr.application(
        operation instanceof Expr.Computation call
            ? new Expr.Computation(call.primitive(), arguments.subList(0, count), call.at())
            : new Expr.Failure(arguments.get(0), operation.at()),
        arguments.subList(count, arguments.size()));
  }

  /** The body of {@code fn x y. @primitive x y}; else null. */
  private static @Nullable Expr operation(Expr function) {
    List<Variable> parameters = new ArrayList<>();
    Expr body = function.bare();
    while (body instanceof Expr.Abstraction abstraction) {
      parameters.add(abstraction.parameter());
      body = abstraction.body();
    }
    boolean plain =
        (body instanceof Expr.Computation || body instanceof Expr.Failure)
            && body.parts().stream().allMatch(Expr.Use.class::isInstance)
            && body.uses().toList().equals(parameters);
    return plain ? body : null;
  }

  private Expr choose(Expr.Overloaded overloaded, Copy copy) {
    WrittenType type = typeOf(overloaded, copy);
    if (overloaded.versions().isEmpty()) {
      return derived.function(overloaded.trait(), type, copy.blamed(overloaded.at()));
    }
    DataType head = ((WrittenType.Named) type).type();
    boolean first = head == builtIns.integer() || head == builtIns.list();
    return term(overloaded.versions().get(first ? 0 : 1), copy);
  }

  private WrittenType typeOf(Expr operation, Copy copy) {
    TypeNode type = Objects.requireNonNull(overloads.operations.get(operation));
    Trait trait = operation instanceof Expr.Overloaded named ? named.trait() : Trait.EQUALITY;
    return relevant(type, Set.of(trait), copy, copy.blamed(operation.at()));
  }

  /** As much of a type as these traits depend on. */
  private WrittenType relevant(TypeNode type, Set<Trait> traits, Copy copy, Position at) {
    boolean shallow = traits.stream().noneMatch(Trait::isDeep);
    if (shallow && type.find().isBuiltIn("List")) {
      return listOfIntegers();
    }
    WrittenType whole = ground(type, copy, new HashMap<>());
    Derived.expectSmall(whole, at);
    return shallow && ((WrittenType.Named) whole).type() == builtIns.list()
        ? listOfIntegers()
        : whole;
  }

  private WrittenType ground(TypeNode node, Copy copy, Map<TypeNode, WrittenType> known) {
    TypeNode type = node.find();
    WrittenType whole = known.get(type);
    if (whole == null && type.head == null) {
      whole = Objects.requireNonNullElse(copy.find(c -> c.types, type), defaultFor(type));
    } else if (whole == null) {
      List<WrittenType> arguments = new ArrayList<>();
      type.arguments.forEach(argument -> arguments.add(ground(argument, copy, known)));
      whole =
          type.isArrow()
              ? new WrittenType.Arrow(builtIns.integer().self(), builtIns.integer().self())
              : new WrittenType.Named(Objects.requireNonNull(type.head), arguments);
    }
    known.put(type, whole);
    return whole;
  }

  private WrittenType defaultFor(TypeNode variable) {
    return variable.traits.contains(Trait.SEQUENCE) ? listOfIntegers() : builtIns.integer().self();
  }

  private WrittenType listOfIntegers() {
    return new WrittenType.Named(builtIns.list(), List.of(builtIns.integer().self()));
  }
}
