package inetc.functional.core;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the top-level definitions that a term needs, directly or not. */
public final class Dependencies {
  private final Map<Variable, Integer> groupOf = new HashMap<>();
  private final List<List<Integer>> used;

  public Dependencies(Program program) {
    List<Group> groups = program.groups();
    for (int i = 0; i < groups.size(); i++) {
      for (Definition member : groups.get(i).members()) {
        groupOf.put(member.variable(), i);
      }
    }
    used =
        groups.stream()
            .map(group -> direct(group.members().stream().map(Definition::value)))
            .toList();
  }

  /** The indices of their groups in the program. */
  public BitSet of(Expr term) {
    BitSet needed = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(direct(Stream.of(term)));
    while (!pending.isEmpty()) {
      int group = pending.pop();
      if (!needed.get(group)) {
        needed.set(group);
        used.get(group).forEach(pending::push);
      }
    }
    return needed;
  }

  private List<Integer> direct(Stream<Expr> terms) {
    return terms.flatMap(Expr::uses).map(groupOf::get).filter(Objects::nonNull).distinct().toList();
  }
}
