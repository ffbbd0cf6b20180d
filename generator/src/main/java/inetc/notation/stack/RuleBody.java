package inetc.notation.stack;

import static java.util.stream.Collectors.joining;

import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The body of {@code ! (left)-(right) …}. */
final class RuleBody extends Body {
  private final List<Node> pair;
  private final List<Pattern> patterns = new ArrayList<>();

  /** The wires of each exposed port that are still unused: two, if both nodes are of one kind. */
  private final Map<Word.Exposed, Deque<String>> unused = new LinkedHashMap<>();

  private final Position at;

  RuleBody(Dictionary dictionary, Node left, Node right, Position at) {
    super(dictionary);
    this.pair = List.of(left, right);
    this.at = at;
    if (left.isNumber() && right.isNumber()) {
      throw at.reject("there can be no rule for two numbers");
    }
    pair.forEach(this::addPattern);
  }

  private void addPattern(Node node) {
    List<Name> ports = new ArrayList<>();
    for (int port = 0; port < node.ports().size(); port++) {
      if (port != node.principal() || node.isNumber()) {
        String wire = outer(node.ports().get(port), at).name();
        unused.computeIfAbsent(new Word.Exposed(node, port), p -> new ArrayDeque<>()).add(wire);
        ports.add(new Name(wire, at));
      }
    }
    Name head = new Name(node.name(), at);
    patterns.add(
        node.isNumber()
            ? new Pattern(head, ports, List.of())
            : new Pattern(head, List.of(), ports));
  }

  @Override
  Term expose(Word.Exposed port, Name use) {
    Deque<String> wires = unused.get(port);
    if (wires == null) {
      throw use.at().reject(port + " is not exposed here: the rule is for " + title());
    } else if (port.node().isNumber()) {
      Expression value = new Expression.Variable(wires.element(), use.at());
      return new Term.Node(port.node().name(), List.of(value), List.of(), use.at());
    } else if (wires.isEmpty()) {
      throw use.at().reject("the exposed port " + port + " is used twice");
    }
    return new Term.Wire(wires.remove(), use.at());
  }

  String title() {
    return pair.stream().map(Dictionary::spelling).collect(joining(")-(", "(", ")"));
  }

  Rule rule(List<Name> words) {
    run(words);
    if (!stack.isEmpty()) {
      throw words
          .get(words.size() - 1)
          .at()
          .reject(
              "the rule " + title() + " ends with " + ports(stack.size()) + " left on the stack");
    }
    unused.forEach(
        (port, wires) -> {
          if (!wires.isEmpty() && !port.node().isNumber()) {
            throw at.reject("the exposed port " + port + " is never used");
          }
        });
    int left = pair.get(1).consumes() && !pair.get(0).consumes() ? 1 : 0;
    return new Rule(
        patterns.get(left), patterns.get(1 - left), List.of(Branch.of(equations(), at)));
  }
}
