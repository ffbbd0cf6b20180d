package inetc.system;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The types of an agent's ports. They share their variables.
 *
 * @param partial whether rules are left out on purpose, so that no warning is due
 */
public record PortTypes(PortType principal, List<PortType> auxiliary, boolean partial) {
  public static PortTypes none(int ports) {
    return new PortTypes(PortType.UNTYPED, Collections.nCopies(ports, PortType.UNTYPED), false);
  }

  /** {@code all} starts with the principal port's. */
  public static PortTypes of(List<PortType> all, boolean partial) {
    return new PortTypes(all.get(0), List.copyOf(all.subList(1, all.size())), partial);
  }

  public boolean isTyped() {
    return !all().stream().allMatch(PortType.UNTYPED::equals);
  }

  /** The principal port's first. */
  public List<PortType> all() {
    return Stream.concat(Stream.of(principal), auxiliary.stream()).toList();
  }
}
