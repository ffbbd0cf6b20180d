package inetc.generated.oracle.functional;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Some definitions and a term, all well typed. */
public final class RandomProgram {
  final Dialect dialect;
  final Map<String, Ast> definitions = new LinkedHashMap<>();
  final Ast term;

  /** Whether it has a list without an end. Otherwise it stops under every strategy. */
  public final boolean endless;

  /** The names of its definitions end in {@code suffix}, so that programs can share a file. */
  public RandomProgram(Dialect dialect, Random random, String suffix) {
    this.dialect = dialect;
    RandomAsts asts = new RandomAsts(dialect, random, "twice" + suffix);
    Ast f = new Ast.Var("f");
    definitions.put(
        "twice" + suffix,
        new Ast.Lam("f", new Ast.Lam("x", Ast.app(f, Ast.app(f, new Ast.Var("x"))))));
    Context context = Context.EMPTY;
    for (int i = random.nextInt(3); i > 0; i--) {
      String name = "def" + i + suffix;
      Ty type = asts.type(2);
      definitions.put(name, asts.term(type, context, 4 + random.nextInt(10)));
      context = context.with(name, type);
    }
    term = asts.term(asts.type(random.nextInt(8) == 0 ? 2 : 1), context, 8 + random.nextInt(24));
    endless = asts.madeEndlessList();
  }

  /** Declarations that come once, before all the programs in a file. */
  public static String preamble(Dialect dialect) {
    return dialect == Dialect.FUN ? Ty.DECLARATIONS : "";
  }

  /**
   * The program on one line; with {@code hiddenRules}, no ρ structure shows what its members are.
   */
  public String text(boolean hiddenRules) {
    AstWriter writer = new AstWriter(dialect, hiddenRules);
    StringBuilder text = new StringBuilder();
    definitions.forEach((name, value) -> text.append(name + " = " + writer.write(value) + "; "));
    return text + writer.write(term);
  }
}
