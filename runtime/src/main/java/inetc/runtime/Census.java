package inetc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Keeps one net within a limit on memory. Once enough has been allocated that the net could be too
 * large, its machines unwind and stop, and the last of them adds up what the net still holds.
 */
final class Census {
  /** An integer on a port takes from nothing, if it is unboxed, to 24 bytes. */
  private static final int BOX_BYTES = 12;

  private final long limit;
  private final List<Machine> busy = new ArrayList<>();
  private int stopped;
  private volatile boolean due;

  /** What may still be allocated before the next count. */
  private long allowance;

  /** The batches that must pass before it, so that other threads' garbage cannot force counts. */
  private long batches;

  private long heap = heapInUse();

  /** Whether so much of the net is shared that only a count of distinct objects can fit. */
  private boolean shared;

  /** The bytes of the Java values that have been made for a result. */
  long made;

  /** A race's own bound on a rival need not be. */
  boolean exact = true;

  Census(long limit) {
    this.limit = limit;
    this.allowance = limit;
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Asked before each batch of interactions: whether to unwind, and then {@link #stop}. */
  synchronized boolean isDue() {
    long now = heapInUse();
    allowance -= Math.max(now - heap, Meter.BATCH);
    heap = now;
    if (--batches < 0 && allowance < 0) {
      due = true;
    }
    return due;
  }

  synchronized void enter(Machine machine) {
    // A larger stack would hold data that no count sees, and spill it all at once.
    machine.pinned |= exact;
    busy.add(machine);
  }

  synchronized void leave(Machine machine) {
    busy.remove(machine);
    notifyAll();
  }

  /** Takes part in a count, if one is due. All that the machine holds is on its work stack. */
  void stop(Machine machine) {
    if (due) {
      machine.settle();
      synchronized (this) {
        stopped++;
        try {
          while (due && stopped < busy.size()) {
            Meter.await(this);
          }
          if (due) {
            count();
          }
        } finally {
          stopped--;
          notifyAll();
        }
      }
    }
  }

  private void count() {
    // To count a shared part each time that it is reached is quicker, and needs no table.
    long live = shared ? Long.MAX_VALUE : bytes(null);
    if (live > limit) {
      live = bytes(new Object[(int) Math.min(1 << 30, Math.min(limit, heapInUse()) / 16 + 64)]);
      shared = live < limit / 8;
    }
    if (live > limit) {
      throw LimitException.atMemory(limit);
    }
    allowance = Math.max(limit - live, limit / 4);
    batches = live / 1024 / Meter.BATCH;
    heap = heapInUse();
    due = false;
  }

  /** The size of the net with 4-byte references, or any figure above the limit. */
  private long bytes(@Nullable Object @Nullable [] seen) {
    Deque<Object> pending = new ArrayDeque<>();
    for (Machine machine : busy) {
      pending.addAll(machine.roots());
    }
    long bytes = made + 8L * pending.size();
    while (bytes <= limit && !pending.isEmpty()) {
      Object next = pending.pop();
      // A task that has been merged into an older future is a wire, and may still hold its call.
      if (next instanceof Future future && future.tag <= Wire.TAG) {
        @Nullable Object[] held = future.pending();
        bytes += isNew(future, seen) ? 32 + 6L * held.length + push(held, pending) : 0;
      } else if (next instanceof Port port) {
        Port[] ports = port.tag == Wire.TAG ? new Port[] {((Wire) port).target} : port.ports();
        Object[] attributes = port.tag == Wire.TAG ? new Object[0] : port.attributes();
        if (ports.length == 0) {
          bytes += BOX_BYTES * attributes.length + push(attributes, pending);
        } else if (isNew(port, seen)) {
          bytes += (23 + 4 * ports.length + 8 * attributes.length) & -8;
          bytes += push(attributes, pending) + push(ports, pending);
        }
      } else if (isNew(next, seen)) {
        bytes +=
            next instanceof Tree.Node node
                ? 48 + 4L * node.children.length + push(node.children, pending)
                : next instanceof Tree.Pair pair
                    ? 24 + push(new Object[] {pair.first, pair.second}, pending)
                    : 40L + ((CharSequence) next).length();
      }
    }
    return bytes;
  }

  /** Returns the bytes of the leaves of trees, which are not pushed. */
  private static int push(@Nullable Object[] parts, Deque<Object> pending) {
    int leaves = 0;
    for (int i = parts.length - 1; i >= 0; i--) {
      Object part = parts[i];
      if (part instanceof Tree.Leaf || part instanceof Tree.Symbol) {
        leaves += 16;
      } else if (part instanceof Port || part instanceof Tree || part instanceof CharSequence) {
        pending.push(part);
      }
    }
    return leaves;
  }

  /** An object that is entered takes 24 bytes or more, so the table is never over 2/3 full. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isNew(Object part, @Nullable Object @Nullable [] seen) {
    if (seen != null) {
      int slot = (System.identityHashCode(part) & Integer.MAX_VALUE) % seen.length;
      for (; seen[slot] != null; slot = (slot + 1) % seen.length) {
        if (seen[slot] == part) {
          return false;
        }
      }
      seen[slot] = part;
    }
    return true;
  }
}
