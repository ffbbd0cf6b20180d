package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.compiler.flow.Actor;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.system.Attribute;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The class of a value or a suspension that is shared by reference. A port that may hold an integer
 * has two fields: the number, and the port that counts if the number is a ticket.
 */
final class ValueClass implements AgentCode {
  private final Actor actor;
  private final @Nullable Kind kind;
  private final FlowMembers flow;
  private final Layout.Nested place;
  private final List<Field> fields = new ArrayList<>();

  /** By the index of a field that is unboxed: the name of its port. */
  private final Map<Integer, String> boxes = new HashMap<>();

  private final List<MethodSpec> rules = new ArrayList<>();

  /** Without a {@code kind}, it serves all suspensions with as many ports as this one. */
  ValueClass(Actor actor, @Nullable Kind kind, FlowMembers flow, Layout layout) {
    this.actor = actor;
    this.kind = kind;
    this.flow = flow;
    List<Name> ports = actor.declaration().ports();
    place =
        layout.nested(
            kind == null ? "Suspension" + ports.size() : actor.name(),
            CodeSize.UNIT * (4 + ports.size()));
    Identifiers names = new Identifiers(List.of());
    if (kind == null) {
      fields.add(new Field(TypeName.INT, "tag"));
    }
    for (Attribute attribute : actor.declaration().attributes()) {
      fields.add(
          new Field(RuntimeTypes.of(attribute.type()), names.lower(attribute.name().text())));
    }
    for (int port = 0; port < ports.size(); port++) {
      String name = names.lower(kind == null ? "port" + (port + 1) : ports.get(port).text());
      if (actor.unboxes(port)) {
        boxes.put(fields.size(), names.lower(name + " box"));
      }
      fields.add(new Field(PORT, name));
    }
  }

  void addRule(MethodSpec rule) {
    rules.add(rule);
  }

  private boolean isSingleton() {
    return fields.isEmpty() && !actor.isSuspension();
  }

  /** The second field of an unboxed port. */
  String box(int field) {
    return Objects.requireNonNull(boxes.get(field));
  }

  @Override
  public ClassName name() {
    return place.name();
  }

  @Override
  public CodeBlock tag() {
    return CodeBlock.of("$T.TAG", name());
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public CodeBlock make(List<CodeBlock> arguments) {
    List<CodeBlock> all = new ArrayList<>(arguments);
    boxes.keySet().forEach(i -> all.set(i, flow.numbers().boxedField(arguments.get(i))));
    return construct(all);
  }

  /** A new agent, whose unboxed ports are each given as both their fields. */
  CodeBlock construct(List<CodeBlock> arguments) {
    return isSingleton()
        ? CodeBlock.of("$T.INSTANCE", name())
        : CodeBlock.of("new $T($L)", name(), Layout.commas(arguments));
  }

  @Override
  public List<CodeBlock> unpack(CodeBlock agent) {
    List<CodeBlock> values = new ArrayList<>();
    for (Field field : fields) {
      CodeBlock value = CodeBlock.of("$L.$L", agent, field.name());
      String box = boxes.get(values.size());
      values.add(
          box == null
              ? value
              : flow.numbers().call("box", value, CodeBlock.of("$L.$L", agent, box)));
    }
    return values;
  }

  @Override
  public void define(Members members, Changes changes) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name()).superclass(flow.overrides().superclass(actor));
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (kind == null) {
      type.addJavadoc("Holds any suspension with this many ports that has no class of its own.");
      constructor.addParameter(TypeName.INT, "tag").addStatement("super(tag)");
    } else {
      type.addJavadoc(Javadoc.quoting(kind.type()))
          .addField(AgentClass.constant(TypeName.INT, "TAG", CodeBlock.of("$L", kind.tag())));
      constructor.addStatement("super(TAG)");
    }
    if (isSingleton()) {
      type.addField(AgentClass.constant(name(), "INSTANCE", CodeBlock.of("new $T()", name())));
    }
    int first = kind == null ? 1 : 0;
    for (int i = first; i < fields.size(); i++) {
      Field field = fields.get(i);
      for (Field part :
          boxes.containsKey(i)
              ? List.of(new Field(TypeName.LONG, field.name()), new Field(PORT, box(i)))
              : List.of(field)) {
        type.addField(part.type(), part.name());
        constructor
            .addParameter(part.type(), part.name())
            .addStatement("this.$1L = $1L", part.name());
      }
    }
    type.addMethod(constructor.build()).addMethods(rules);
    List<CodeBlock> values = unpack(CodeBlock.of("this"));
    int firstPort = first + actor.declaration().attributes().size();
    if (firstPort > first) {
      type.addMethod(
          AgentClass.reader(
              "attributes",
              ClassName.OBJECT,
              AgentClass.array(ClassName.OBJECT, values.subList(first, firstPort))));
    }
    if (firstPort < values.size()) {
      type.addMethod(
          AgentClass.reader(
              "ports", PORT, AgentClass.array(PORT, values.subList(firstPort, values.size()))));
    }
    place.define(type);
  }
}
