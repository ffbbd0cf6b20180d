package inetc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A result has wires to agents that wait for each other. Nothing else refers to those, so they are
 * named by running again, with a trail of the wires that are connected. Where values are shared by
 * reference, the trail has each call that waits, followed by what it waits for.
 */
final class ViciousCircle extends ReductionException {
  /** A longer trail, or a longer run, is not worth the names. */
  static final int MAX_TRAIL = 1 << 22;

  static final long MAX_NANOS = 5_000_000_000L;

  private static final long serialVersionUID = 1;

  /** The result's ends of those wires. */
  private final transient Set<Port> open;

  ViciousCircle(Set<Port> open) {
    super("vicious circle: the result depends on agents that are waiting for each other");
    this.open = open;
  }

  /** The same failure with the agents of the circles. */
  ReductionException named(List<Port> trail, Signature signature) {
    Set<String> names = new TreeSet<>();
    addWaitingCalls(trail, names);
    // Some calls are no agent's, as that which evaluates a suspension.
    names.retainAll(signature.agentNames());
    // An agent's place on the path; -1 once all that hangs from it has been seen.
    IdentityHashMap<Port, Integer> places = new IdentityHashMap<>();
    List<Port> path = new ArrayList<>();
    Deque<List<Port>> unseen = new ArrayDeque<>(List.of(trail));
    while (!trail.isEmpty() || !path.isEmpty()) {
      List<Port> ports = unseen.element();
      if (ports.isEmpty()) {
        unseen.pop();
        places.put(path.remove(path.size() - 1), -1);
        continue;
      }
      Port agent = ports.remove(ports.size() - 1).resolve();
      Integer place =
          agent.tag <= Wire.TAG ? Integer.valueOf(-1) : places.putIfAbsent(agent, path.size());
      if (place == null) {
        path.add(agent);
        unseen.push(new ArrayList<>(Arrays.asList(agent.ports())));
      } else if (place >= 0 && holdsResult(agent)) {
        for (Port member : path.subList(place, path.size())) {
          names.add(signature.agentName(member.tag));
        }
      }
    }
    return new ReductionException(
        names.isEmpty()
            ? String.valueOf(getMessage())
            : getMessage() + ": " + String.join(", ", names));
  }

  /** Goes from a future of the result to what it waits for, and so on, twice round the circle. */
  private void addWaitingCalls(List<Port> trail, Set<String> names) {
    IdentityHashMap<Port, Integer> calls = new IdentityHashMap<>();
    for (int i = 0; i < trail.size() - 1; i++) {
      if (trail.get(i) instanceof Future.Task task && task.agent != null) {
        calls.put(task.resolve(), i++);
      }
    }
    for (Port future : open) {
      Integer call = calls.get(future);
      for (int step = 0; call != null && step < 2 * calls.size(); step++) {
        if (step >= calls.size()) {
          names.add(((Future.Task) trail.get(call)).agent);
        }
        call = calls.get(trail.get(call + 1).resolve());
      }
    }
  }

  private boolean holdsResult(Port agent) {
    IdentityHashMap<Port, Port> seen = new IdentityHashMap<>();
    for (Deque<Port> unseen = new ArrayDeque<>(List.of(agent)); !unseen.isEmpty(); ) {
      Port port = unseen.pop().resolve();
      if (open.contains(port)) {
        return true;
      } else if (port.tag > Wire.TAG && seen.put(port, port) == null) {
        unseen.addAll(Arrays.asList(port.ports()));
      }
    }
    return false;
  }
}
