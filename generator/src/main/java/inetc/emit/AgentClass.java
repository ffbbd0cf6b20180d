package inetc.emit;

import static inetc.emit.Layout.commas;
import static inetc.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.plan.CodeSize;
import inetc.plan.Kind;
import inetc.runtime.Agent;
import inetc.runtime.AmbAgent;
import inetc.system.Attribute;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** An agent with a class of its own, or the class of a shape. */
final class AgentClass implements AgentCode {

  private final Kind kind;
  private final Layout.Nested place;
  private final int attributeCount;

  private final List<Field> fields = new ArrayList<>();

  AgentClass(Kind kind, Layout layout) {
    this.kind = kind;
    this.place = layout.nested(kind.name(), size(kind));
    this.attributeCount = kind.type().attributes().size();
    Identifiers names = new Identifiers(kind.isWide() ? List.of("ports") : List.of());
    for (Attribute attribute : kind.type().attributes()) {
      fields.add(
          new Field(RuntimeTypes.of(attribute.type()), names.lower(attribute.name().text())));
    }
    List<Name> ports = kind.isWide() ? List.of() : kind.type().ports();
    ports.stream()
        .skip(kind.type().amb() ? 1 : 0)
        .forEach(port -> fields.add(new Field(PORT, names.lower(port.text()))));
  }

  /** What the class adds to the one that it is nested in, in the units of {@link CodeSize}. */
  static int size(Kind kind) {
    return CodeSize.UNIT * (4 + kind.fieldCount());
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
    return kind.fieldCount() == 0
        ? CodeBlock.of("$T.INSTANCE", name())
        : CodeBlock.of("new $T($L)", name(), commas(arguments));
  }

  @Override
  public List<CodeBlock> unpack(CodeBlock agent) {
    List<CodeBlock> arguments = new ArrayList<>();
    fields.forEach(field -> arguments.add(CodeBlock.of("$L.$L", agent, field.name())));
    if (kind.isShape()) {
      arguments.set(0, CodeBlock.of("$L.tag()", agent));
    } else if (kind.isWide()) {
      arguments.add(agent);
    } else if (kind.type().amb()) {
      arguments.add(CodeBlock.of("$L.fire()", agent));
    }
    return arguments;
  }

  @Override
  public void define(Set<Integer> gaps) {
    if (kind.isShape()) {
      defineShape();
      return;
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name())
            .addJavadoc(Javadoc.quoting(kind.type()))
            .superclass(kind.type().amb() ? AmbAgent.class : Agent.class)
            .addField(constant(TypeName.INT, "TAG", CodeBlock.of("$L", kind.tag())));
    if (kind.fieldCount() == 0) {
      type.addField(constant(name(), "INSTANCE", CodeBlock.of("new $T()", name())));
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addStatement("super(TAG)");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      FieldSpec.Builder spec = FieldSpec.builder(field.type(), field.name());
      boolean changes = gaps.contains(i) || (kind.type().amb() && i >= attributeCount);
      type.addField((changes ? spec : spec.addModifiers(Modifier.FINAL)).build());
      constructor.addParameter(field.type(), field.name());
      constructor.addStatement("this.$1L = $1L", field.name());
    }
    type.addMethod(constructor.build());
    if (kind.type().amb()) {
      type.addMethod(fire());
    }
    addReaders(type);
    place.define(type);
  }

  /** The first field is the tag, which the superclass holds. Any port may be some agent's gap. */
  private void defineShape() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name())
            .addJavadoc("Holds any agent with this many ports that has no class of its own.")
            .superclass(Agent.class);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(TypeName.LONG, "tag")
            .addStatement("super((int) tag)");
    for (Field port : portFields()) {
      type.addField(PORT, port.name());
      constructor.addParameter(PORT, port.name()).addStatement("this.$1L = $1L", port.name());
    }
    place.define(
        type.addMethod(constructor.build())
            .addMethod(reader("ports", PORT, array(PORT, portFields()))));
  }

  private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  private List<Field> portFields() {
    return fields.subList(attributeCount, fields.size());
  }

  /** The object lives on as a wire, and must not keep its old ports alive. */
  private MethodSpec fire() {
    MethodSpec.Builder fire = MethodSpec.methodBuilder("fire").returns(PORT);
    portFields().forEach(port -> fire.addStatement("$L = null", port.name()));
    return fire.addStatement("return becomeWire()").build();
  }

  private void addReaders(TypeSpec.Builder type) {
    if (attributeCount > 0) {
      TypeName object = ClassName.get(Object.class);
      type.addMethod(
          reader("attributes", object, array(object, fields.subList(0, attributeCount))));
    }
    if (kind.isWide()) {
      type.addField(
          FieldSpec.builder(ArrayTypeName.of(PORT), "ports", Modifier.FINAL)
              .initializer("new $T[$L]", PORT, kind.type().ports().size())
              .build());
      type.addMethod(reader("ports", PORT, CodeBlock.of("ports")));
    } else if (!portFields().isEmpty()) {
      type.addMethod(reader("ports", PORT, array(PORT, portFields())));
    }
  }

  private static CodeBlock array(TypeName element, List<Field> fields) {
    List<CodeBlock> names = fields.stream().map(f -> CodeBlock.of("$L", f.name())).toList();
    return CodeBlock.of("new $T[] {$L}", element, commas(names));
  }

  private static MethodSpec reader(String name, TypeName element, CodeBlock value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(ArrayTypeName.of(element))
        .addStatement("return $L", value)
        .build();
  }
}
