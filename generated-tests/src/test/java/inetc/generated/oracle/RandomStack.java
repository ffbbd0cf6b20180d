package inetc.generated.oracle;

import inetc.generated.oracle.RandomSystem.Instance;
import inetc.generated.oracle.RandomSystem.Symbol;
import inetc.generated.oracle.RandomSystem.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random program in the stack language. Each word is carried out on a stack of ends as it is
 * drawn, so the wiring comes from the article's description and not from the compiler.
 */
public final class RandomStack implements DirectNet.Rules {
  /** Ports are numbered inputs first. */
  private record Node(Symbol symbol, int inputs, int principal) {
    List<Integer> auxiliary() {
      return IntStream.rangeClosed(0, symbol.arity()).filter(p -> p != principal).boxed().toList();
    }
  }

  /** A {@code .} statement, which leaves one port. */
  public record Run(String text, Wiring wiring) {}

  private final Random random;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<List<Symbol>, RandomSystem.Rule> rules = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();
  private int definedWords;

  public RandomStack(Random random) {
    this.random = random;
    for (int i = 0; i < 5; i++) {
      int arity = i == 0 ? 0 : random.nextInt(4);
      Node node =
          new Node(
              new Symbol("n-" + i, arity, false),
              random.nextInt(arity + 2),
              random.nextInt(arity + 1));
      nodes.add(node);
      List<String> ports = new ArrayList<>();
      IntStream.rangeClosed(0, arity)
          .forEach(p -> ports.add("p" + p + (p == node.principal ? "!" : "")));
      ports.add(node.inputs, random.nextBoolean() ? "->" : "---");
      declarations.append("* (n-" + i + ") " + String.join(" ", ports) + "\n");
    }
    for (int i = 0; i < nodes.size(); i++) {
      for (Node other : nodes.subList(i, nodes.size())) {
        addRule(nodes.get(i), other);
      }
    }
  }

  private void addRule(Node a, Node b) {
    List<String> exposed = new ArrayList<>();
    Stream.of(a, b)
        .forEach(n -> n.auxiliary().forEach(p -> exposed.add("(" + n.symbol.name() + ")-p" + p)));
    Words body = new Words(exposed, exposed.size());
    if (a.equals(b)) {
      // The rule for two equal nodes must not depend on which is which.
      for (int port = 0; port < a.symbol.arity(); port++) {
        body.push(port);
        body.attach(port + a.symbol.arity());
      }
    } else {
      body.draw(random.nextInt(10), 0);
    }
    String head = random.nextBoolean() ? "! (%s)-(%s) " : "! %s %s ";
    String words = factored(body.words);
    declarations.append(head.formatted(a.symbol.name(), b.symbol.name())).append(words + "\n");
    Wiring wiring = body.wiring();
    rules.put(List.of(a.symbol, b.symbol), new RandomSystem.Rewrite(wiring, wiring));
  }

  /** Moves random stretches into words of their own, which must change nothing. */
  private String factored(List<String> original) {
    List<String> words = new ArrayList<>(original);
    while (random.nextInt(3) > 0) {
      int from = random.nextInt(words.size() + 1);
      List<String> stretch = words.subList(from, from + random.nextInt(words.size() - from + 1));
      String name = "word" + definedWords++;
      declarations.append("= " + name + " (- moved -) " + String.join(" ", stretch) + "\n");
      stretch.clear();
      words.add(from, name);
    }
    return String.join(" ", words);
  }

  public Run newRun() {
    Words body = new Words(List.of(), 1);
    body.draw(6 + random.nextInt(14), 1);
    String text = String.join(" ", body.words);
    body.join(0, body.stack.remove(0));
    return new Run(text, body.wiring());
  }

  /** The statement for a run; this may add words to the declarations. */
  public String statement(Run run) {
    return ". " + factored(List.of(run.text().split(" "))) + "\n";
  }

  public String declarations() {
    return declarations.toString();
  }

  @Override
  public RandomSystem.Rule rule(Symbol left, Symbol right) {
    return rules.get(List.of(left, right));
  }

  @Override
  public String toString() {
    return declarations();
  }

  /** Both ends of a loose wire are on the stack, as one negative number. */
  private final class Words {
    final List<String> words = new ArrayList<>();
    final List<Integer> stack = new ArrayList<>();
    private final List<String> exposed;
    private final List<Instance> agents = new ArrayList<>();
    private final List<Integer> partners = new ArrayList<>();

    Words(List<String> exposed, int outer) {
      this.exposed = exposed;
      partners.addAll(Collections.nCopies(outer, -1));
    }

    void draw(int steps, int left) {
      List<Integer> unused = new ArrayList<>(IntStream.range(0, exposed.size()).boxed().toList());
      Collections.shuffle(unused, random);
      for (int step = 0; step < steps || !unused.isEmpty(); step++) {
        int choice = step < steps ? random.nextInt(8) : 0;
        int size = stack.size();
        if (choice < 2 && !unused.isEmpty() && size > 0 && random.nextBoolean()) {
          attach(unused.remove(0));
        } else if (choice < 2 && !unused.isEmpty()) {
          push(unused.remove(0));
        } else if (choice == 2 && size >= 2) {
          words.add("@swap");
          stack.add(stack.remove(size - 2));
        } else if (choice == 3 && size >= 3) {
          words.add("@rot");
          stack.add(stack.remove(size - 3));
        } else if (choice == 4 && size >= 2) {
          connect();
        } else {
          call(nodes.get(random.nextInt(nodes.size())));
        }
      }
      while (stack.size() != left) {
        if (stack.size() >= left + 2) {
          connect();
        } else {
          call(nodes.get(0));
        }
      }
    }

    void push(int port) {
      words.add(exposed.get(port));
      stack.add(port);
    }

    void attach(int port) {
      words.add(exposed.get(port).replaceFirst("(.*\\))-(.*)", "$2-$1"));
      join(port, pop());
    }

    private void call(Node node) {
      while (stack.size() < node.inputs) {
        words.add("@wire/pair");
        stack.addAll(Collections.nCopies(2, -words.size()));
      }
      words.add(node.symbol.name());
      agents.add(new Instance(node.symbol, 0));
      int first = partners.size();
      partners.addAll(Collections.nCopies(node.symbol.arity() + 1, -1));
      IntFunction<Integer> end = port -> first + 1 + node.auxiliary().indexOf(port);
      for (int input = node.inputs - 1; input >= 0; input--) {
        join(end.apply(input), pop());
      }
      IntStream.rangeClosed(node.inputs, node.symbol.arity()).forEach(p -> stack.add(end.apply(p)));
    }

    private void connect() {
      words.add("@wire/connect");
      int a = pop();
      int b = pop();
      if (a != b) {
        join(Math.max(a, b), Math.min(a, b));
      }
    }

    private int pop() {
      return stack.remove(stack.size() - 1);
    }

    void join(int end, int other) {
      if (other < 0) {
        stack.set(stack.indexOf(other), end);
      } else {
        partners.set(end, other);
        partners.set(other, end);
      }
    }

    Wiring wiring() {
      return new Wiring(agents, partners);
    }
  }
}
