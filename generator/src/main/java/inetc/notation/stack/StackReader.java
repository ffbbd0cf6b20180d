package inetc.notation.stack;

import static java.util.stream.Collectors.groupingBy;

import inetc.notation.grammar.StackLexer;
import inetc.notation.grammar.StackParser;
import inetc.notation.grammar.StackParser.StatementContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import inetc.system.Declaration;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Reachability;
import inetc.system.Script;
import inetc.system.Unnamed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;

/**
 * Reads a program in the stack language, and checks its stack effects.
 *
 * <pre>{@code
 * InteractionSystem system = StackReader.read(new Source("a.stack", "* (z) -> value! . z"));
 * }</pre>
 */
public final class StackReader {
  private record Statement(String kind, List<Name> words, Position at) {
    /** The word at an index, which the statement must have. */
    Name word(int index, String what) {
      if (index >= words.size()) {
        throw at.reject("'" + kind + "' is followed by " + what);
      }
      return words.get(index);
    }

    List<Name> from(int index) {
      return words.subList(index, words.size());
    }
  }

  private record Stated(List<String> body, Position at) {}

  private final List<Declaration> builtIns = BuiltInNodes.declarations();
  private final Dictionary dictionary = new Dictionary(builtIns);
  private final Map<Set<Node>, Stated> rules = new HashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();

  private StackReader() {}

  public static InteractionSystem read(Source source) {
    CommonTokenStream tokens =
        new CommonTokenStream(new StackLexer(CharStreams.fromString(source.text())));
    // Each further comment that is not closed would search to the end, so the first is refused now.
    while (tokens.LA(1) != Token.EOF) {
      word(tokens.LT(1), source);
      tokens.consume();
    }
    tokens.seek(0);
    StackParser parser = new StackParser(tokens);
    Token first = tokens.LT(1);
    if (first.getType() == StackLexer.WORD) {
      throw word(first, source)
          .at()
          .reject("a statement starts with '*', '!', '=' or '.', and a space");
    }
    List<Statement> statements = new ArrayList<>();
    for (StatementContext statement :
        SyntaxErrors.rejecting(source, parser).program().statement()) {
      List<Name> words = statement.WORD().stream().map(w -> word(w.getSymbol(), source)).toList();
      statements.add(
          new Statement(statement.kind.getText(), words, Position.of(source, statement.kind)));
    }
    return new StackReader().translate(statements, source.start());
  }

  private static Name word(Token token, Source source) {
    Position at = Position.of(source, token);
    if (token.getText().startsWith("(-") && !token.getText().contains(")")) {
      throw at.reject("this comment is not closed by '-)'");
    } else if (token.getText().chars().anyMatch(Character::isISOControl)) {
      throw at.reject("this word holds a control character");
    }
    return new Name(token.getText(), at);
  }

  private InteractionSystem translate(List<Statement> statements, Position start) {
    Map<String, List<Statement>> kinds = statements.stream().collect(groupingBy(Statement::kind));
    for (Statement node : kinds.getOrDefault("*", List.of())) {
      dictionary.addNode(bare(node.word(0, "a node's name and its ports")), node.from(1));
    }
    for (Statement word : kinds.getOrDefault("=", List.of())) {
      word.word(0, "a word's name and its body");
      dictionary.addWord(word.words());
    }
    builtIns.addAll(0, dictionary.addTruths(start));
    declarations.addAll(dictionary.declarations());
    kinds.getOrDefault("!", List.of()).forEach(this::rule);
    for (Statement run : kinds.getOrDefault(".", List.of())) {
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

  /** A node's name may be written with or without its parentheses. */
  private static Name bare(Name word) {
    return new Name(word.text().replaceFirst("^\\((.+)\\)$", "$1"), word.at());
  }

  private void rule(Statement statement) {
    String heads = "two nodes, as in '! (zero)-(add)' or '! zero add'";
    Name first = statement.word(0, heads);
    boolean joined = first.text().matches("\\(.+\\)-\\(.+\\)");
    int dash = first.text().indexOf(")-(") + 1;
    Node left =
        dictionary.node(
            bare(joined ? new Name(first.text().substring(0, dash), first.at()) : first));
    Node right =
        dictionary.node(
            bare(
                joined
                    ? new Name(first.text().substring(dash + 1), first.at())
                    : statement.word(1, heads)));
    List<Name> words = statement.from(joined ? 1 : 2);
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
