package inetc.functional.matching;

import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to choose a clause while looking at each part of the subject at most once. */
public sealed interface Decision {
  /** The clause with this index is taken; {@code parts} is what each of its variables names. */
  record Take(int clause, Map<Variable, Variable> parts) implements Decision {}

  /** No clause matches. */
  record Failure() implements Decision {}

  /** Looks at the constructor of a part. {@code otherwise} is absent if no other can occur. */
  record ByTag(Variable part, List<Arm> arms, @Nullable Decision otherwise) implements Decision {}

  /** What follows for one constructor, whose fields become new parts. */
  record Arm(Variant variant, List<Variable> fields, Decision next) {}

  /** Compares a part, which is an attribute, with some literals of its type. */
  record ByValue(Variable part, Map<Object, Decision> arms, Decision otherwise)
      implements Decision {}

  /** The places where this tree ends. */
  default List<Decision> leaves() {
    List<Decision> leaves = new ArrayList<>();
    addLeaves(this, leaves);
    return leaves;
  }

  private static void addLeaves(Decision decision, List<Decision> leaves) {
    if (decision instanceof ByTag test) {
      test.arms().forEach(arm -> addLeaves(arm.next(), leaves));
      if (test.otherwise() != null) {
        addLeaves(test.otherwise(), leaves);
      }
    } else if (decision instanceof ByValue test) {
      test.arms().values().forEach(next -> addLeaves(next, leaves));
      addLeaves(test.otherwise(), leaves);
    } else {
      leaves.add(decision);
    }
  }
}
