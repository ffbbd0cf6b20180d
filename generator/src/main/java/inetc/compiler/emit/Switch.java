package inetc.compiler.emit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.plan.CodeSize;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a switch that ends a method. One that is too large becomes a switch on the high bits of
 * the key, over methods that each switch on a range of keys.
 *
 * @param name what to name those methods after
 * @param variables what the cases use, which those methods receive
 * @param otherwise what follows {@code default ->}
 */
record Switch(
    Layout layout,
    String name,
    TypeName result,
    List<ParameterSpec> variables,
    CodeBlock otherwise) {
  /**
   * One label. Cases with the very same action share an arm.
   *
   * @param action what follows the arrow
   */
  record Case(int key, CodeBlock label, CodeBlock action, int size) {}

  /** The action that is a single expression or a {@code throw}. */
  static CodeBlock arm(CodeBlock statement) {
    return CodeBlock.of("$L;\n", statement);
  }

  /** The action that is a block. */
  static CodeBlock block(CodeBlock statements) {
    return CodeBlock.of("{\n$>$L$<}\n", statements);
  }

  /** The action that is a statement, in a switch that has to give something. */
  static CodeBlock yieldingNull(CodeBlock statement) {
    return block(CodeBlock.of("$L;\nyield null;\n", statement));
  }

  /** What the key is called once the switch is split. */
  private String keyName() {
    return new Identifiers(variables.stream().map(ParameterSpec::name).toList()).lower("key");
  }

  CodeBlock write(CodeBlock key, List<Case> cases) {
    if (size(cases) <= CodeSize.METHOD) {
      return whole(key, cases);
    }
    return CodeBlock.builder()
        .addStatement("int $L = $L", keyName(), key)
        .add(split(cases, 0))
        .build();
  }

  /** The keys of {@code cases} are the original keys without their lowest {@code shift} bits. */
  private CodeBlock split(List<Case> cases, int shift) {
    CodeBlock key = CodeBlock.of(shift == 0 ? "$L" : "$L >> " + shift, keyName());
    if (size(cases) <= CodeSize.METHOD) {
      return whole(key, cases);
    }
    int bits = 8;
    while (bits > 1 && ranges(cases, bits).values().stream().anyMatch(Switch::isTooLarge)) {
      bits--;
    }
    List<Case> outer = new ArrayList<>();
    ranges(cases, bits).forEach((range, inner) -> outer.add(outline(range, key, inner)));
    return split(outer, shift + bits);
  }

  private static Map<Integer, List<Case>> ranges(List<Case> cases, int bits) {
    return cases.stream().collect(groupingBy(c -> c.key() >> bits, TreeMap::new, toList()));
  }

  private static boolean isTooLarge(List<Case> cases) {
    return size(cases) > CodeSize.METHOD;
  }

  private static int size(List<Case> cases) {
    return cases.stream().mapToInt(Case::size).sum();
  }

  private Case outline(int range, CodeBlock key, List<Case> cases) {
    List<ParameterSpec> parameters = new ArrayList<>(variables);
    parameters.add(ParameterSpec.builder(int.class, keyName()).build());
    Layout.Method method = layout.method(name + " range", size(cases));
    method.define(
        method.builder().returns(result).addParameters(parameters).addCode(whole(key, cases)));
    CodeBlock call = method.call(Layout.names(parameters));
    return new Case(
        range, CodeBlock.of("$L", range), arm(call), 2 * (CodeSize.UNIT + parameters.size()));
  }

  private CodeBlock whole(CodeBlock key, List<Case> cases) {
    boolean returns = !result.equals(TypeName.VOID);
    if (cases.isEmpty()) {
      return otherwise;
    }
    IdentityHashMap<CodeBlock, List<CodeBlock>> labels = new IdentityHashMap<>();
    cases.forEach(c -> labels.computeIfAbsent(c.action(), a -> new ArrayList<>()).add(c.label()));
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("$Lswitch ($L) {\n$>", returns ? "return " : "", key);
    for (Case c : cases) {
      List<CodeBlock> shared = labels.remove(c.action());
      if (shared != null) {
        code.add("case $L -> $L", Layout.commas(shared), c.action());
      }
    }
    return code.add("default -> $L$<}$L\n", otherwise, returns ? ";" : "").build();
  }
}
