package inetc.notation.inet;

import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InetLexer;
import inetc.notation.grammar.InetParser;
import inetc.notation.grammar.InetParser.AgentContext;
import inetc.notation.grammar.InetParser.AnyPatternContext;
import inetc.notation.grammar.InetParser.AnyTermContext;
import inetc.notation.grammar.InetParser.AttributeContext;
import inetc.notation.grammar.InetParser.BodyContext;
import inetc.notation.grammar.InetParser.BundleTermContext;
import inetc.notation.grammar.InetParser.ConnectStepContext;
import inetc.notation.grammar.InetParser.DeclarationContext;
import inetc.notation.grammar.InetParser.EntrantContext;
import inetc.notation.grammar.InetParser.EquationsContext;
import inetc.notation.grammar.InetParser.ExportContext;
import inetc.notation.grammar.InetParser.ExpressionContext;
import inetc.notation.grammar.InetParser.FreeStepContext;
import inetc.notation.grammar.InetParser.InteractionContext;
import inetc.notation.grammar.InetParser.LetsContext;
import inetc.notation.grammar.InetParser.NameContext;
import inetc.notation.grammar.InetParser.NamedTermContext;
import inetc.notation.grammar.InetParser.NetContext;
import inetc.notation.grammar.InetParser.PrintStepContext;
import inetc.notation.grammar.InetParser.ProvenanceContext;
import inetc.notation.grammar.InetParser.RootedContext;
import inetc.notation.grammar.InetParser.ScriptContext;
import inetc.notation.grammar.InetParser.StepContext;
import inetc.notation.grammar.InetParser.TermContext;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.SyntaxErrors;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Provenance;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Sharing;
import inetc.system.Symmetry;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code .inet} text. The result is not yet checked.
 *
 * <pre>{@code
 * InteractionSystem system = InetReader.read(new Source("a.inet", "inet 1; agent Z; run Z; end"));
 * }</pre>
 */
public final class InetReader {
  /** The version of the format that is read and written. */
  static final String VERSION = "1";

  private final TokenReader tokens;
  private final ExpressionReader expressions;
  private final FormatReader formats;

  /** Agents and nets that have neither attributes nor ports, and so are written like wires. */
  private final Set<String> constants = new HashSet<>();

  /** {@code declarations} are all that the text can refer to. */
  private InetReader(Source source, List<DeclarationContext> declarations) {
    tokens = new TokenReader(source);
    Set<String> constantForms = new HashSet<>();
    Set<String> forms = new HashSet<>();
    for (DeclarationContext declaration : declarations) {
      AgentContext agent = declaration.agent();
      NetContext net = declaration.net();
      if (agent != null && agent.attribute().isEmpty() && agent.port().isEmpty()) {
        constants.add(text(agent.name()));
      } else if (net != null && net.attribute().isEmpty() && net.names() == null) {
        constants.add(text(net.name()));
      } else if (declaration.form() != null) {
        (declaration.form().names() == null ? constantForms : forms)
            .add(text(declaration.form().name()));
      }
    }
    forms.addAll(constantForms);
    expressions = new ExpressionReader(tokens, forms, constantForms);
    formats = new FormatReader(tokens);
  }

  public static InteractionSystem read(Source source) {
    return read(List.of(source));
  }

  public static InteractionSystem read(Source source, Consumer<Diagnostic> warnings) {
    return clauses(List.of(source)).expand(rule -> Symmetry.warning(rule).ifPresent(warnings));
  }

  /** Reads texts that make one system together. */
  public static InteractionSystem read(List<Source> sources) {
    return clauses(sources).expand(rule -> {});
  }

  private static Clauses clauses(List<Source> sources) {
    List<List<DeclarationContext>> parts = sources.stream().map(InetReader::parse).toList();
    List<DeclarationContext> all = parts.stream().flatMap(List::stream).toList();
    Clauses clauses = new Clauses();
    for (int i = 0; i < parts.size(); i++) {
      InetReader reader = new InetReader(sources.get(i), all);
      for (DeclarationContext declaration : parts.get(i)) {
        if (declaration.interaction() == null) {
          clauses.add(reader.declaration(declaration));
        } else {
          clauses.add(reader.clause(declaration.interaction()));
        }
      }
    }
    return clauses;
  }

  private static List<DeclarationContext> parse(Source source) {
    CommonTokenStream stream =
        new CommonTokenStream(new InetLexer(CharStreams.fromString(source.text())));
    stream.fill();
    checkComments(source, stream.getTokens());
    checkHeader(source, stream.LT(1), stream.LT(2));
    checkEnd(source, stream.getTokens());
    return SyntaxErrors.rejecting(source, new InetParser(stream)).system().declaration();
  }

