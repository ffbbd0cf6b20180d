package inetc.system;

import java.util.List;
import java.util.stream.Stream;

/** {@code Head{attributes}(ports)}: names the parts of an agent, or the fields of a form. */
public record Pattern(Name head, List<Name> attributes, List<Name> ports) implements Rule.Partner {
  /** The attributes, then the ports. */
  public List<Name> fields() {
    return Stream.concat(attributes.stream(), ports.stream()).toList();
  }
}
