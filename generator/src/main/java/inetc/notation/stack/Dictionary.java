package inetc.notation.stack;

import inetc.source.Position;
import inetc.source.Spelling;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Declaration;
import inetc.system.Format;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes and words of a program. A word is translated when it is first asked for. */
final class Dictionary {
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Node> builtIn = new LinkedHashMap<>();
  private final Map<String, List<Name>> definitions = new LinkedHashMap<>();
  private final Map<String, Word> words = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private final List<Declaration> declarations = new ArrayList<>();

  Dictionary(List<Declaration> builtIns) {
    for (Declaration declaration : builtIns) {
      if (declaration instanceof AgentType agent && !agent.name().text().contains("/")) {
        Node node = Node.of(agent);
        builtIn.put(spelling(node), node);
      }
    }
  }

  /** What a program calls the node. */
  static String spelling(Node node) {
    return node.isNumber() || node.name().equals("@" + Amb.NAME)
        ? node.name().substring(1)
        : node.name();
  }

  /** Every system has an Amb, which is not the program's. */
  private static Name systemName(Name name) {
    if (name.text().startsWith("@")) {
      throw name.at().reject("names that start with '@' are built in");
    }
    return name.text().equals(Amb.NAME) ? new Name("@" + Amb.NAME, name.at()) : name;
  }

  /** A node may be declared again, in the same way. */
  void addNode(Name name, List<Name> ports) {
    Node node = NodeReader.read(systemName(name), ports);
    Node earlier = nodes.putIfAbsent(name.text(), node);
    if (earlier == null) {
      declarations.add(node.agent());
      if (!node.name().equals(name.text())) {
        declarations.add(Format.call(node.agent(), name.text(), ", "));
      }
    } else if (!earlier.sameAs(node)) {
      throw name.at()
          .reject(
              "(" + name.text() + ") is declared differently at " + earlier.agent().name().at());
    }
  }

  /** Comes after all nodes. {@code definition} is the word's name and then its body. */
  void addWord(List<Name> definition) {
    Name name = definition.get(0);
    Node node = nodes.get(name.text());
    List<Name> earlier = definitions.putIfAbsent(name.text(), definition);
    if (node != null) {
      throw name.at()
          .reject("'" + name.text() + "' is the node declared at " + node.agent().name().at());
    } else if (earlier != null && !texts(earlier).equals(texts(definition))) {
      throw name.at()
          .reject(
              "the word '" + name.text() + "' is defined differently at " + earlier.get(0).at());
    }
  }

  static List<String> texts(List<Name> words) {
    return words.stream().map(Name::text).toList();
  }

  /** Declares {@code true} and {@code false}, unless the program has those names. */
  List<AgentType> addTruths(Position at) {
    List<AgentType> added = new ArrayList<>();
    for (String truth : BuiltInNodes.TRUTHS) {
      if (!isOwn(truth)) {
        Node node =
            NodeReader.read(
                new Name(truth, at), List.of(new Name("->", at), new Name("value!:Bool", at)));
        builtIn.put(truth, node);
        added.add(node.agent());
      }
    }
    return added;
  }

  private boolean isOwn(String name) {
    return nodes.containsKey(name) || definitions.containsKey(name);
  }

  /** Whether a wire of this name could be taken for a node or a word. */
  boolean has(String name) {
    return isOwn(name) || builtIn.containsKey(name);
  }

  @Nullable Node findNode(String name) {
    return isOwn(name) ? nodes.get(name) : builtIn.get(name);
  }

  Node node(Name name) {
    Node node = findNode(name.text());
    if (node == null) {
      throw name.at()
          .reject(
              "unknown node (" + name.text() + ")" + Spelling.hint(name.text(), nodes.keySet()));
    }
    return node;
  }

  @Nullable Word findWord(Name use) {
    List<Name> definition = definitions.get(use.text());
    if (definition != null && !words.containsKey(use.text())) {
      if (!started.add(use.text())) {
        throw use.at()
            .reject("the word '" + use.text() + "' uses itself; recursion needs a node and a rule");
      }
      WordBody body =
          new WordBody(
              this, systemName(definition.get(0)), definition.subList(1, definition.size()));
      words.put(use.text(), body.word());
      declarations.add(body.net());
    }
    return words.get(use.text());
  }

  List<String> names() {
    return Stream.of(nodes, definitions, builtIn).flatMap(map -> map.keySet().stream()).toList();
  }

  /** The program's own nodes and words. */
  List<Declaration> declarations() {
    definitions.values().forEach(definition -> findWord(definition.get(0)));
    return declarations;
  }
}
