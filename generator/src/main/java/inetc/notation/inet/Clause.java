package inetc.notation.inet;

import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Name;
import inetc.system.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it is written. Each attribute and port that it reaches has a <em>path</em>: {@code L}
 * or {@code R} for the agent of the pair, {@code .2} for a port, and {@code #0} for an attribute.
 *
 * @param right absent for {@code any}
 * @param any present if the right agent is any
 */
record Clause(
    Head left,
    @Nullable Head right,
    Rule.@Nullable Any any,
    List<Branch> branches,
    @Nullable Name group,
    Position at) {

  boolean isPlain() {
    return left.isPlain() && (right == null || right.isPlain());
  }

  /** For one that is plain. */
  Rule rule() {
    Rule.Partner partner = right == null ? Objects.requireNonNull(any) : right.pattern();
    return new Rule(left.pattern(), partner, branches).inGroup(group);
  }

  /** The names of its agents; an empty one stands for {@code any}. */
  List<String> pair() {
    return List.of(left.name().text(), right == null ? "" : right.name().text());
  }

  Clause mirrored() {
    return new Clause(Objects.requireNonNull(right), left, null, branches, group, at);
  }

  /** All that its heads have at each path: a {@link Head} or an {@link Expression}. */
  Map<String, Object> parts() {
    Map<String, Object> parts = new LinkedHashMap<>();
    collect("L", left, parts);
    if (right != null) {
      collect("R", right, parts);
    }
    return parts;
  }

  private static void collect(String path, Head head, Map<String, Object> parts) {
    parts.put(path, head);
    for (int i = 0; i < head.attributes().size(); i++) {
      parts.put(path + "#" + i, head.attributes().get(i));
    }
    for (int i = 0; i < head.ports().size(); i++) {
      collect(path + "." + i, head.ports().get(i), parts);
    }
  }
}
