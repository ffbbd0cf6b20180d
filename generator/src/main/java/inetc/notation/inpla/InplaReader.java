package inetc.notation.inpla;

import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InplaLexer;
import inetc.notation.grammar.InplaParser;
import inetc.notation.grammar.InplaParser.CommandContext;
import inetc.notation.grammar.InplaParser.ConstantContext;
import inetc.notation.grammar.InplaParser.ExitContext;
import inetc.notation.grammar.InplaParser.FreeContext;
import inetc.notation.grammar.InplaParser.InteractionContext;
import inetc.notation.grammar.InplaParser.NetContext;
import inetc.notation.grammar.InplaParser.ShowAllContext;
import inetc.notation.grammar.InplaParser.ShowContext;
import inetc.notation.grammar.InplaParser.ShowNaturalContext;
import inetc.notation.grammar.InplaParser.UseContext;
import inetc.notation.inet.InetReader;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import inetc.system.Declaration;
import inetc.system.Expression;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Reachability;
import inetc.system.Renaming;
import inetc.system.Rule;
import inetc.system.Script;
import inetc.system.Unnamed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Reads a program for Inpla. Its nets and commands become one script.
 *
 * <pre>{@code
 * InteractionSystem system = InplaReader.read(new Source("a.in", "x ~ 1 + 2; x;"), warnings::add);
 * }</pre>
 */
public final class InplaReader {
  private final InteractionSystem builtIn = resource("built-in");
  private final RuleBook rules = new RuleBook(builtIn);
  private final List<Script.Step> steps = new ArrayList<>();
  private final Set<String> resources = new TreeSet<>();
  private final UsedFiles files = new UsedFiles();
  private boolean exited;

  private InplaReader() {}

  public static InteractionSystem read(Source source, Consumer<Diagnostic> warnings) {
    return read(source, Map.of(), warnings);
  }

  /** {@code constants} are bound before the first statement, as by Inpla's {@code -d}. */
  public static InteractionSystem read(
      Source source, Map<String, Long> constants, Consumer<Diagnostic> warnings) {
    InplaReader reader = new InplaReader();
    Context context =
        new Context(
            source,
            new AgentRoster(reader.builtIn),
            new HashMap<>(constants),
            new LinkedHashSet<>());
    reader.statements(context);
    InteractionSystem system = reader.finish(context);
    context.warnings().forEach(warnings);
    return system;
  }

  private static InteractionSystem resource(String name) {
    return InetReader.read(Source.resource(InplaReader.class, name + ".inet"));
  }

  private void statements(Context context) {
    CommonTokenStream tokens = new CommonTokenStream(new DataLexer(context));
    tokens.fill();
    InplaParser parser = SyntaxErrors.rejecting(context.source(), new InplaParser(tokens));
    while (!exited && tokens.LA(1) != Token.EOF) {
      if (isRule(tokens, context)) {
        InteractionContext rule = parser.interaction();
        String text =
            tokens
                .getTokens(rule.getStart().getTokenIndex(), rule.getStop().getTokenIndex())
                .stream()
                .map(
                    token ->
                        context.constants().containsKey(token.getText())
                            ? "=" + token.getText()
                            : token.getText())
                .collect(joining(" "));
        rules.add(new RuleReader(rule, context).rules(), text, context.at(rule));
      } else {
        command(parser.statement().command(), context);
      }
    }
  }

  private static boolean isRule(CommonTokenStream tokens, Context context) {
    boolean rule = false;
    for (int i = tokens.index();
        i < tokens.size() && tokens.get(i).getType() != InplaLexer.SEMICOLON;
        i++) {
      rule |= tokens.get(i).getType() == InplaLexer.PAIR;
      if (tokens.get(i).getType() == InplaLexer.OPEN_COMMENT) {
        throw context.at(tokens.get(i)).reject("this comment is not closed");
      }
    }
    return rule;
  }

