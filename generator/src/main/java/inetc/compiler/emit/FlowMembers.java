package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.compiler.flow.Actor;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.FlowPlan;
import inetc.compiler.flow.FlowSize;
import inetc.compiler.flow.Slot;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.runtime.Continuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The classes and methods of the nets that share by reference. */
final class FlowMembers {
  private final Members members;
  private final FlowPlan plan;
  private final Map<String, Actor> values = new HashMap<>();
  private final Map<Integer, ValueClass> suspensionShapes = new TreeMap<>();
  private final Map<FlowMethod, Layout.Method> methods = new HashMap<>();
  private final FlowOverrides overrides;
  private @Nullable NumberClass numbers;
  private Layout.@Nullable Method force;

  FlowMembers(Members members, FlowPlan plan) {
    this.members = members;
    this.plan = plan;
    plan.values().forEach(value -> values.put(value.name(), value));
    overrides = new FlowOverrides(this);
  }

  /** How an agent is represented, unless that is as it is under the plain rules. */
  @Nullable AgentCode agent(Kind kind) {
    Actor actor = values.get(kind.name());
    int ports = kind.type().ports().size();
    if (actor == null || actor.isCommon()) {
      return null;
    } else if (actor.isSuspension() && kind.shape() != null) {
      ValueClass shape =
          suspensionShapes.computeIfAbsent(
              ports, n -> new ValueClass(actor, null, this, members.layout()));
      return new TaggedShape(kind, shape, members.layout());
    }
    boolean own =
        actor.isSuspension()
            || overrides.has(actor)
            || (ports > 0 && kind.shape() == null)
            || IntStream.range(0, ports).anyMatch(actor::unboxes);
    return own ? new ValueClass(actor, kind, this, members.layout()) : null;
  }

  AgentCode agent(Actor actor) {
    return members.agent(members.plan().table().kind(actor.name()));
  }

  Members members() {
    return members;
  }

  FlowPlan plan() {
    return plan;
  }

  FlowOverrides overrides() {
    return overrides;
  }

  NumberClass numbers() {
    if (numbers == null) {
      numbers = new NumberClass(members.layout());
    }
    return numbers;
  }

  Layout.Method method(FlowMethod method) {
    return methods.computeIfAbsent(
        method,
        m -> members.layout().method(hint(m) + (overrides.has(m) ? " other" : ""), FlowSize.of(m)));
  }

  /** Words to make a method's name from. */
  String hint(FlowMethod method) {
    String words = method == plan.evaluate() ? "suspension" : method.name();
    String name = new Identifiers(List.of()).lower(words);
    return FlowOverrides.INHERITED.contains(name) ? words + " of" : words;
  }

  /** The method that evaluates a port, if it holds a suspension. */
  Layout.Method force() {
    if (force == null) {
      force = members.layout().method("force", 5 * CodeSize.UNIT);
    }
    return force;
  }

  static TypeName type(Slot slot) {
    return slot.form() == Slot.Form.PORT ? RuntimeTypes.of(slot.attribute()) : TypeName.LONG;
  }

  void define() {
    for (FlowMethod method : plan.methods()) {
      if (method == plan.evaluate()) {
        new Forcing(this, method).define();
      } else {
        new FlowMethodCode(this, method).define();
      }
    }
    overrides.define();
    suspensionShapes.values().forEach(shape -> shape.define(members, AgentCode.Changes.NONE));
    if (numbers != null || values.values().stream().anyMatch(FlowMembers::unboxes)) {
      numbers().define(agent(Objects.requireNonNull(plan.number())));
    }
  }

  private static boolean unboxes(Actor value) {
    return IntStream.range(0, value.declaration().ports().size()).anyMatch(value::unboxes);
  }

  /** Writes the record that stands for a call which has to wait. */
  static void defineContinuation(
      Layout.Nested place, CodeBlock javadoc, List<ParameterSpec> fields, CodeBlock call) {
    place.defineRecord(
        TypeSpec.recordBuilder(place.name())
            .addJavadoc(javadoc)
            .recordConstructor(MethodSpec.constructorBuilder().addParameters(fields).build())
            .addSuperinterface(Continuation.class)
            .addMethod(
                MethodSpec.methodBuilder("resume")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(PORT)
                    .addParameter(RuntimeTypes.CONTEXT.get(0))
                    .addStatement("return $L", call)
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("arguments")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(Object[].class)
                    .addStatement(
                        "return $L", AgentClass.array(ClassName.OBJECT, Layout.names(fields)))
                    .build()));
  }
}
