package inetc.functional.translation;

import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.translation.RuleHead.Field;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;

/** Writes the rules by which Read evaluates a result fully, and leaves only data in it. */
final class ReadBack {
  private final Translation translation;
  private final Position at;

  private ReadBack(Translation translation) {
    this.translation = translation;
    this.at = translation.assembly().at;
  }

  static void write(Translation translation) {
    ReadBack rules = new ReadBack(translation);
    for (Tag tag : translation.constructors().declared()) {
      if (translation.language() == Language.BNL && (tag.equals(Tag.ZERO) || tag.equals(Tag.SUC))) {
        rules.natural(tag);
      } else if (!tag.equals(Tag.RULES)) {
        rules.constructor(tag);
      }
    }
    if (translation.suspensions().anyClosure()) {
      RuleHead head = translation.newRule();
      head.left("Read", 1, List.of());
      head.any();
      head.add(draft -> draft.agent("Function"));
    }
  }

  private void constructor(Tag tag) {
    RuleHead head = translation.newRule();
    head.left("Read", 1, List.of());
    Known.Parts parts = translation.constructors().meet(head, tag);
    head.add(
        draft -> {
          List<Known> read = new ArrayList<>();
          for (Known field : parts.fields) {
            read.add(
                field instanceof Known.Port port ? meet(draft.agent("Read"), port, draft) : field);
          }
          return new Drafter(translation, draft).build(tag, read);
        });
  }

  /** {@code Count{n}} has passed n successors. */
  private void natural(Tag tag) {
    RuleHead head = translation.newRule();
    Known count = head.left("Count", 1, List.of(new Field("n", true))).get(0);
    Expression n = ((Known.Atom) count).expression;
    List<Known> fields = translation.constructors().meet(head, tag).fields;
    head.add(
        draft -> {
          if (fields.isEmpty()) {
            return new Term.Node("Int", List.of(n), List.of(), at);
          }
          List<Expression> sum = List.of(n, new Expression.Literal(1L, at));
          Expression more = new Expression.Operation(Operator.ADD, sum, at);
          Term.Node next = new Term.Node("Count", List.of(more), List.of(), at);
          return draft.use(meet(next, (Known.Port) fields.get(0), draft), false);
        });
  }

  private Known.Port meet(Term.Node reader, Known.Port field, Draft draft) {
    Known.Port value = translation.strategy().isLazy() ? draft.force(field, true) : field;
    return draft.call(reader, draft.use(value, true));
  }
}