  private void command(CommandContext command, Context context) {
    Position at = context.at(command);
    if (command instanceof NetContext net) {
      Script.Connect step =
          new Connections(new Integers(context, Set.of()), null, net.body()).step(at);
      if (!step.equations().isEmpty()) {
        steps.add(step);
        rules.netIsReduced(context.agents().usedSoFar());
      }
    } else if (command instanceof ShowContext show) {
      List<Format.Piece> pieces = new ArrayList<>();
      for (Name name : names(show.NAME(), context)) {
        pieces.addAll(List.of(new Format.Text(" "), new Format.Field(name, "")));
      }
      steps.add(new Script.Print(pieces.subList(1, pieces.size()), at));
    } else if (command instanceof ShowAllContext) {
      show(new Name(Unnamed.PORTS.label(), at), "ifce", "ifce");
    } else if (command instanceof ShowNaturalContext show) {
      show(context.name(show.NAME().getSymbol()), "nat", "prnat");
    } else if (command instanceof FreeContext free) {
      if (free.all != null || !free.NAME().isEmpty()) {
        steps.add(new Script.Free(names(free.NAME(), context), at));
      }
    } else if (command instanceof ConstantContext constant) {
      constant(constant, context);
    } else if (command instanceof UseContext use) {
      String quoted = use.STRING().getText();
      String name = quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
      files.use(name, at, file -> statements(context.in(file)));
    } else if (command instanceof ExitContext) {
      exited = true;
    } else {
      context.warn(at, "'memstat' prints nothing: memory is the JVM's to manage");
    }
  }

  private static List<Name> names(List<TerminalNode> names, Context context) {
    return names.stream().map(name -> context.name(name.getSymbol())).toList();
  }

  private void show(Name port, String style, String formats) {
    resources.add(formats);
    steps.add(new Script.Print(List.of(new Format.Field(port, style)), port.at()));
  }

  private static void constant(ConstantContext constant, Context context) {
    Name name = context.name(constant.AGENT().getSymbol());
    String digits = (constant.sign == null ? "" : "-") + constant.INTEGER().getText();
    long value =
        Expression.Literal.parseInteger(digits, context.at(constant.INTEGER().getSymbol()));
    if (context.constants().putIfAbsent(name.text(), value) != null) {
      context.warn(name.at(), "'" + name.text() + "' already has a value, and keeps it");
    }
  }

  private InteractionSystem finish(Context context) {
    List<Declaration> own =
        new ArrayList<>(resources.contains("prnat") ? naturals(context) : List.of());
    AgentRoster agents = context.agents();
    agents.finish(context);
    own.addAll(agents.declarations());
    int declared = agents.declarations().size();
    own.addAll(rules.rules(false));
    if (!steps.isEmpty()) {
      own.add(new Script(steps, context.source().start()));
    }
    Wildcards wildcards = new Wildcards(rules.rules(false), context);
    own.replaceAll(wildcards::settle);
    own.addAll(agents.declarations().subList(declared, agents.declarations().size()));
    own.addAll(
        wildcards.twinRules(
            Stream.concat(rules.rules(true).stream(), rules.rules(false).stream()).toList()));

    List<Declaration> library = new ArrayList<>(builtIn.declarations());
    library.removeIf(Rule.class::isInstance);
    library.addAll(rules.rules(true));
    library.addAll(agents.tuples().declarations());
    library.removeIf(declaration -> declaration instanceof Rule rule && rules.replaces(rule));
    resources.forEach(name -> library.addAll(resource(name).declarations()));
    List<Declaration> all =
        new ArrayList<>(Reachability.withUsed(library, new InteractionSystem(own)).declarations());
    all.sort(Comparator.comparing(declaration -> !wildcards.comesFirst(declaration)));
    return renamed(new InteractionSystem(all).sorted(), agents.renaming());
  }

  private static InteractionSystem renamed(InteractionSystem system, Map<String, String> names) {
    if (names.isEmpty()) {
      return system;
    }
    UnaryOperator<String> rename = name -> names.getOrDefault(name, name);
    List<Declaration> all = new ArrayList<>(Renaming.of(system, rename).declarations());
    all.replaceAll(d -> d instanceof Format format ? renamed(format, rename) : d);
    return new InteractionSystem(all);
  }

  private static Format renamed(Format format, UnaryOperator<String> rename) {
    Pattern old = format.pattern();
    if (old == null) {
      return format;
    }
    Name head = new Name(rename.apply(old.head().text()), old.head().at());
    Pattern pattern = new Pattern(head, old.attributes(), old.ports());
    return new Format(pattern, format.style(), format.after(), format.pieces(), format.at());
  }

  /** {@code print S(x) in nat = x:nat; print Z in nat = @depth;} */
  private static List<Format> naturals(Context context) {
    Position at = context.source().start();
    Name successor = new Name(context.agents().named(new Name("S", at), 1), at);
    Name zero = new Name(context.agents().named(new Name("Z", at), 0), at);
    Name field = new Name("x", at);
    return List.of(
        new Format(
            new Pattern(successor, List.of(), List.of(field)),
            "nat",
            List.of(new Format.Field(field, "nat")),
            at),
        new Format(
            new Pattern(zero, List.of(), List.of()), "nat", List.of(new Format.Depth(at)), at));
  }
}
