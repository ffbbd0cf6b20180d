package inetc.compiler.emit;

import inetc.compiler.plan.CodeSize;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Cuts a sequence into runs that each fit in a method. */
final class Batches {
  private Batches() {}

  /** There is always at least one run, and an item too large to share a method gets its own. */
  static <T> List<List<T>> of(List<T> items, ToIntFunction<T> size) {
    List<List<T>> batches = new ArrayList<>();
    int start = 0;
    int total = 0;
    for (int i = 0; i < items.size(); i++) {
      int next = size.applyAsInt(items.get(i));
      if (i > start && total + next > CodeSize.METHOD) {
        batches.add(items.subList(start, i));
        start = i;
        total = 0;
      }
      total += next;
    }
    batches.add(items.subList(start, items.size()));
    return batches;
  }
}