  /** Whether the text starts as a system does, and goes on. No program in another language does. */
  public static boolean looksLikeSystem(Source source) {
    InetLexer lexer = new InetLexer(CharStreams.fromString(source.text()));
    return lexer.nextToken().getText().equals("inet")
        && lexer.nextToken().getType() == InetLexer.INTEGER
        && lexer.nextToken().getText().equals(";")
        && lexer.nextToken().getType() != Token.EOF;
  }

  /**
   * A stream may be cut off in a name that starts with "end". So that word ends a system only if it
   * follows a semicolon, starts its line, or has something after it.
   */
  private static void checkEnd(Source source, List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 2);
    boolean halfAName =
        last.getText().equals("end")
            && last.getStopIndex() + 1 == tokens.get(tokens.size() - 1).getStartIndex()
            && last.getCharPositionInLine() > 0
            && !tokens.get(tokens.size() - 3).getText().equals(";");
    if (halfAName || tokens.stream().noneMatch(token -> token.getText().equals("end"))) {
      throw Position.of(source, last)
          .reject("the system is cut off here, or lacks its last line, 'end'");
    }
  }

  /** No system has two slashes, or a slash and a star, or starts a declaration with two dashes. */
  private static void checkComments(Source source, List<Token> tokens) {
    if (tokens.stream().noneMatch(token -> token.getText().equals("inet"))) {
      return;
    }
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.getStartIndex() == token.getStopIndex()
          && tokens.get(i + 1).getStartIndex() == token.getStopIndex() + 1) {
        String two = token.getText() + tokens.get(i + 1).getText();
        if (two.equals("//")
            || two.equals("/*")
            || (two.equals("--") && (i == 0 || tokens.get(i - 1).getText().equals(";")))) {
          throw Position.of(source, token)
              .reject(
                  "a comment starts with '#', not '" + two + "', and runs to the end of its line");
        }
      }
    }
  }

  /** Comes before parsing, because another version's syntax errors would only mislead. */
  private static void checkHeader(Source source, Token first, Token version) {
    if (!first.getText().equals("inet")) {
      throw Position.of(source, first)
          .reject(
              "an interaction system starts with 'inet "
                  + VERSION
                  + ";'. If this is a source program, translate it first: mlc FILE | inc");
    }
    if (version.getType() == InetLexer.INTEGER && !version.getText().equals(VERSION)) {
      throw Position.of(source, version)
          .reject("this inc reads format version " + VERSION + ", not " + version.getText());
    }
  }

  private Declaration declaration(DeclarationContext declaration) {
    AgentContext agent = declaration.agent();
    NetContext net = declaration.net();
    if (agent != null) {
      return new AgentType(
          tokens.name(agent.name()),
          agent.kind.getText().equals("amb"),
          agent.attribute().stream().map(this::attribute).toList(),
          agent.port().stream().map(port -> tokens.name(port.name())).toList(),
          PortTypeText.read(agent, tokens));
    } else if (net != null) {
      return new NamedNet(
          tokens.name(net.name()),
          net.attribute().stream().map(this::attribute).toList(),
          tokens.names(net.names()),
          rooted(net.rooted()));
    } else if (declaration.form() != null) {
      return new Form(
          tokens.name(declaration.form().name()), tokens.names(declaration.form().names()));

    } else if (declaration.format() != null) {
      return formats.format(declaration.format());
    } else if (declaration.script() != null) {
      ScriptContext script = declaration.script();
      return new Script(script.step().stream().map(this::step).toList(), tokens.at(script));
    } else if (declaration.race() != null) {
      tokens.expect(declaration.race().word, "race");
      return race(declaration.race().entrant(), tokens.at(declaration));
    } else if (declaration.provenance() != null) {
      ProvenanceContext from = declaration.provenance();
      tokens.expect(from.word, "source", "term", "unfold");
      tokens.expect(from.target, "for");
      return new Provenance(
          Provenance.Kind.valueOf(from.word.getText().toUpperCase(Locale.ROOT)),
          tokens.string(from.STRING().getSymbol()),
          from.name().stream().map(tokens::name).toList());
    } else if (declaration.sharing() != null) {
      tokens.expect(declaration.sharing().word, "sharing");
      return new Sharing(
          declaration.sharing().name().stream().map(tokens::name).toList(), tokens.at(declaration));
    } else if (declaration.data() != null) {
      return ExportText.read(declaration.data(), tokens);
    } else if (declaration.omission() != null) {
      return ExportText.read(declaration.omission(), tokens);
    } else if (declaration.export() != null) {
      ExportContext export = declaration.export();
      Position at = tokens.at(export);
      return ExportText.read(
          export,
          export.rooted() == null
              ? race(export.entrant(), at)
              : new Run(rooted(export.rooted()), at),
          tokens);
    }
    return new Run(rooted(declaration.run().rooted()), tokens.at(declaration));
  }

  private Race race(List<EntrantContext> written, Position at) {
    List<Race.Entrant> entrants = new ArrayList<>();
    for (EntrantContext entrant : written) {
      Name name = tokens.name(entrant.name());
      int weight = entrant.INTEGER() == null ? 1 : weight(entrant.INTEGER().getSymbol());
      entrants.add(new Race.Entrant(name, weight, new Run(rooted(entrant.rooted()), name.at())));
    }
    return new Race(List.copyOf(entrants), at);
  }

  private int weight(Token digits) {
    if (!digits.getText().matches("[1-9][0-9]{0,2}")) {
      throw tokens.at(digits).reject("a weight is from 1 to 999");
    }
    return Integer.parseInt(digits.getText());
  }

  private Attribute attribute(AttributeContext attribute) {
    Name written = tokens.name(attribute.type);
    for (Type type : Type.written()) {
      if (type.toString().equals(written.text())) {
        return new Attribute(tokens.name(attribute.field), type);
      }
    }
    String types = Type.written().stream().map(Type::toString).collect(joining(", "));
    throw written.at().reject("unknown type '" + written.text() + "'; the types are " + types);
  }

  private Clause clause(InteractionContext rule) {
    AnyPatternContext any = rule.anyPattern();
    List<Branch> branches =
        rule.body() != null
            ? List.of(branch(null, rule.body(), tokens.at(rule)))
            : rule.branch().stream()
                .map(branch -> branch(branch.expression(), branch.body(), tokens.at(branch)))
                .toList();
    if (rule.word != null) {
      tokens.expect(rule.word, "counts");
    }
    return new Clause(
        Head.read(rule.head(0), tokens, constants),
        any == null ? Head.read(rule.head(1), tokens, constants) : null,
        any == null ? null : new Rule.Any(any.name() == null ? null : tokens.name(any.name())),
        branches,
        rule.word == null ? null : tokens.name(rule.counted),
        tokens.at(rule.head(0)));
  }

  private Branch branch(@Nullable ExpressionContext guard, BodyContext body, Position at) {
    return new Branch(
        guard == null ? null : expressions.read(guard),
        lets(body.lets()),
        equations(body.equations()),
        body.expression() == null ? null : expressions.read(body.expression()),
        at);
  }

  private RootedNet rooted(RootedContext net) {
    return new RootedNet(lets(net.lets()), term(net.term()), equations(net.equations()));
  }

  private List<Let> lets(@Nullable LetsContext lets) {
    return lets == null
        ? List.of()
        : lets.binding().stream()
            .map(let -> new Let(tokens.name(let.name()), expressions.read(let.expression())))
            .toList();
  }

  private List<Equation> equations(@Nullable EquationsContext equations) {
    return equations == null
        ? List.of()
        : equations.equation().stream()
            .map(equation -> new Equation(term(equation.term(0)), term(equation.term(1))))
            .toList();
  }

  private Term term(TermContext term) {
    Position at = tokens.at(term);
    if (term instanceof BundleTermContext bundle) {
      return bundle(bundle.name());
    } else if (term instanceof AnyTermContext any) {
      NameContext ports = any.anyPattern().name();
      return new Term.Any(ports == null ? null : bundle(ports), at);
    }
    NamedTermContext named = (NamedTermContext) term;
    String name = text(named.name());
    if (named.getChildCount() == 1 && !constants.contains(name)) {
      return new Term.Wire(name, at);
    }
    // A loop, not a stream: terms nest deeply, and a stream takes ten frames for each level.
    List<Term> ports = new ArrayList<>();
    for (TermContext port : named.term()) {
      ports.add(term(port));
    }
    return new Term.Node(name, expressions.read(named.expression()), List.copyOf(ports), at);
  }

  private Term.Bundle bundle(NameContext name) {
    return new Term.Bundle(text(name), tokens.at(name));
  }

  private Script.Step step(StepContext step) {
    Position at = tokens.at(step);
    if (step instanceof PrintStepContext print) {
      return new Script.Print(formats.pieces(print.piece()), at);
    } else if (step instanceof ConnectStepContext connect) {
      return new Script.Connect(lets(connect.lets()), equations(connect.equations()), at);
    }
    FreeStepContext free = (FreeStepContext) step;
    tokens.expect(free.word, "free");
    if (free.special() != null) {
      tokens.expect(free.special().NAME().getSymbol(), "ports");
    }
    return new Script.Free(free.name().stream().map(tokens::name).toList(), at);
  }

  private static String text(NameContext name) {
    return Lexemes.readName(name.getText());
  }
}
