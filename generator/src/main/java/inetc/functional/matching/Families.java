package inetc.functional.matching;

import inetc.functional.core.Tag;
import inetc.functional.core.Variant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Knows the constructors that are alternatives to each other. Without types, these are the ones
 * that some structure of the program chooses between.
 */
final class Families {
  private final Map<Tag, Set<Tag>> untyped = new HashMap<>();

  void learn(Decision decision) {
    if (decision instanceof Decision.ByValue test) {
      test.arms().values().forEach(this::learn);
      learn(test.otherwise());
    } else if (decision instanceof Decision.ByTag test) {
      Set<Tag> family = new LinkedHashSet<>();
      for (Decision.Arm arm : test.arms()) {
        if (arm.variant().type() == null
            && arm.variant().tag().isSpeakable()
            && !family.contains(arm.variant().tag())) {
          family.addAll(of(arm.variant()));
        }
      }
      family.forEach(tag -> untyped.put(tag, family));
      test.arms().forEach(arm -> learn(arm.next()));
      if (test.otherwise() != null) {
        learn(test.otherwise());
      }
    }
  }

  Set<Tag> of(Variant variant) {
    return variant.type() == null
        ? untyped.getOrDefault(variant.tag(), Set.of(variant.tag()))
        : variant.type().tags();
  }
}
