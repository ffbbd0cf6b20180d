package inetc.compiler.emit;

import static inetc.compiler.emit.Layout.commas;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import inetc.runtime.Evaluator;
import inetc.runtime.Exports;
import inetc.runtime.Limits;
import inetc.system.Export;
import inetc.system.PortType.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes a static method for each export, and the class {@code Calls} that has them with options.
 */
final class TypedMethods {
  private final Members members;
  private final ClassName main;
  private final ClassName calls;
  private final Identifiers names;

  private TypedMethods(Members members, ClassName main) {
    this.members = members;
    this.main = main;
    this.calls = members.calls();
    List<String> reserved = new ArrayList<>(Layout.INHERITED);
    reserved.addAll(List.of("with", "call", "statistics"));
    this.names = new Identifiers(reserved);
  }

  static void define(Members members, ClassName main) {
    // A definition called run keeps its name.
    List<Export> typed =
        members.plan().exports().stream()
            .map(Export::heading)
            .filter(export -> !export.result().isUnknown())
            .sorted(Comparator.comparing(export -> export.name() == null))
            .toList();
    if (!typed.isEmpty()) {
      new TypedMethods(members, main).define(typed);
    }
  }

  private void define(List<Export> exports) {
    TypeSpec.Builder program = members.layout().mainClass();
    // Constructing it checks the runtime's version before any other class of the runtime is needed.
    program.addField(
        FieldSpec.builder(main, "PROGRAM", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("new $T()", main)
            .build());
    TypeSpec.Builder instance =
        TypeSpec.classBuilder(calls)
            .addJavadoc("The same methods under limits, with the statistics of their calls.")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(Evaluator.class)
            .addField(
                FieldSpec.builder(
                        calls, "UNLIMITED", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T($T.none())", calls, Limits.class)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Limits.class, "limits")
                    .addStatement("super(PROGRAM, limits)")
                    .build());
    for (Export export : exports) {
      MethodSpec heading = heading(export);
      CodeBlock arguments = commas(Layout.names(heading.parameters()));
      program.addMethod(
          heading.toBuilder()
              .addModifiers(Modifier.STATIC)
              .addStatement("return $T.UNLIMITED.$N($L)", calls, heading, arguments)
              .build());
      instance.addMethod(call(export, heading, arguments));
    }
    program
        .addMethod(
            MethodSpec.methodBuilder("with")
                .addJavadoc("The same methods, with these limits on each call.")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(calls)
                .addParameter(Limits.class, "limits")
                .addStatement("return new $T(limits)", calls)
                .build())
        .addType(instance.build());
  }

  private MethodSpec heading(Export export) {
    JavaTypes types = members.types();
    Map<String, TypeName> variables =
        types.variables(
            export.sorts().flatMap(Sort::parts).filter(Sort::isVariable).map(Sort::name));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(names.lower(export.name() == null ? "run" : export.name().text()))
            .addJavadoc(
                export.doc().isEmpty() ? Javadoc.quoting(export) : Javadoc.prose(export.doc()))
            .addModifiers(Modifier.PUBLIC)
            .addTypeVariables(JavaTypes.declared(variables))
            .returns(types.of(export.result(), variables));
    Identifiers parameters = new Identifiers(List.of());
    for (Export.Parameter parameter : export.parameters()) {
      TypeName type = types.of(parameter.sort(), variables);
      if (export.variadic() && types.item(parameter.sort(), variables).equals(ClassName.OBJECT)) {
        type = ArrayTypeName.of(Object.class);
        method.varargs();
      }
      method.addParameter(type, parameters.lower(parameter.name().text()));
    }
    return method.build();
  }

  private static MethodSpec call(Export export, MethodSpec heading, CodeBlock arguments) {
    MethodSpec.Builder method = heading.toBuilder();
    TypeName result = heading.returnType();
    if (result instanceof TypeVariableName || !(result.box() instanceof ClassName)) {
      HostSteps.unchecked(method);
    }
    CodeBlock name =
        export.name() == null
            ? CodeBlock.of("$T.MAIN", Exports.class)
            : CodeBlock.of("$S", export.name().text());
    CodeBlock all = heading.parameters().isEmpty() ? name : CodeBlock.of("$L, $L", name, arguments);
    if (export.variadic() && !heading.varargs()) {
      all = CodeBlock.of("$L.toArray()", all);
    }
    return (result.equals(ClassName.OBJECT)
            ? method.addStatement("return call($L)", all)
            : method.addStatement("return ($T) call($L)", result, all))
        .build();
  }
}
