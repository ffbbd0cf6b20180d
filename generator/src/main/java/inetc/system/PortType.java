package inetc.system;

import java.util.List;
import java.util.stream.Stream;

/** Which way values go through a port, and of what sort they are. */
public record PortType(Polarity polarity, Sort sort) {
  /** That of a port without an annotation. */
  public static final PortType UNTYPED = new PortType(Polarity.EITHER, Sort.UNKNOWN);

  /** An agent takes values in at its inputs. */
  public enum Polarity {
    IN,
    OUT,
    EITHER
  }

  /** {@code Nat}, {@code List(a)}, a variable {@code a}, or {@code _}, which is not checked. */
  public record Sort(String name, List<Sort> arguments) {
    public static final Sort UNKNOWN = new Sort("_", List.of());

    public boolean isVariable() {
      return arguments.isEmpty() && Character.isLowerCase(name.codePointAt(0));
    }

    /** This sort and all those in it. */
    public Stream<Sort> parts() {
      return Stream.concat(Stream.of(this), arguments.stream().flatMap(Sort::parts));
    }

    public boolean isUnknown() {
      return name.equals(UNKNOWN.name) && arguments.isEmpty();
    }
  }
}
