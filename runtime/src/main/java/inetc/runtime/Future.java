package inetc.runtime;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;

/**
 * A value that is computed once, for any number of readers, in a system that shares by reference.
 * While it is pending, its target is the list of the calls that wait for it. Once it is known, this
 * is a plain wire to it. A suspension is a subclass, and has an agent's tag until it is evaluated.
 */
public class Future extends Wire {
  static final int PENDING = -3;

  /** A call that has been put off, and its result. */
  static final class Task extends Future {
    private @Nullable Continuation call;
    private @Nullable Task next;

    /** Who waits, until the call is made. It is noted only for a {@link ViciousCircle}. */
    @Nullable String agent;

    Task(Continuation call) {
      this.call = call;
    }

    void run(Machine m) {
      Port value = take().resume(m).resolve();
      // The newer leads to the older, so that a long series of calls leaves no chain.
      if (value.tag < Wire.TAG) {
        merge(m, value, this);
      } else {
        fill(m, this, value);
      }
    }

    @Override
    @Nullable
    Object[] pending() {
      @Nullable Object[] held = call == null ? new Object[0] : call.arguments();
      @Nullable Object[] all = Arrays.copyOf(held, held.length + 2);
      all[held.length] = target;
      all[held.length + 1] = next;
      return all;
    }

    private Continuation take() {
      Continuation taken = Objects.requireNonNull(call);
      call = null;
      agent = null;
      return taken;
    }
  }

  /** One that is pending. */
  public Future() {
    super(PENDING);
  }

  protected Future(int tag) {
    super(tag);
  }

  /** What it refers to while it is pending. */
  @Nullable
  Object[] pending() {
    return new Object[] {target};
  }

  /** Has the task run once the port is no longer pending. */
  static void await(Machine m, Port port, Task task) {
    Wire pending = lock(m, port);
    if (pending == null) {
      m.schedule(task);
    } else {
      task.next = (Task) pending.target;
      pending.target = task;
      unlock(pending, PENDING);
    }
  }

  /** Gives a pending future its value, which is not pending. */
  static void fill(Machine m, Port future, Port value) {
    redirect(m, Objects.requireNonNull(lock(m, future)), value);
  }

  /** Makes two futures one. Each is pending, or was a moment ago. */
  static void merge(Machine m, Port from, Port to) {
    // Two threads that joined the same futures in opposite ways would leave a ring.
    synchronized (m.meter) {
      Port end = to.resolve();
      if (from.resolve() != end) {
        Wire pending = lock(m, from);
        if (pending == null) {
          fill(m, to, from.resolve());
        } else {
          redirect(m, pending, end);
        }
      }
    }
  }

  private static void redirect(Machine m, Wire locked, Port to) {
    Task waiting = (Task) locked.target;
    locked.target = to;
    unlock(locked, Wire.TAG);
    while (waiting != null) {
      Task task = waiting;
      waiting = task.next;
      task.next = null;
      await(m, to, task);
    }
  }

  /** The pending future that a port leads to, for this thread alone; null if it leads to none. */
  private static @Nullable Wire lock(Machine m, Port port) {
    while (true) {
      Port end = port.resolve();
      int tag = end.tag;
      if (tag > Wire.TAG) {
        return null;
      } else if (tag == PENDING && (!m.isShared() || Atomics.retag(end, tag, AmbAgent.BUSY))) {
        return (Wire) end;
      }
      VarHandle.acquireFence();
    }
  }

  private static void unlock(Wire locked, int tag) {
    VarHandle.releaseFence();
    locked.tag = tag;
  }
}
