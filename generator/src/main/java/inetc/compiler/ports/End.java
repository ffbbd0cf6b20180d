package inetc.compiler.ports;

import inetc.notation.inet.PortTypeText;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One end of a wire, with its type so far. The polarity is held twice, as its own and as that of
 * the far end, so that unification can solve it even while it is unknown.
 *
 * @param label what a message calls it
 */
record End(SortNode polarity, SortNode opposite, SortNode sort, Supplier<String> label) {
  static End of(Polarity polarity, SortNode sort, Supplier<String> label) {
    if (polarity == Polarity.EITHER) {
      return new End(SortNode.variable(), SortNode.variable(), sort, label);
    }
    Polarity opposite = polarity == Polarity.IN ? Polarity.OUT : Polarity.IN;
    return new End(
        SortNode.constant(polarity.name()), SortNode.constant(opposite.name()), sort, label);
  }

  static End unknown(String label) {
    return of(Polarity.EITHER, SortNode.variable(), () -> label);
  }

  /** A port that may be connected to this one. */
  End dual(Supplier<String> name) {
    return new End(/* polarity= */ opposite, /* opposite= */ polarity, sort, name);
  }

  private Polarity direction() {
    String known = polarity.name();
    return known == null ? Polarity.EITHER : Polarity.valueOf(known);
  }

  PortType toType(Map<SortNode, String> variables) {
    return new PortType(direction(), sort.toSort(variables));
  }

  /** Connects two ends, and says what is wrong if their types do not allow that. */
  Optional<String> join(End other) {
    if (!SortNode.unify(polarity, other.opposite) || !SortNode.unify(opposite, other.polarity)) {
      String both = direction() == Polarity.IN ? "take" : "give";
      return Optional.of(
          "%s and %s both %s a value; a wire joins an output to an input"
              .formatted(other.label.get(), label.get(), both));
    } else if (!SortNode.unify(sort, other.sort)) {
      Map<SortNode, String> variables = new HashMap<>();
      return Optional.of(other.describe(variables) + ", but " + describe(variables));
    }
    return Optional.empty();
  }

  private String describe(Map<SortNode, String> variables) {
    String verb = direction() == Polarity.OUT ? " gives " : " takes ";
    return label.get() + verb + PortTypeText.write(sort.toSort(variables));
  }
}
