package inetc.lam.encoding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Code as a head that is no call, and the arguments that it is applied to. */
record Spine(ClosureCode head, List<ClosureCode> arguments) {
  static Spine of(ClosureCode code) {
    Deque<ClosureCode> arguments = new ArrayDeque<>();
    ClosureCode head = code;
    while (head instanceof ClosureCode.Call call) {
      arguments.push(call.argument());
      head = call.function();
    }
    return new Spine(head, List.copyOf(arguments));
  }
}
