package inetc.functional.translation;

import inetc.functional.core.Tag;
import inetc.functional.translation.RuleHead.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** In ρ a constant may be applied to anything. It has an agent for each number of arguments. */
final class RhoConstants {
  private RhoConstants() {}

  /** The tags with every arity between those that occur, the highest of each name first. */
  static Set<Tag> withPartialApplications(Set<Tag> occurring) {
    Map<String, TreeSet<Integer>> arities = new LinkedHashMap<>();
    occurring.forEach(t -> arities.computeIfAbsent(t.name(), n -> new TreeSet<>()).add(t.arity()));
    Set<Tag> tags = new LinkedHashSet<>();
    arities.forEach(
        (name, all) -> {
          for (int arity = all.last(); arity >= all.first(); arity--) {
            tags.add(new Tag(name, arity));
          }
        });
    tags.add(Constructors.APPLIED);
    return tags;
  }

  /** Whether a constructor is only ever built whole, and not by applying a constant. */
  static boolean isBuiltWhole(Tag tag, Set<Tag> all) {
    return (tag.isSpeakable() || tag.hasOwnSyntax())
        && !all.contains(new Tag(tag.name(), tag.arity() - 1));
  }

  static void writeRules(Translation translation) {
    Set<Tag> tags = translation.constructors().declared();
    for (Tag tag : tags) {
      Tag applied = new Tag(tag.name(), tag.arity() + 1);
      if (tags.contains(applied)) {
        rule(applied, head -> translation.constructors().meet(head, tag).fields, translation);
      }
    }
    rule(Constructors.APPLIED, head -> List.of(head.any()), translation);
  }

  /** {@code Apply(r, x) >< partner => r ~ result(what the partner gives, x)} */
  private static void rule(
      Tag result, Function<RuleHead, List<Known>> partner, Translation translation) {
    RuleHead head = translation.newRule();
    Known argument = head.left("Apply", 1, List.of(new Field("x", false))).get(0);
    List<Known> fields = new ArrayList<>(partner.apply(head));
    fields.add(argument);
    head.add(draft -> new Drafter(translation, draft).build(result, fields));
  }
}
