package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;
import static inetc.compiler.emit.RuntimeTypes.WIRE;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Plan;
import inetc.compiler.plan.Routine;
import inetc.compiler.plan.RuleTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes one row of the rule table: the method that stands for an agent, takes its fields as
 * arguments, and switches on what its principal port meets.
 */
final class Dispatcher {
  private static final CodeBlock OTHER = CodeBlock.of("other");

  private final Members members;
  private final Kind kind;
  private final AgentCode agent;
  private final List<ParameterSpec> parameters = new ArrayList<>(RuntimeTypes.CONTEXT);

  /** The agent's constructor arguments, unless it comes as an object. */
  private final List<CodeBlock> fields = new ArrayList<>();

  private Dispatcher(Members members, Kind kind) {
    this.members = members;
    this.kind = kind;
    this.agent = members.agent(kind);
    if (kind.isBoxed()) {
      parameters.add(ParameterSpec.builder(agent.name(), "agent").build());
      return;
    }
    Identifiers names = new Identifiers(List.of("m", "depth", "port", "other", "key"));
    for (int i = 0; i < agent.fields().size(); i++) {
      String name = names.lower(agent.fields().get(i).name());
      fields.add(CodeBlock.of("$L", name));
      if (i != resultField(kind)) {
        parameters.add(ParameterSpec.builder(agent.fields().get(i).type(), name).build());
      }
    }
  }

  static void define(Members members, Kind owner) {
    new Dispatcher(members, owner).define();
  }

  /** The index of the result port among the fields, or -1. */
  static int resultField(Kind kind) {
    return kind.hasResult() ? kind.type().attributes().size() + kind.resultPort() : -1;
  }

  static int size(Plan plan, Kind owner) {
    RuleTable.Row row = plan.table().row(owner);
    return row.rules().values().stream().mapToInt(Dispatcher::size).sum()
        + CodeSize.UNIT * (8 + 2 * owner.fieldCount() + row.yieldsTo().size());
  }

  private static int size(Routine rule) {
    return CodeSize.UNIT
        * (2 + rule.parameters().size())
        * (requireNonNull(rule.pair()).ambs() > 0 ? 2 : 1);
  }

  private void define() {
    RuleTable.Row row = members.plan().table().row(kind);
    List<Switch.Case> cases = new ArrayList<>();
    Map<Routine, CodeBlock> actions = new HashMap<>();
    row.rules()
        .forEach(
            (partner, rule) -> {
              CodeBlock action = actions.computeIfAbsent(rule, this::apply);
              cases.add(
                  new Switch.Case(partner.tag(), members.agent(partner).tag(), action, size(rule)));
            });
    CodeBlock handOver = handOver();
    cases.addAll(members.wireCases(handOver));
    for (Kind owner : row.yieldsTo()) {
      cases.add(new Switch.Case(owner.tag(), members.agent(owner).tag(), handOver, CodeSize.UNIT));
    }
    CodeBlock otherwise =
        row.otherwise() == null
            ? Switch.arm(CodeBlock.of("throw m.noRule($L, other)", agent.tag()))
            : apply(row.otherwise());

    if (row.yieldsUpTo() > 0) {
      boolean value = kind.hasResult() && row.otherwise() != null;
      otherwise =
          Switch.block(
              CodeBlock.of(
                  "if (other.tag() <= $L) $Lelse $L$L",
                  row.yieldsUpTo(),
                  handOver,
                  value ? "yield " : "",
                  otherwise));
    }
    Layout.Method method = members.dispatcher(kind);
    TypeName result = kind.hasResult() ? PORT : TypeName.VOID;
    List<ParameterSpec> variables = new ArrayList<>(parameters);
    variables.add(ParameterSpec.builder(PORT, "other").build());
    method.define(
        method
            .builder()
            .addJavadoc(
                "Connects {@link $T} to {@code port}$L.",
                agent.name(),
                kind.hasResult()
                    ? ", and returns its {@code "
                        + agent.fields().get(resultField(kind)).name()
                        + "}"
                    : "")
            .returns(result)
            .addParameters(parameters)
            .addParameter(PORT, "port")
            // If this looked further, it might come upon the same Amb by its other port.
            .addStatement("$T other = port$L", PORT, kind.type().amb() ? "" : ".resolve()")
            .addCode(
                new Switch(members.layout(), method.name(), result, variables, otherwise)
                    .write(CodeBlock.of("m.tag(other, depth)"), cases)));
  }

  private CodeBlock apply(Routine rule) {
    List<CodeBlock> arguments =
        new ArrayList<>(kind.isBoxed() ? agent.unpack(CodeBlock.of("agent")) : fields);
    if (kind.hasResult()) {
      arguments.remove(resultField(kind));
    }
    arguments.addAll(members.partnerArguments(rule, OTHER));
    CodeBlock call = members.call(rule, arguments);
    int ambs = requireNonNull(rule.pair()).ambs();
    if (ambs == 0) {
      return Switch.arm(call);
    }
    String claimed = ambs == 2 ? "agent, other" : kind.type().amb() ? "agent" : "other";
    if (kind.hasResult()) {
      return Switch.arm(CodeBlock.of("m.claim($L)$W? $L$W: $L", claimed, call, retry()));
    }
    return Switch.block(
        CodeBlock.builder()
            .beginControlFlow("if (m.claim($L))", claimed)
            .addStatement(call)
            .nextControlFlow("else")
            .addStatement(retry())
            .endControlFlow()
            .build());
  }

  /** Another thread has fired the Amb by its other port, and it is now a wire. */
  private CodeBlock retry() {
    if (kind.isBoxed()) {
      return CodeBlock.of("m.link(other, agent, depth + 1)");
    }
    List<CodeBlock> arguments = new ArrayList<>();
    parameters.stream()
        .skip(RuntimeTypes.CONTEXT.size())
        .forEach(p -> arguments.add(CodeBlock.of("$N", p)));
    arguments.add(OTHER);
    return members.dispatcher(kind).call(Members.arguments("depth + 1", arguments));
  }

  /** The agent has to exist after all: to wait on a wire, or to be its partner's operand. */
  private CodeBlock handOver() {
    CodeBlock link =
        CodeBlock.of(
            "m.link(other, $L, depth)",
            kind.isBoxed() ? CodeBlock.of("agent") : agent.make(fields));
    if (!kind.hasResult()) {
      return Switch.arm(link);
    }
    CodeBlock result = fields.get(resultField(kind));
    return Switch.block(
        CodeBlock.builder()
            .addStatement("$1T $2L = new $1T()", WIRE, result)
            .addStatement(link)
            .addStatement("yield $L", result)
            .build());
  }
}
