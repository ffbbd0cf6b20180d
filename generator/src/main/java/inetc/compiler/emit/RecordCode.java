package inetc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import inetc.runtime.Composite;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the record of one constructor. */
final class RecordCode {
  private RecordCode() {}

  /** One that may hold others gets methods that need no stack, in place of Java's own. */
  static TypeSpec.Builder of(ClassName name, List<ParameterSpec> components) {
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .recordConstructor(MethodSpec.constructorBuilder().addParameters(components).build());
    if (components.stream().map(ParameterSpec::type).allMatch(RecordCode::isFlat)) {
      return record;
    }
    MethodSpec.Builder parts =
        override("addComponentsTo", TypeName.VOID)
            .addParameter(ParameterizedTypeName.get(List.class, Object.class), "all");
    components.forEach(component -> parts.addStatement("all.add(this.$N)", component));
    return record
        .addSuperinterface(Composite.class)
        .addMethod(parts.build())
        .addMethod(
            override("equals", TypeName.BOOLEAN)
                .addParameter(Object.class, "other")
                .addStatement("return $T.equal(this, other)", Composite.class)
                .build())
        .addMethod(
            override("hashCode", TypeName.INT)
                .addStatement("return $T.hash(this)", Composite.class)
                .build())
        .addMethod(
            override("toString", ClassName.get(String.class))
                .addStatement("return $T.text(this)", Composite.class)
                .build());
  }

  private static boolean isFlat(TypeName type) {
    return type.isPrimitive() || type.equals(ClassName.get(String.class));
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
