package inetc.notation.stack;

import inetc.notation.inet.NameStyle;
import inetc.source.Position;
import inetc.source.Spelling;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Runs words on a stack of terms at compile time, and collects the connections that they make. */
abstract sealed class Body permits RuleBody, WordBody, RunBody {
  private static final List<String> OPERATORS =
      List.of("@swap", "@rot", "@wire/pair", "@wire/connect");

  /**
   * The words that print or step, and how many ports each looks at. They leave the net as it is.
   */
  private static final Map<String, Integer> INSPECTIONS =
      Map.of(
          "@interact", 0,
          "@debug", 0,
          "@wire-print-net", 1,
          "@print-value-stack", 0,
          "@print-return-stack", 0,
          "@print-worker", 0);

  final Dictionary dictionary;

  /** The top is last. */
  final List<Term> stack = new ArrayList<>();

  private final UniqueNames wires;
  private final List<Equation> equations = new ArrayList<>();

  /** The wires with both ends here. */
  private final Set<String> inner = new HashSet<>();

  /** Inner wires that were connected to another wire, and so are that one. */
  private final Map<String, Term.Wire> merged = new HashMap<>();

  Body(Dictionary dictionary) {
    this.dictionary = dictionary;
    this.wires = new UniqueNames(dictionary::has);
  }

  /** The term for one mention of an exposed port, by the word {@code use}. */
  abstract Term expose(Word.Exposed port, Name use);

  /** Makes sure that the stack holds {@code needed} ports. */
  void require(int needed, Name use) {
    if (stack.size() < needed) {
      throw use.at()
          .reject(
              "stack underflow: '%s' takes %s, and the stack holds %s"
                  .formatted(use.text(), ports(needed), stack.size()));
    }
  }

  static String ports(int count) {
    return count + (count == 1 ? " port" : " ports");
  }

  /** A wire with one end outside. */
  Term.Wire outer(String hint, Position at) {
    return new Term.Wire(wires.claim(NameStyle.wire(hint.replace('-', '_'))), at);
  }

  private Term.Wire inner(String hint, Position at) {
    Term.Wire wire = outer(hint, at);
    inner.add(wire.name());
    return wire;
  }

  void run(List<Name> words) {
    for (Name word : words) {
      Node node = dictionary.findNode(word.text());
      Word defined = dictionary.findWord(word);
      if (node != null) {
        call(node, word);
      } else if (defined != null) {
        call(defined, word);
      } else if (OPERATORS.contains(word.text())) {
        operate(word);
      } else if (INSPECTIONS.containsKey(word.text())) {
        require(INSPECTIONS.get(word.text()), word);
      } else if (word.text().matches("-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?")) {
        stack.add(number(word));
      } else {
        mention(word);
      }
    }
  }

  private List<Term> pop(int count, Name use) {
    require(count, use);
    List<Term> top = stack.subList(stack.size() - count, stack.size());
    List<Term> popped = new ArrayList<>(top);
    top.clear();
    return popped;
  }

  private void operate(Name word) {
    switch (word.text()) {
      case "@swap", "@rot" -> {
        List<Term> top = pop(word.text().equals("@rot") ? 3 : 2, word);
        Collections.rotate(top, -1);
        stack.addAll(top);
      }
      case "@wire/pair" -> stack.addAll(Collections.nCopies(2, inner("wire", word.at())));
      default -> {
        List<Term> top = pop(2, word);
        connect(top.get(0), top.get(1));
      }
    }
  }

  private static Term number(Name word) {
    boolean whole = word.text().matches("-?[0-9]+");
    Expression value =
        whole
            ? Expression.Literal.integer(word.text(), word.at())
            : Expression.Literal.floating(word.text(), word.at());
    return new Term.Node(
        whole ? BuiltInNodes.INT : BuiltInNodes.FLOAT, List.of(value), List.of(), word.at());
  }

