package inetc.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;

/** How one kind of agent is represented in Java: the code that makes it and takes it apart. */
sealed interface AgentCode permits AgentClass, TaggedShape {
  /** A field of the class. */
  record Field(TypeName type, String name) {
    private CodeBlock zero() {
      return CodeBlock.of(
          type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null");
    }
  }

  ClassName name();

  /** A constant expression. */
  CodeBlock tag();

  /** What {@link #make} takes: attributes, then the ports that have a field each. */
  List<Field> fields();

  CodeBlock make(List<CodeBlock> arguments);

  /** The arguments with which a rule receives this agent, which is thereby consumed. */
  List<CodeBlock> unpack(CodeBlock agent);

  /** Writes the declaration; {@code gaps} index the fields that a loop fills after construction. */
  void define(Set<Integer> gaps);

  /** An instance that serves only to hold one field. */
  default CodeBlock blank() {
    return make(fields().stream().map(Field::zero).toList());
  }

  default CodeBlock cast(CodeBlock port) {
    return CodeBlock.of("(($T) $L)", name(), port);
  }
}
