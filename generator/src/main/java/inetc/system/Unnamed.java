package inetc.system;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a result may hold besides agents and forms. A format names one as {@code @wire}. */
public enum Unnamed {
  /** A wire, or a symbol that nothing binds. */
  WIRE(0),
  /** A wire to a free port: its name, and the wire. */
  PORT(2),
  /** A free port to which nothing has come: its wire. */
  OPEN(1),
  /** A list of free ports: a name, what hangs from it, and the rest. */
  PORTS(3),
  /** The end of that list, or a name that is no free port. */
  NONE(0);

  private final int fields;

  Unnamed(int fields) {
    this.fields = fields;
  }

  /** The one that has this label, if any. */
  public static Optional<Unnamed> labelled(String label) {
    return Arrays.stream(values()).filter(unnamed -> unnamed.label().equals(label)).findAny();
  }

  public int fields() {
    return fields;
  }

  /** As it is written. */
  public String word() {
    return "@" + name().toLowerCase(Locale.ROOT);
  }

  /** What stands for its name in the model. No name in a system holds a control character. */
  public String label() {
    return "\0" + word();
  }
}
