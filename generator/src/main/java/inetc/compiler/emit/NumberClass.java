package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.compiler.plan.CodeSize;
import inetc.runtime.Machine;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The generated class that converts between the forms of an integer; see {@link Slot.Form}. */
final class NumberClass {
  private final Layout.Nested place;
  private final TypeSpec.Builder type;

  NumberClass(Layout layout) {
    place = layout.nested("Ints", 40 * CodeSize.UNIT);
    type = TypeSpec.classBuilder(place.name());
  }

  CodeBlock call(String method, CodeBlock... arguments) {
    return CodeBlock.of("$T.$L($L)", place.name(), method, Layout.commas(List.of(arguments)));
  }

  /** The number of a field that holds a port. */
  CodeBlock boxed() {
    return CodeBlock.of("$T.BOXED", place.name());
  }

  /** Both fields for a port. */
  CodeBlock boxedField(CodeBlock port) {
    return CodeBlock.of("$L,$W$L", boxed(), port);
  }

  /** {@code agent} is the integer with its box. */
  void define(AgentCode agent) {
    ClassName box = agent.name();
    String field = agent.fields().get(0).name();
    CodeBlock ticket = CodeBlock.of("$T.isTicket(n)", Machine.class);
    CodeBlock boxed = agent.make(List.of(CodeBlock.of("n")));
    type.addJavadoc(
            "Unboxed integers. What is none yet travels as a ticket, and is stored as a port.")
        .addField(AgentClass.constant(TypeName.LONG, "BOXED", CodeBlock.of("-1L << 63")));
    add(TypeName.LONG, "of", "mn", CodeBlock.of("$L ? m.ticket($L) : n", ticket, boxed));
    add(
        TypeName.LONG,
        "unbox",
        "mp",
        CodeBlock.of(
            "port.resolve() instanceof $T box ? of(m, box.$L) : m.ticket(port)", box, field));
    add(TypeName.LONG, "unbox", "mnp", CodeBlock.of("$L ? unbox(m, port) : n", ticket));
    add(PORT, "box", "mn", CodeBlock.of("$L ? m.redeem(n) : $L", ticket, boxed));
    add(PORT, "box", "np", CodeBlock.of("$L ? port : $L", ticket, boxed));
    add(
        TypeName.LONG,
        "number",
        "p",
        CodeBlock.of("port instanceof $T box ? box.$L : BOXED", box, field));
    add(PORT, "rest", "p", CodeBlock.of("$T.isTicket(number(port)) ? port : null", Machine.class));
    add(PORT, "rest", "n", CodeBlock.of("$L ? $L : null", ticket, boxed));
    add(PORT, "rest", "mn", CodeBlock.of("$L ? m.redeem(n) : null", ticket));
    add(TypeName.BOOLEAN, "waits", "mn", CodeBlock.of("$L && waits(n, m.redeem(n))", ticket));
    add(
        TypeName.BOOLEAN,
        "waits",
        "np",
        CodeBlock.of("$L && !(port.resolve() instanceof $T)", ticket, box));
    add(TypeName.LONG, "value", "mn", CodeBlock.of("$L ? value(n, m.redeem(n)) : n", ticket));
    add(
        TypeName.LONG,
        "value",
        "np",
        CodeBlock.of("$L ? (($T) port.resolve()).$L : n", ticket, box, field));
    place.define(type);
  }

  /** {@code parameters} has a letter for each of machine, number and port that the method takes. */
  private void add(TypeName result, String name, String parameters, CodeBlock value) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC).returns(result);
    if (parameters.contains("m")) {
      method.addParameter(Machine.class, "m");
    }
    if (parameters.contains("n")) {
      method.addParameter(TypeName.LONG, "n");
    }
    if (parameters.contains("p")) {
      method.addParameter(PORT, "port");
    }
    type.addMethod(method.addStatement("return $L", value).build());
  }
}
