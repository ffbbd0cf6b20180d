package inetc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.plan.Plan;
import inetc.runtime.Agent;
import inetc.runtime.AmbAgent;
import inetc.runtime.Arithmetic;
import inetc.runtime.Exports;
import inetc.runtime.Machine;
import inetc.runtime.Piece;
import inetc.runtime.Port;
import inetc.runtime.Program;
import inetc.runtime.ReductionException;
import inetc.runtime.Signature;
import inetc.runtime.StepTable;
import inetc.runtime.Tree;
import inetc.runtime.Wire;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that generated code uses without declaring them. */
final class RuntimeTypes {
  static final ClassName PORT = ClassName.get(Port.class);
  static final ClassName WIRE = ClassName.get(Wire.class);
  static final ClassName TREE = ClassName.get(Tree.class);

  /** The parameters with which every rule, net and switch begins. */
  static final List<ParameterSpec> CONTEXT =
      List.of(
          ParameterSpec.builder(Machine.class, "m").build(),
          ParameterSpec.builder(int.class, "depth").build());

  /** A generated class of one of these names would hide the type. */
  static final List<String> SIMPLE_NAMES =
      Stream.of(
              Agent.class,
              AmbAgent.class,
              Arithmetic.class,
              Machine.class,
              Piece.class,
              Port.class,
              Program.class,
              ReductionException.class,
              Signature.class,
              StepTable.class,
              Tree.class,
              Wire.class,
              IndexOutOfBoundsException.class,
              Math.class,
              CharSequence.class,
              Object.class,
              Override.class,
              String.class,
              System.class)
          .map(Class::getSimpleName)
          .toList();

  private RuntimeTypes() {}

  /** Those that no data type may be named after. Programs often have one called Tree. */
  static List<String> usedBy(Plan plan) {
    List<String> used = new ArrayList<>(SIMPLE_NAMES);
    if (!plan.hasTrees()) {
      used.remove(TREE.simpleName());
    }
    if (!plan.exports().isEmpty() || plan.isOpen()) {
      used.addAll(List.of("Evaluator", "Exports", "Limits", "MethodHandles", "SuppressWarnings"));
    }
    if (plan.data().stream().anyMatch(type -> type.form() == Exports.Form.TERM)) {
      used.add("Term");
    }
    return used;
  }

  /** The Java type of an attribute or, given null, of a port. */
  static TypeName of(@Nullable Type type) {
    if (type == null) {
      return PORT;
    }
    return switch (type) {
      case INT -> TypeName.LONG;
      case FLOAT -> TypeName.DOUBLE;
      case BOOL -> TypeName.BOOLEAN;
      case STRING -> ClassName.get(String.class);
      case TREE -> TREE;
      case OBJECT -> ClassName.OBJECT;
      default -> ClassName.get(CharSequence.class);
    };
  }
}