  private void call(Node node, Name use) {
    if (node.isNumber()) {
      throw use.at().reject("(" + use.text() + ") is made by writing a number");
    } else if (BuiltInNodes.isComparison(node)) {
      BuiltInNodes.TRUTHS.forEach(truth -> expectTruth(truth, use));
    }
    List<Term> ends = pop(node.inputs(), use);
    for (String output : node.ports().subList(node.inputs(), node.ports().size())) {
      ends.add(inner(output, use.at()));
    }
    List<Term> others = new ArrayList<>(ends);
    Term partner = others.remove(node.principal());
    Term agent = new Term.Node(node.name(), List.of(), others, use.at());
    if (node.consumes()) {
      connect(agent, partner);
    } else {
      ends.set(node.principal(), agent);
    }
    stack.addAll(ends.subList(node.inputs(), ends.size()));
  }

  private void expectTruth(String truth, Name comparison) {
    Node node = dictionary.findNode(truth);
    if (node == null || node.ports().size() != 1) {
      throw comparison
          .at()
          .reject("a comparison gives (" + truth + "), which must be a node with one port");
    }
  }

  private void call(Word word, Name use) {
    List<Term> ends = new ArrayList<>();
    word.mentions().forEach(port -> ends.add(expose(port, use)));
    List<Term> inputs = pop(word.inputs(), use);
    Collections.reverse(inputs);
    ends.addAll(inputs);
    for (int i = 1; i < word.outputs(); i++) {
      Term output = inner("out", use.at());
      ends.add(output);
      stack.add(output);
    }
    if (word.outputs() > 0) {
      stack.add(new Term.Node(word.net(), List.of(), ends, use.at()));
      return;
    } else if (ends.isEmpty()) {
      ends.addAll(Collections.nCopies(2, inner("loop", use.at())));
    }
    Term last = ends.remove(ends.size() - 1);
    connect(new Term.Node(word.net(), List.of(), ends, use.at()), last);
  }

  /** {@code (node)-port} or {@code port-(node)}. */
  private void mention(Name word) {
    String text = word.text();
    boolean pushes = text.matches("\\(.+\\)-.+");
    if (!pushes && !text.matches(".+-\\(.+\\)")) {
      List<String> known =
          Stream.of(dictionary.names(), OPERATORS, new TreeSet<>(INSPECTIONS.keySet()))
              .flatMap(Collection::stream)
              .toList();
      throw word.at().reject("unknown word '" + text + "'" + Spelling.hint(text, known));
    }
    int dash = pushes ? text.indexOf(")-") + 1 : text.lastIndexOf("-(");
    String name =
        pushes ? text.substring(1, dash - 1) : text.substring(dash + 2, text.length() - 1);
    String port = pushes ? text.substring(dash + 1) : text.substring(0, dash);
    Node node = dictionary.node(new Name(name, word.at()));
    int index = node.ports().indexOf(port);
    if (index < 0) {
      throw word.at()
          .reject("(" + name + ") has no port '" + port + "'" + Spelling.hint(port, node.ports()));
    } else if (index == node.principal() && !node.isNumber()) {
      throw word.at()
          .reject("'" + port + "' is the principal port of (" + name + "), which no rule exposes");
    }
    Term exposed = expose(new Word.Exposed(node, index), word);
    if (pushes) {
      stack.add(exposed);
    } else {
      connect(exposed, pop(1, word).get(0));
    }
  }

  void connect(Term left, Term right) {
    if (follow(left) instanceof Term.Wire a && follow(right) instanceof Term.Wire b) {
      if (a.name().equals(b.name())) {
        return;
      } else if (inner.contains(a.name()) || inner.contains(b.name())) {
        merged.put(
            inner.contains(b.name()) ? b.name() : a.name(), inner.contains(b.name()) ? a : b);
        return;
      }
    }
    equations.add(new Equation(left, right));
  }

  private Term follow(Term term) {
    Term next = term instanceof Term.Wire wire ? merged.get(wire.name()) : null;
    return next == null ? term : follow(next);
  }

  /** The term with its merged wires renamed; for use once all words have run. */
  Term finished(Term term) {
    if (!(term instanceof Term.Node node)) {
      return follow(term);
    }
    List<Term> ports = new ArrayList<>();
    node.ports().forEach(port -> ports.add(finished(port)));
    return new Term.Node(node.name(), node.attributes(), ports, node.at());
  }

  List<Equation> equations() {
    return equations.stream()
        .map(e -> new Equation(finished(e.left()), finished(e.right())))
        .toList();
  }
}
