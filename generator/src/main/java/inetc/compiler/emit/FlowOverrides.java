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
import inetc.compiler.flow.FlowSize;
import inetc.compiler.flow.Logic;
import inetc.compiler.flow.Slot;
import inetc.compiler.plan.CodeSize;
import inetc.runtime.Agent;
import inetc.runtime.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Puts the rules of a consumer that has many into the classes of its partners. One switch would
 * serve all calls, whereas the JIT learns for each virtual call which few classes it meets.
 */
final class FlowOverrides {
  /** A switch over no more than this is as quick. */
  private static final int FEW = 8;

  /** The methods that a value inherits, which would hide a static one of the same name. */
  static final List<String> INHERITED = List.of("tag", "resolve", "ports", "attributes");

  private final FlowMembers flow;

  private final Set<FlowMethod> consumers = new LinkedHashSet<>();

  private final Map<FlowMethod, String> names = new HashMap<>();
  private final Map<FlowMethod, FlowMethod> consumerOfRule = new HashMap<>();
  private final Set<Actor> partners = new HashSet<>();
  private final List<MethodSpec> defaults = new ArrayList<>();
  private @Nullable ClassName value;
  private @Nullable ClassName suspension;
  private Layout.@Nullable Method direct;

  FlowOverrides(FlowMembers flow) {
    this.flow = flow;
    for (FlowMethod method : flow.plan().methods()) {
      if (method.isTable() && method.body() instanceof Logic.Match match && !match.peeks()) {
        List<Logic.Arm> own =
            match.arms().stream()
                .filter(arm -> hasClass(arm.agent()) && fits(rule(arm), method))
                .toList();
        boolean enough =
            method == flow.plan().evaluate()
                ? own.size() == flow.plan().values().stream().filter(Actor::isSuspension).count()
                : own.size() + FEW >= match.arms().size();
        if (own.size() > FEW && enough) {
          consumers.add(method);
          for (Logic.Arm arm : own) {
            partners.add(arm.agent());
            consumerOfRule.put(rule(arm), method);
          }
        }
      }
    }
  }

  private boolean hasClass(Actor agent) {
    return !agent.isCommon()
        && flow.members().plan().table().kind(agent.name()).shape() == null
        && (agent.isSuspension()
            || !agent.declaration().ports().isEmpty()
            || agent.declaration().attributes().isEmpty());
  }

  private static boolean fits(FlowMethod rule, FlowMethod consumer) {
    return rule.body() instanceof Logic.Open && forms(rule).equals(forms(consumer));
  }

  private static List<Slot.Form> forms(FlowMethod method) {
    return Stream.concat(method.ports().stream(), Stream.of(method.result()))
        .map(Slot::form)
        .toList();
  }

  /** The method that an arm of a table calls. */
  static FlowMethod rule(Logic.Arm arm) {
    return Objects.requireNonNull(((Logic.Leaf) arm.body()).instructions().get(0).target());
  }

  boolean has(FlowMethod consumer) {
    return consumers.contains(consumer);
  }

  boolean has(Actor partner) {
    return partners.contains(partner);
  }

  /** Whether the rule's code goes into its partner's class. One that waits or loops is static. */
  boolean isMember(FlowMethod rule) {
    return consumerOfRule.containsKey(rule)
        && !rule.checksDepth()
        && !rule.loops()
        && rule.leaves().stream().noneMatch(FlowSize::isSpread)
        && rule.body().all().stream().noneMatch(Logic.Match.class::isInstance);
  }

  boolean overrides(FlowMethod rule) {
    return consumerOfRule.containsKey(rule);
  }

  ClassName superclass(Actor agent) {
    if (!has(agent)) {
      return ClassName.get(agent.isSuspension() ? Future.class : Agent.class);
    }
    return agent.isSuspension() ? suspension() : value();
  }

  ClassName value() {
    if (value == null) {
      value = flow.members().layout().publicClass("Value");
    }
    return value;
  }

  ClassName suspension() {
    if (suspension == null) {
      suspension = flow.members().layout().publicClass("Suspension");
    }
    return suspension;
  }

  /** The name of a consumer's instance method. */
  String name(FlowMethod consumer) {
    return consumer == flow.plan().evaluate()
        ? "evaluate"
        : names.computeIfAbsent(
            consumer, c -> flow.members().layout().method(flow.hint(c), 0).name());
  }

