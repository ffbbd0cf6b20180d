package inetc.runtime;

import java.util.function.Function;

/** A named net that waits on the work stack to be built, paired with the wire for its root. */
final class Unfolding extends Agent {
  static final int TAG = -1;

  final Function<Machine, Port> net;

  Unfolding(Function<Machine, Port> net) {
    super(TAG);
    this.net = net;
  }
}
