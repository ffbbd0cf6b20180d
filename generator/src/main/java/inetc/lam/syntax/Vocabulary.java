package inetc.lam.syntax;

import inetc.system.SizeLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names with which a result can be written.
 *
 * @param predefined the prelude, or nothing
 * @param own the program's definitions, the latest last
 * @param mentioned the defined names and numerals that the program's text uses
 */
public record Vocabulary(
    Map<String, Binder> predefined, Map<String, Binder> own, Set<String> mentioned) {
  public static final Vocabulary EMPTY = new Vocabulary(Map.of(), Map.of(), Set.of());

  /** The longest BLC of a definition that is recognised. */
  public static final int MAX_BITS = 4000;

  private static final String IDENTITY = "0010";

  /**
   * The name for each closed normal form that has one, by its BLC. Only a definition that is
   * written as a normal form counts, since nothing is evaluated here. The program's own names come
   * first, and then those of the prelude that it mentions. A numeral has its own name unless one of
   * those has it, or the program mentions no numeral.
   *
   * @param eta whether results are η-reduced, so that the numeral 1 is the identity
   */
  public Map<String, String> byCode(boolean eta) {
    boolean counts = mentioned.stream().anyMatch(Numerals::isLiteral);
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, Binder> visible = new LinkedHashMap<>(predefined);
    visible.keySet().removeAll(own.keySet());
    enter(visible, name -> !mentioned.contains(name), names);
    if (counts) {
      names.keySet().removeIf(code -> code.matches("0000(?:01110)*+10"));
    }
    enter(visible, mentioned::contains, names);
    if (counts && eta && !mentioned.contains("I")) {
      names.put(IDENTITY, "1");
    }
    enter(own, name -> !mentioned.contains(name), names);
    enter(own, mentioned::contains, names);
    return names;
  }

  private static void enter(
      Map<String, Binder> definitions, Predicate<String> wanted, Map<String, String> names) {
    definitions.forEach(
        (name, binder) -> {
          StringBuilder code = new StringBuilder();
          if (wanted.test(name)
              && name.length() <= SizeLimits.TEXT_LENGTH
              && write(new Lambda.Use(binder), new ArrayList<>(), code)) {
            names.put(code.toString(), name);
          }
        });
  }

  /** Writes the BLC of a term, and says whether that is a closed normal form, and short enough. */
  private static boolean write(Lambda written, List<Binder> scope, StringBuilder code) {
    Lambda term = unfolded(written);
    if (code.length() > MAX_BITS) {
      return false;
    } else if (term instanceof Lambda.Use use) {
      code.append("1".repeat(scope.size() - scope.lastIndexOf(use.variable()))).append('0');
      return code.length() <= MAX_BITS;
    } else if (term instanceof Lambda.Abstraction abstraction) {
      scope.add(abstraction.parameter());
      boolean normal = write(abstraction.body(), scope, code.append("00"));
      scope.remove(scope.size() - 1);
      return normal;
    }
    return term instanceof Lambda.Application call
        && !(unfolded(call.function()) instanceof Lambda.Abstraction)
        && write(call.function(), scope, code.append("01"))
        && write(call.argument(), scope, code);
  }

  private static Lambda unfolded(Lambda term) {
    Lambda value = term;
    while (value instanceof Lambda.Use use && use.variable().definition() != null) {
      value = use.variable().definition();
    }
    return value;
  }
}
