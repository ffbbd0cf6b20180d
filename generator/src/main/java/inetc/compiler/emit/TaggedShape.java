package inetc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;

/** An agent that is only a tag, and whose instances are those of its shape's class. */
final class TaggedShape implements AgentCode {
  private final Kind kind;
  private final AgentCode shape;
  private final Layout.Constant tag;

  TaggedShape(Kind kind, AgentCode shape, Layout layout) {
    this.kind = kind;
    this.shape = shape;
    this.tag = layout.constant(kind.name(), CodeSize.UNIT);
  }

  @Override
  public ClassName name() {
    return shape.name();
  }

  @Override
  public CodeBlock tag() {
    return tag.reference();
  }

  @Override
  public List<Field> fields() {
    return withoutTag(shape.fields());
  }

  @Override
  public CodeBlock make(List<CodeBlock> arguments) {
    return shape.make(Stream.concat(Stream.of(tag()), arguments.stream()).toList());
  }

  @Override
  public List<CodeBlock> unpack(CodeBlock agent) {
    return withoutTag(shape.unpack(agent));
  }

  @Override
  public void define(Members members, Changes changes) {
    tag.define(kind.tag(), Javadoc.quoting(kind.type()));
  }

  private static <T> List<T> withoutTag(List<T> fields) {
    return fields.subList(1, fields.size());
  }
}
