package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.FlowSize;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Plan;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Routine;
import inetc.runtime.AmbAgent;
import inetc.runtime.Wire;
import inetc.system.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The classes and methods of a plan, all named before any is written so that each can use any. */
final class Members {
  private final Plan plan;
  private final Layout layout;
  private final ClassName calls;
  private final JavaTypes types;

  /** Whether some rule consumes two agents that each have two principal ports. */
  private final boolean claimsTwo;

  private final @Nullable FlowMembers flow;

  private final Map<Kind, AgentCode> agents = new HashMap<>();
  private final Map<Kind, Layout.Method> dispatchers = new HashMap<>();
  private final Map<Routine, Layout.Method> routines = new HashMap<>();

  private final boolean forReading;

  Members(Plan plan, ClassName mainClass, boolean forReading) {
    this.plan = plan;
    this.forReading = forReading;
    this.claimsTwo =
        plan.procedures().stream()
            .map(procedure -> procedure.routine().pair())
            .anyMatch(pair -> pair != null && pair.ambs() == 2);
    this.layout =
        new Layout(mainClass, totalSize(plan) > Layout.LONE_CLASS_SIZE, RuntimeTypes.usedBy(plan));
    this.calls = layout.publicClass("Calls");
    this.types = new JavaTypes(plan, layout);
    layout.reserve(RuntimeTypes.SIMPLE_NAMES);
    plan.table().shapes().forEach(shape -> agents.put(shape, new AgentClass(shape, layout, plan)));
    flow = plan.flow() == null ? null : new FlowMembers(this, plan.flow());
    for (Kind kind : plan.table().kinds()) {
      Kind shape = kind.shape();
      AgentCode own = flow == null ? null : flow.agent(kind);
      if (own != null) {
        agents.put(kind, own);
        continue;
      }
      agents.put(
          kind,
          shape == null
              ? new AgentClass(kind, layout, plan)
              : new TaggedShape(kind, agent(shape), layout));
    }
    for (Kind kind : plan.table().kinds()) {
      if (kind.isOwner()) {
        int size = Math.min(Dispatcher.size(plan, kind), CodeSize.METHOD);
        dispatchers.put(kind, layout.method(kind.name(), size));
      }
    }
    for (Procedure procedure : plan.procedures()) {
      // A split procedure keeps the calls of its pieces.
      int size = CodeSize.of(procedure);
      int kept = Math.min(size, CodeSize.METHOD + size / CodeSize.METHOD * CodeSize.UNIT);
      routines.put(procedure.routine(), layout.method(procedure.routine().name(), kept));
    }
    for (Routine run : plan.runs()) {
      FlowMethod method = plan.sharing(run);
      if (method != null) {
        routines.put(run, requireNonNull(flow).method(method));
      }
    }
  }

  private static long totalSize(Plan plan) {
    List<Kind> kinds = plan.table().kinds();
    return kinds.stream().mapToLong(AgentClass::size).sum()
        + kinds.stream().filter(Kind::isOwner).mapToLong(k -> Dispatcher.size(plan, k)).sum()
        + plan.procedures().stream().mapToLong(CodeSize::of).sum()
        + (plan.flow() == null
            ? 0
            : plan.flow().methods().stream().mapToLong(FlowSize::total).sum())
        + plan.exports().size() * 8L * CodeSize.UNIT
        + plan.formats().stream().mapToLong(Description::size).sum();
  }

  /** The arguments of a rule, net or switch: the machine, the depth, and then {@code rest}. */
  static List<CodeBlock> arguments(String depth, List<CodeBlock> rest) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("m"), CodeBlock.of(depth)));
    arguments.addAll(rest);
    return arguments;
  }

  /** The Javadoc of an agent's class or a rule's method; none if nobody will read it. */
  CodeBlock quoting(Declaration declaration) {
    return forReading ? Javadoc.quoting(declaration) : CodeBlock.of("");
  }

  Plan plan() {
    return plan;
  }

  /** What shares by reference, if anything does. */
  @Nullable FlowMembers flow() {
    return flow;
  }

  Layout layout() {
    return layout;
  }

  /** The class that has the exports as instance methods. */
  ClassName calls() {
    return calls;
  }

  JavaTypes types() {
    return types;
  }

  AgentCode agent(Kind kind) {
    return requireNonNull(agents.get(kind));
  }

  Layout.Method dispatcher(Kind kind) {
    return requireNonNull(dispatchers.get(kind));
  }

  Layout.Method method(Routine routine) {
    return requireNonNull(routines.get(routine));
  }

  /** Each call of a routine goes one deeper. */
  CodeBlock call(Routine routine, List<CodeBlock> arguments) {
    return method(routine).call(arguments("depth + 1", arguments));
  }

  /** The arguments that a rule takes from the port at which its partner has arrived. */
  List<CodeBlock> partnerArguments(Routine rule, CodeBlock port) {
    Kind right = requireNonNull(rule.pair()).right();
    if (right == null) {
      return List.of(port);
    }
    AgentCode partner = agent(right);
    List<CodeBlock> arguments = new ArrayList<>(partner.unpack(partner.cast(port)));
    if (plan.procedure(rule).recycles()) {
      arguments.add(CodeBlock.of("($T) $L", partner.name(), port));
    }
    return arguments;
  }

  /** The labels of a switch for a port that is not, or is no longer, an agent. */
  List<Switch.Case> wireCases(CodeBlock action) {
    Switch.Case wire =
        new Switch.Case(Wire.TAG, CodeBlock.of("$T.TAG", RuntimeTypes.WIRE), action, CodeSize.UNIT);
    return claimsTwo
        ? List.of(
            wire,
            new Switch.Case(
                AmbAgent.BUSY, CodeBlock.of("$T.BUSY", AmbAgent.class), action, CodeSize.UNIT))
        : List.of(wire);
  }

  CodeBlock dispatch(Kind kind, List<CodeBlock> arguments) {
    return dispatcher(kind).call(arguments("depth", arguments));
  }

  CodeBlock link(CodeBlock first, CodeBlock second) {
    return CodeBlock.of(
        plan.level().callsDirectly() ? "m.link($L,$W$L,$Wdepth)" : "m.enqueue($L,$W$L)",
        first,
        second);
  }
}
