package inetc.compiler.emit;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How one kind of agent is represented in Java: the code that makes it and takes it apart. */
sealed interface AgentCode permits AgentClass, TaggedShape, ValueClass {
  /** A field of the class. */
  record Field(TypeName type, String name) {}

  /**
   * What happens to instances after their construction.
   *
   * @param gaps the indices of the fields that a loop fills later
   * @param recycled whether a consumed one may get new fields
   */
  record Changes(Set<Integer> gaps, boolean recycled) {
    static final Changes NONE = new Changes(Set.of(), false);

    Changes and(Changes more) {
      return new Changes(
          Stream.concat(gaps.stream(), more.gaps.stream()).collect(toSet()),
          recycled || more.recycled);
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

  /** Writes the declaration. */
  void define(Members members, Changes changes);

  default CodeBlock cast(CodeBlock port) {
    return CodeBlock.of("(($T) $L)", name(), port);
  }
}
