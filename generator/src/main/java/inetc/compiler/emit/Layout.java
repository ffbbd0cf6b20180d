package inetc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import inetc.compiler.plan.CodeSize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Names generated methods and classes, and decides where they go. A small system is one class. A
 * large one would overflow a class's 65,535 constants, so it is spread over further top-level
 * classes in the same file, which the JVM also loads only when they are needed.
 */
final class Layout {
  /** Estimated bytes of code in a lone class, where ten bytes take at most three constants. */
  static final int LONE_CLASS_SIZE = 200_000;

  /** The same for one class of several, where each call of another's method takes more. */
  private static final int PART_SIZE = 60_000;

  /** Methods that the main class has in any case. */
  static final List<String> INHERITED =
      List.of(
          "main",
          "describe",
          "describeExports",
          "start",
          "interact",
          "evaluate",
          "execute",
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** A static method that has a name and a place, and gets its body later. */
  final class Method {
    private final Part part;
    private final String name;

    private Method(Part part, String name) {
      this.part = part;
      this.name = name;
    }

    String name() {
      return name;
    }

    CodeBlock call(List<CodeBlock> arguments) {
      return split
          ? CodeBlock.of("$T.$L($L)", part.name, name, commas(arguments))
          : CodeBlock.of("$L($L)", name, commas(arguments));
    }

    /** For a nested class, whose own methods may hide this one. */
    CodeBlock qualifiedCall(List<CodeBlock> arguments) {
      return CodeBlock.of("$T.$L($L)", part.name, name, commas(arguments));
    }

    MethodSpec.Builder builder() {
      MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
      return split ? method : method.addModifiers(Modifier.PRIVATE);
    }

    void define(MethodSpec.Builder method) {
      part.type.addMethod(method.build());
    }
  }

  /** A nested class that has a name and a place, and gets its body later. */
  static final class Nested {
    private final Part part;
    private final ClassName name;

    private Nested(Part part, String name) {
      this.part = part;
      this.name = part.name.nestedClass(name);
    }

    ClassName name() {
      return name;
    }

    void defineRecord(TypeSpec.Builder type) {
      part.type.addType(type.build());
    }

    void define(TypeSpec.Builder type) {
      part.type.addType(type.addModifiers(Modifier.STATIC, Modifier.FINAL).build());
    }
  }

  /** An {@code int} constant that has a name and a place, and gets its value later. */
  static final class Constant {
    private final Part part;
    private final String name;

    private Constant(Part part, String name) {
      this.part = part;
      this.name = name;
    }

    CodeBlock reference() {
      return CodeBlock.of("$T.$L", part.name, name);
    }

    void define(int value, CodeBlock javadoc) {
      part.type.addField(
          FieldSpec.builder(int.class, name, Modifier.STATIC, Modifier.FINAL)
              .addJavadoc(javadoc)
              .initializer("$L", value)
              .build());
    }
  }

  private static final class Part {
    final ClassName name;
    final TypeSpec.Builder type;
    int size;

    Part(ClassName name) {
      this.name = name;
      this.type = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
    }
  }

  private final Part main;
  private final boolean split;
  private final List<Part> parts = new ArrayList<>();
  private final Identifiers methods = new Identifiers(INHERITED);
  private final Identifiers classes;
  private final Map<List<?>, Method> helpers = new HashMap<>();

  /** {@code used} are the types that its code uses without declaring them. */
  Layout(ClassName mainClass, boolean split, List<String> used) {
    this.main = new Part(mainClass);
    this.split = split;
    List<String> reserved = new ArrayList<>(used);
    reserved.addAll(List.of(mainClass.simpleName(), "TAG", "INSTANCE", "SMALL", "UNLIMITED"));
    this.classes = new Identifiers(reserved);
  }

  static CodeBlock commas(List<CodeBlock> items) {
    return CodeBlock.join(items, ",$W");
  }

  /** Without the end of a line, JavaPoet would drop what follows the last place to wrap. */
  static String text(CodeBlock code) {
    return CodeBlock.of("$L\n", code).toString().strip();
  }

  static List<CodeBlock> names(List<ParameterSpec> variables) {
    return variables.stream().map(variable -> CodeBlock.of("$N", variable)).toList();
  }

  String mainName() {
    return main.name.simpleName();
  }

  TypeSpec.Builder mainClass() {
    return main.type;
  }

  Method method(String hint, int size) {
    return new Method(place(size), methods.lower(hint));
  }

  /** A small method that is written when it is first asked for by its key. */
  Method helper(List<?> key, String hint, Consumer<MethodSpec.Builder> body) {
    Method method = helpers.get(key);
    if (method == null) {
      method = method(hint, 20 * CodeSize.UNIT);
      helpers.put(key, method);
      MethodSpec.Builder builder = method.builder();
      body.accept(builder);
      method.define(builder);
    }
    return method;
  }

  Nested nested(String hint, int size) {
    return new Nested(place(size), classes.upper(hint));
  }

  /** Names a class for the caller to nest in the main one. */
  ClassName publicClass(String hint) {
    return main.name.nestedClass(classes.upper(hint));
  }

  /** Keeps later classes from having these names. */
  void reserve(List<String> names) {
    names.forEach(classes::take);
  }

  Constant constant(String hint, int size) {
    return new Constant(place(size), classes.upper(hint));
  }

  private Part place(int size) {
    if (!split) {
      return main;
    }
    if (parts.isEmpty() || parts.get(parts.size() - 1).size + size > PART_SIZE) {
      // No name from Identifiers has letters after an underscore, so no nested class hides a part.
      String name = main.name.simpleName() + "_Part" + (parts.size() + 1);
      parts.add(new Part(main.name.peerClass(name)));
    }
    Part last = parts.get(parts.size() - 1);
    last.size += size;
    return last;
  }

  /** The finished top-level classes, the main one first. */
  List<TypeSpec> classes() {
    return Stream.concat(Stream.of(main), parts.stream()).map(part -> part.type.build()).toList();
  }
}
