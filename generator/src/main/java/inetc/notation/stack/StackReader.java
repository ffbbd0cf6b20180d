package inetc.notation.stack;

import static java.util.stream.Collectors.groupingBy;

import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Declaration;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Reachability;
import inetc.system.Rule;
import inetc.system.Script;
import inetc.system.Symmetry;
import inetc.system.Unnamed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads a program in the stack language, and checks its stack effects.
 *
 * <pre>{@code
 * InteractionSystem system = StackReader.read(new Source("a.stack", "* (z) -> value! . z"));
 * }</pre>
 */
public final class StackReader {
  private record Stated(List<String> body, Position at) {}

  private final List<Declaration> builtIns = BuiltInNodes.declarations();
  private final Dictionary dictionary = new Dictionary(builtIns);
  private final Map<Set<Node>, Stated> rules = new HashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();

  private StackReader() {}

  public static InteractionSystem read(Source source) {
    return new StackReader().translate(StackImports.resolved(source), source.start());
  }

  public static InteractionSystem read(Source source, Consumer<Diagnostic> warnings) {
    InteractionSystem system = read(source);
    system.all(Rule.class).forEach(rule -> Symmetry.warning(rule).ifPresent(warnings));
    return system;
  }

  private InteractionSystem translate(List<StackStatement> statements, Position start) {
    Map<String, List<StackStatement>> kinds =
        statements.stream().collect(groupingBy(StackStatement::kind));
    for (StackStatement node : kinds.getOrDefault("*", List.of())) {
      dictionary.addNode(
          StackStatement.bare(node.word(0, "a node's name and its ports")), node.from(1));
    }
    for (StackStatement word : kinds.getOrDefault("=", List.of())) {
      word.word(0, "a word's name and its body");
      dictionary.addWord(word.words());
    }
    builtIns.addAll(0, dictionary.addTruths(start));
    declarations.addAll(dictionary.declarations());
    kinds.getOrDefault("!", List.of()).forEach(this::rule);
    for (StackStatement run : kinds.getOrDefault(".", List.of())) {
      declarations.add(new RunBody(dictionary).job(run.words(), run.at()));
    }
    if (declarations.stream().anyMatch(Script.class::isInstance)) {
      declarations.add(portsAsWires(start));
    }
    return Reachability.withUsed(builtIns, new InteractionSystem(declarations)).sorted();
  }

  /** The ports on a stack have no names, so a wire between two of them prints as any other. */
  private static Format portsAsWires(Position at) {
    List<Name> fields = List.of(new Name("name", at), new Name("wire", at));
    Pattern port = new Pattern(new Name(Unnamed.PORT.label(), at), List.of(), fields);
    return new Format(port, "", List.of(new Format.Field(fields.get(1), "")), at);
  }

  private void rule(StackStatement statement) {
    List<Name> pair = statement.pair();
    Name first = pair.get(0);
    Node left = dictionary.node(first);
    Node right = dictionary.node(pair.get(1));
    List<Name> words = statement.body();
    RuleBody body = new RuleBody(dictionary, left, right, first.at());
    Stated stated = new Stated(Dictionary.texts(words), first.at());
    Stated earlier = rules.putIfAbsent(new HashSet<>(List.of(left, right)), stated);
    if (earlier == null) {
      declarations.add(body.rule(words));
    } else if (!earlier.body().equals(stated.body())) {
      throw first.at().reject(body.title() + " already has a rule, at " + earlier.at());
    }
  }
}
