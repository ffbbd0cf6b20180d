package inetc.compiler.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.notation.inet.InetReader;
import inetc.source.RejectedException;
import inetc.source.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
  private static final String DECLARATIONS =
      "inet 1; agent Zero; agent S(p); agent Add(r, y); agent N{n: int}; agent T{t: tree};"
          + " form Pair(a, b); form Unit;\n";

  /** Each line is a declaration, with § where the caret belongs, and then the first error. */
  static Stream<String> mistakes() {
    return """
    rule Add(r, §y) >< Zero => r ~ Zero;       ==> port 'y' is not connected; it must be used exactly once
    rule Add(r, y) >< Zero => r ~ Add(y, §y);  ==> port 'y' is used again; it must be used exactly once
    rule S(r) >< N{n} | n > 0 => r ~ Zero §| else => ; ==> port 'r' is not connected; it must be used exactly once
    run S(§x);                                 ==> wire 'x' has only one end
    run S(§Zer);                               ==> wire 'Zer' has only one end; did you mean 'Zero'?
    run Add(x, Add(x, §x));                    ==> wire 'x' has a third end; a wire has exactly two
    run §S(Zero, Zero);                        ==> 'S' has 1 port, but 2 are given
    run S(§Add);                               ==> 'Add' has 2 ports, but 0 are given
    run §N;                                    ==> 'N' has 1 attribute, but 0 are given
    rule §Add(r) >< Zero => r ~ Zero;          ==> 'Add' has 2 ports, but 1 is given
    run §Ad(Zero, Zero);                       ==> unknown agent 'Ad'; did you mean 'Add'?
    run §Pair(Zero, Zero);                     ==> 'Pair' is a form, and no agent
    net two = Zero; rule §two >< Zero => ;     ==> 'two' is a net, and no agent
    rule Zero >< N{n} => ; rule §N{n} >< Zero => ; ==> duplicate rule: N >< Zero is also at t:2:6
    rule S(x) >< any => x ~ any; rule §S(x) >< any => x ~ any; ==> duplicate rule: S >< any is also at t:2:6
    rule Add(x, y) >< S(§x) => x ~ y;          ==> the name 'x' is given twice
    net f(§Zero) = Zero;                       ==> 'Zero' is an agent or a net, and cannot name a port
    rule S(r) >< N{n} => r ~ S(§n);            ==> 'n' is a value, not a wire; an agent carries it in braces
    rule Zero >< N{n} | else => §| n > 0 => ;  ==> this branch comes after 'else', and is never taken
    agent §S;                                  ==> 'S' is also declared at t:1:27
    agent §Amb;                                ==> 'Amb' is built in
    rule §Amb(a, b, c) >< S(d) => a ~ b, c ~ d; ==> the rule for 'Amb' is built in; declare an amb agent
    amb §Both;                                 ==> an amb agent needs a first port, to be its second principal port
    agent P(a, §a);                            ==> the name 'a' is given twice
    agent P{a: §long};                         ==> unknown type 'long'; the types are int, float, bool, string, tree, text
    form §min(a);                              ==> 'min' is a built-in function
    §rule Zero >< any => ;                     ==> 'any' must be used exactly once; match 'any(ports...)' to erase or copy an agent
    rule S(r) >< any(x...) => r ~ §any, Zero ~ x...; ==> 'any' without ports needs a rule for 'any' without ports
    rule S(r) >< any(x...) => §r ~ x...;       ==> an equation with a bundle is repeated for each port, so it cannot hold a single wire or 'any'
    rule Zero >< any(§x...) => ;               ==> port 'x...' is not connected; it must be used exactly once
    run Zero where Zero ~ §x...;               ==> a bundle needs a rule for 'any(ports...)'
    net a = S(b); net b = S(§a);               ==> the net 'a' contains itself; recursion needs an agent and a rule
    run N{§1.5};                               ==> attribute 'n' of 'N' must be of type int, but this is float
    run N{1 §+ "a"};                           ==> '+' does not take (int, string)
    run N{§min(1)};                            ==> 'min' does not take (int)
    run let count = 1 in N{§cont};             ==> unknown attribute 'cont'; did you mean 'count'?
    run N{§9223372036854775808};               ==> this number does not fit in a 64-bit integer
    run T{§Pair(Unit)};                        ==> 'Pair' has 2 fields, but 1 is given
    run T{leaf("a§\\q")};                      ==> unknown escape; a string may hold \\\\, \\", \\n, \\r and \\t
    run T{leaf(§"a)};                          ==> this " is not closed on its line
    rule Zero >< N{n} | §n => ;                ==> a guard must be of type bool, but this is int
    rule Zero >< T{t} | !(§t is Unit) => ;     ==> 'is' may stand only in a guard, alone or joined by '&&'
    rule Zero >< T{§Unit} => ;                 ==> 'Unit' is a form, and cannot name a value
    rule Zero >< N{n} => fail §n;              ==> what 'fail' says must be of type string, but this is int
    print S(p) = §q;                           ==> unknown field 'q'
    print S(p) = §p:inner;                     ==> nothing is printed in the style 'inner'
    print Zero = §this;                        ==> 'this' in the plain style would print itself without end
    print Zero = "0"; §print Zero = "z";       ==> this format is already given at t:2:1
    agent §rule;                               ==> unexpected keyword 'rule'; expected a name
    rule Zero >< Zero §;                       ==> unexpected ';'; expected '=>' or '|'
    """
        .lines();
  }

  private static List<String> errors(String text) {
    RejectedException rejection =
        assertThrows(
            RejectedException.class, () -> Checker.check(InetReader.read(new Source("t", text))));
    return rejection.getMessage().lines().filter(line -> line.startsWith("t:")).toList();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsAtItsPlace(String line) {
    String[] halves = line.split(" +==> ", -1);
    assertEquals(
        "t:2:" + (halves[0].indexOf('§') + 1) + ": error: " + halves[1],
        errors(DECLARATIONS + halves[0].replace("§", "") + "\nend").get(0));
  }

  @Test
  void reportsAllErrorsInOrder() {
    List<String> errors = errors(DECLARATIONS + "run x;\nagent S;\nrun y;\nend");
    assertEquals(
        List.of("t:2", "t:3", "t:4"), errors.stream().map(e -> e.substring(0, 3)).toList());
  }

  @Test
  void refusesOtherVersionsAndOtherLanguages() {
    assertEquals(
        List.of("t:1:6: error: this inc reads format version 1, not 2"), errors("inet 2; ?"));
    assertTrue(errors("x: x").get(0).endsWith("mlc FILE | inc"));
  }

  @Test
  void refusesWhatCannotBeSplit() {
    assertEquals(
        List.of("t:2:12: error: too many characters: 10001, and the limit is 10000"),
        errors(DECLARATIONS + "run T{leaf(\"" + "a".repeat(10_001) + "\")}; end"));
    assertTrue(
        errors(DECLARATIONS + "run N{1" + " + 1".repeat(100) + "}; end")
            .get(0)
            .endsWith("too many operators and operands: 201, and the limit is 200"));
  }
}
