package inetc.runtime;

import java.util.Arrays;
import java.util.List;

/** Active pairs that wait for their turn, two entries each. */
final class WorkStack {
  private @Nullable Port[] entries = new Port[8];
  private int size;

  int size() {
    return size;
  }

  List<Port> entries() {
    return Arrays.asList(Arrays.copyOf(entries, size));
  }

  void push(Port first, Port second) {
    if (size == entries.length) {
      if (size > Integer.MAX_VALUE / 2) {
        throw new OutOfMemoryError("work stack");
      }
      entries = Arrays.copyOf(entries, size * 2);
    }
    entries[size] = second;
    entries[size + 1] = first;
    size += 2;
  }

  /** Takes one half of the top pair: its first port, and on the next call its second. */
  Port pop() {
    Port port = entries[--size];
    entries[size] = null;
    return port;
  }

  /**
   * Takes out every other pair but the top one; null if there is none. The oldest pairs stand for
   * far more work than the newest, so this is fairer than a cut in the middle.
   */
  @Nullable
  WorkStack split() {
    if (size <= 2) {
      return null;
    }
    WorkStack half = new WorkStack();
    int kept = 0;
    for (int i = 0; i < size; i += 2) {
      if (i % 4 == 0 && i < size - 2) {
        half.push(entries[i + 1], entries[i]);
      } else {
        entries[kept++] = entries[i];
        entries[kept++] = entries[i + 1];
      }
    }
    Arrays.fill(entries, kept, size, null);
    size = kept;
    return half;
  }

  /** Reverses the order of the pairs pushed since the stack had the size {@code base}. */
  void reverseFrom(int base) {
    for (int low = base, high = size - 2; low < high; low += 2, high -= 2) {
      swap(low, high);
      swap(low + 1, high + 1);
    }
  }

  private void swap(int i, int j) {
    Port port = entries[i];
    entries[i] = entries[j];
    entries[j] = port;
  }
}