  private Layout.Method direct() {
    if (direct == null) {
      direct = flow.members().layout().method("direct", 5 * CodeSize.UNIT);
    }
    return direct;
  }

  /** A call of a consumer, whose last argument is its subject. */
  CodeBlock call(FlowMethod consumer, List<CodeBlock> arguments) {
    CodeBlock subject = arguments.get(arguments.size() - 1);
    return call(consumer, direct().call(Members.arguments("depth", List.of(subject))), arguments);
  }

  /** The same, with the subject as a receiver that has the method. */
  CodeBlock call(FlowMethod consumer, CodeBlock receiver, List<CodeBlock> arguments) {
    List<CodeBlock> others = arguments.subList(0, arguments.size() - 1);
    return CodeBlock.of(
        "$L.$L($L)",
        receiver,
        name(consumer),
        Layout.commas(Members.arguments("depth + 1", others)));
  }

  /** The head of a consumer's instance method, given the parameters of a static one. */
  MethodSpec.Builder method(FlowMethod consumer, List<ParameterSpec> parameters) {
    return MethodSpec.methodBuilder(name(consumer))
        .returns(FlowMembers.type(consumer.result()))
        .addParameters(RuntimeTypes.CONTEXT)
        .addParameters(parameters.subList(0, parameters.size() - 1));
  }

  FlowMethod consumer(FlowMethod rule) {
    return Objects.requireNonNull(consumerOfRule.get(rule));
  }

  /** Gives the base class what a consumer does with a value that has no rule of its own. */
  void addDefault(MethodSpec method) {
    defaults.add(method);
  }

  /** Writes the base classes, after all the methods. */
  void define() {
    TypeSpec.Builder main = flow.members().layout().mainClass();
    if (suspension != null) {
      main.addType(
          base(suspension, Future.class)
              .addJavadoc("A value that is computed when it is first needed.")
              .addMethod(
                  MethodSpec.methodBuilder("evaluate")
                      .addModifiers(Modifier.ABSTRACT)
                      .returns(PORT)
                      .addParameters(RuntimeTypes.CONTEXT)
                      .build())
              .build());
    }
    if (!defaults.isEmpty()) {
      main.addType(
          base(value(), Agent.class)
              .addJavadoc("An agent that has some of its rules as methods.")
              .addMethods(defaults)
              .build());
      defineDirect();
    }
  }

  private static TypeSpec.Builder base(ClassName name, Class<?> superclass) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.ABSTRACT, Modifier.STATIC)
        .superclass(superclass)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(TypeName.INT, "tag")
                .addStatement("super(tag)")
                .build());
  }

  private void defineDirect() {
    Layout.Nested place = flow.members().layout().nested("Detour", 4 * CodeSize.UNIT);
    TypeSpec.Builder detour =
        TypeSpec.classBuilder(place.name())
            .addJavadoc("Takes a call to the method that can wait, and knows the other agents.")
            .superclass(value())
            .addField(PORT, "port", Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(PORT, "port")
                    .addStatement("super(port.tag())")
                    .addStatement("this.port = port")
                    .build());
    for (FlowMethod consumer : consumers) {
      if (consumer != flow.plan().evaluate()) {
        List<ParameterSpec> parameters = new FlowMethodCode(flow, consumer).parameters();
        List<CodeBlock> arguments = new ArrayList<>(Layout.names(parameters));
        arguments.set(arguments.size() - 1, CodeBlock.of("this.port"));
        detour.addMethod(
            method(consumer, parameters)
                .addAnnotation(Override.class)
                .addStatement(
                    "return $L", flow.method(consumer).call(Members.arguments("depth", arguments)))
                .build());
      }
    }
    place.define(detour);
    direct()
        .define(
            direct()
                .builder()
                .addJavadoc("What to call a rule on: the value itself, if it may fire at once.")
                .returns(value())
                .addParameters(RuntimeTypes.CONTEXT)
                .addParameter(PORT, "port")
                .addStatement(
                    "return port instanceof $T value && !m.tooDeep(depth)$W? value$W: new $T(port)",
                    value(),
                    place.name()));
  }
}
