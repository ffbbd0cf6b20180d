package inetc.compiler.emit;

import static inetc.compiler.emit.Layout.commas;
import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.compiler.optimise.Unboxed;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Level;
import inetc.compiler.plan.Plan;
import inetc.runtime.Agent;
import inetc.runtime.AmbAgent;
import inetc.system.Attribute;
import inetc.system.Name;
import inetc.system.Type;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** An agent with a class of its own, or the class of a shape. */
final class AgentClass implements AgentCode {

  /** The integers from 0 up to this have one box each, made in advance. */
  private static final int CACHED = 1024;

  private final Kind kind;
  private final boolean cached;
  private final Layout.Nested place;
  private final int attributeCount;

  private final List<Field> fields = new ArrayList<>();

  AgentClass(Kind kind, Layout layout, Plan plan) {
    this.cached =
        plan.level() == Level.FULL
            && !kind.isShape()
            && !kind.isOwner()
            && Unboxed.isBox(kind.type())
            && kind.type().attributes().get(0).type() == Type.INT;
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
    if (cached) {
      return CodeBlock.of("$T.of($L)", name(), arguments.get(0));
    }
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
  public void define(Members members, Changes changes) {
    if (kind.isShape()) {
      defineShape();
      return;
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name())
            .addJavadoc(members.quoting(kind.type()))
            .superclass(kind.type().amb() ? AmbAgent.class : Agent.class)
            .addField(constant(TypeName.INT, "TAG", CodeBlock.of("$L", kind.tag())));
    if (kind.fieldCount() == 0) {
      type.addField(constant(name(), "INSTANCE", CodeBlock.of("new $T()", name())));
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addStatement("super(TAG)");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      FieldSpec.Builder spec = FieldSpec.builder(field.type(), field.name());
      boolean changing =
          changes.recycled()
              || changes.gaps().contains(i)
              || (kind.type().amb() && i >= attributeCount);
      type.addField((changing ? spec : spec.addModifiers(Modifier.FINAL)).build());
      constructor.addParameter(field.type(), field.name());
      constructor.addStatement("this.$1L = $1L", field.name());
    }
    type.addMethod(constructor.build());
    if (kind.type().amb()) {
      type.addMethod(fire());
    }
    if (changes.recycled()) {
      type.addMethod(reuse());
    }
    if (cached) {
      addCache(type);
    }
    addReaders(type, members);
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
            .addMethod(reader("ports", PORT, array(PORT, names(portFields())))));
  }

  static FieldSpec constant(TypeName type, String name, CodeBlock value) {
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

  private MethodSpec reuse() {
    String spent = new Identifiers(fields.stream().map(Field::name).toList()).lower("spent");
    MethodSpec.Builder reuse =
        MethodSpec.methodBuilder("reuse")
            .addJavadoc("Makes an agent out of one that has been consumed, if there is one.")
            .addModifiers(Modifier.STATIC)
            .returns(name())
            .addParameter(name(), spent)
            .beginControlFlow("if ($L == null)", spent)
            .addStatement("return $L", make(names(fields)))
            .endControlFlow();
    for (Field field : fields) {
      reuse.addParameter(field.type(), field.name());
      reuse.addStatement("$1L.$2L = $2L", spent, field.name());
    }
    return reuse.addStatement("return $L", spent).build();
  }

  private void addCache(TypeSpec.Builder type) {
    type.addField(
            constant(ArrayTypeName.of(name()), "SMALL", CodeBlock.of("new $T[$L]", name(), CACHED)))
        .addStaticBlock(
            CodeBlock.builder()
                .beginControlFlow("for (int i = 0; i < SMALL.length; i++)")
                .addStatement("SMALL[i] = new $T(i)", name())
                .endControlFlow()
                .build())
        .addMethod(
            MethodSpec.methodBuilder("of")
                .addModifiers(Modifier.STATIC)
                .returns(name())
                .addParameter(TypeName.LONG, "n")
                .addStatement(
                    "return n >= 0 && n < $L ? SMALL[(int) n] : new $T(n)", CACHED, name())
                .build());
  }

  /** An unboxed agent shows itself as the one that it stands for, with its boxes. */
  private void addReaders(TypeSpec.Builder type, Members members) {
    List<CodeBlock> attributes = names(fields.subList(0, attributeCount));
    List<CodeBlock> ports = names(portFields());
    Unboxed unboxed = members.plan().unboxed(kind);
    if (unboxed != null) {
      int own = unboxed.base().attributes().size();
      unboxed
          .boxes()
          .forEach(
              (port, box) ->
                  ports.add(
                      port,
                      members
                          .agent(members.plan().table().kind(box))
                          .make(List.of(attributes.remove(own)))));
    }
    if (!attributes.isEmpty()) {
      TypeName object = ClassName.get(Object.class);
      type.addMethod(reader("attributes", object, array(object, attributes)));
    }
    if (kind.isWide()) {
      type.addField(
          FieldSpec.builder(ArrayTypeName.of(PORT), "ports", Modifier.FINAL)
              .initializer("new $T[$L]", PORT, kind.type().ports().size())
              .build());
      type.addMethod(reader("ports", PORT, CodeBlock.of("ports")));
    } else if (!ports.isEmpty()) {
      type.addMethod(reader("ports", PORT, array(PORT, ports)));
    }
  }

  private static List<CodeBlock> names(List<Field> fields) {
    return new ArrayList<>(fields.stream().map(field -> CodeBlock.of("$L", field.name())).toList());
  }

  static CodeBlock array(TypeName element, List<CodeBlock> items) {
    return CodeBlock.of("new $T[] {$L}", element, commas(items));
  }

  static MethodSpec reader(String name, TypeName element, CodeBlock value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(ArrayTypeName.of(element))
        .addStatement("return $L", value)
        .build();
  }
}
