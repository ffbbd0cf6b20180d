package inetc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The threads that reduce one net. Each has a work stack of its own. One that runs out asks for
 * work, and the first busy thread to notice unwinds and hands over half of its stack. Threads start
 * when there is work for them, and all have ended when {@link #lead} returns.
 */
final class Team implements Runnable {
  /** The most batches of interactions that a busy thread lets an idle one wait. */
  private static final int MAX_PATIENCE = 4096;

  /** Work that ran beside other work for fewer batches than this was not worth handing over. */
  private static final int WORTHWHILE = 16;

  private final Machine leader;
  private final int size;
  private final List<Reducer> threads = new ArrayList<>();
  private final List<Machine> helpers = new ArrayList<>();
  private final Deque<WorkStack> offers = new ArrayDeque<>();
  private int waiting;

  /** Threads without work, started or not, less the offers that they have yet to take. */
  private volatile int idle;

  private volatile int patience = 1;
  private volatile @Nullable Throwable failure;

  Team(Machine leader, int size) {
    this.leader = leader;
    this.size = size;
    this.idle = size - 1;
  }

  /** Whether the busy thread that asks has the net to itself, and sees all that was done to it. */
  boolean isAlone() {
    return idle == size - 1;
  }

  /** Whether a thread that last made an offer so many batches ago should make one. */
  boolean wantsWork(int batches) {
    return idle > 0 && batches >= patience;
  }

  /** Ends this thread's work if another has failed. */
  void checkFailure() {
    if (failure != null) {
      throw new CancellationException();
    }
  }

  /** Hands over work; null says that there was none to spare. */
  synchronized void offer(@Nullable WorkStack work) {
    if (work == null) {
      learn(false);
      return;
    }
    idle = idle - 1;
    offers.add(work);
    if (offers.size() > waiting && threads.size() < size - 1 && failure == null) {
      Reducer thread = new Reducer(this);
      threads.add(thread);
      thread.start();
    } else {
      notifyAll();
    }
  }

  private synchronized void learn(boolean worthwhile) {
    patience = worthwhile ? Math.max(1, patience / 4) : Math.min(MAX_PATIENCE, patience * 4);
  }

  /**
   * Reduces from the leader's work stack until no thread has any work. Throws the first failure.
   */
  void lead() {
    try {
      leader.drain();
      serve(leader, true);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    joinHelpers();
    Reducer.rethrow(failure);
  }

  @Override
  public void run() {
    try {
      Machine machine = leader.helper();
      synchronized (this) {
        helpers.add(machine);
      }
      serve(machine, false);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private void serve(Machine machine, boolean wasBusy) {
    for (WorkStack work = next(wasBusy); work != null; work = next(true)) {
      learn(machine.takeOver(work) >= WORTHWHILE);
    }
  }

  private synchronized @Nullable WorkStack next(boolean wasBusy) {
    if (wasBusy) {
      idle = idle + 1;
    }
    waiting++;
    while (offers.isEmpty() && idle < size && failure == null) {
      Meter.await(this);
    }
    waiting--;
    if (offers.isEmpty() || failure != null) {
      notifyAll();
      return null;
    }
    return offers.remove();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  /** The work is done or has failed, so no thread is added, and each ends within a batch. */
  private void joinHelpers() {
    for (Reducer thread : threads) {
      thread.finish();
    }
    for (Machine helper : helpers) {
      leader.addCounts(helper);
    }
  }
}
