package inetc.functional.translation;

import inetc.functional.core.Definition;
import inetc.functional.core.Entry;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Signature;
import inetc.functional.core.Tag;
import inetc.functional.core.WrittenType;
import inetc.functional.lowering.Code;
import inetc.functional.lowering.Subroutine;
import inetc.notation.inet.NameStyle;
import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.Name;
import inetc.system.Omission;
import inetc.system.PortType.Sort;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.SizeLimits;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the exports of a program: those of its entries whose arguments can come from outside. */
final class Boundary {
  private static final int MAX_DOC_LENGTH = 2000;

  private final Program program;
  private final List<Entry> entries;
  private final DataTypes types;

  /** By name, why a definition has no export. */
  private final Map<String, String> omitted = new LinkedHashMap<>();

  /** {@code entries} are those of {@code all} that {@linkplain #canBeCalled can be called}. */
  Boundary(Program program, List<Entry> all, List<Entry> entries) {
    this.program = program;
    this.entries = entries;
    types = new DataTypes(program);
    for (Entry entry : entries) {
      List<WrittenType> parameters = entry.signature().parameters();
      parameters.forEach(types::add);
      if (hasMethod(entry)) {
        types.add(entry.signature().result());
      }
      if (entry.definition() == null && !parameters.isEmpty()) {
        types.addBuiltIns();
        if (parameters.stream().anyMatch(Boundary::hasVariable)) {
          types.addLiterals();
        }
      }
    }
    program.types().forEach(types::offer);
    explainOmissions(all);
  }

  private static boolean hasVariable(WrittenType type) {
    return type instanceof WrittenType.Named named
        ? named.arguments().stream().anyMatch(Boundary::hasVariable)
        : type instanceof WrittenType.Parameter;
  }

  private void explainOmissions(List<Entry> all) {
    String untyped =
        program.language().isTyped() ? "its type has over 100 parts" : "it has no type";
    program.definitions().stream()
        .filter(definition -> definition.at().source() == program.at().source())
        .forEach(definition -> omitted.put(definition.variable().name(), untyped));
    for (Entry entry : all) {
      omitted.put(name(entry), obstacle(entry).orElse("the class would be too large"));
    }
    entries.stream().filter(Boundary::hasMethod).forEach(entry -> omitted.remove(name(entry)));
  }

  private static String name(Entry entry) {
    return entry.definition() == null ? "the main term" : entry.definition().variable().name();
  }

  private static Stream<WrittenType> typesOf(Entry entry) {
    return Stream.concat(
        entry.signature().parameters().stream(), Stream.of(entry.signature().result()));
  }

  /** Why it can have no Java method, if it cannot. */
  private static Optional<String> obstacle(Entry entry) {
    return entry.parameters().size() > SizeLimits.PARAMETER_PORTS
        ? Optional.of("it has over " + SizeLimits.PARAMETER_PORTS + " parameters")
        : typesOf(entry).flatMap(type -> DataTypes.obstacle(type).stream()).findFirst();
  }

  private static boolean hasMethod(Entry entry) {
    return obstacle(entry).isEmpty();
  }

  /** The main term's result need only print. */
  static boolean canBeCalled(Entry entry) {
    List<WrittenType> parameters = entry.signature().parameters();
    return hasMethod(entry)
        || (entry.definition() == null
            && !parameters.isEmpty()
            && parameters.size() <= SizeLimits.PARAMETER_PORTS
            && parameters.stream()
                .allMatch(
                    type -> DataTypes.obstacle(type).isEmpty() && !DataTypes.holdsFunction(type)));
  }

  /** A unary number is better converted whole: the net would only count it out, or up. */
  private boolean crossesOnDemand(Entry entry) {
    Predicate<WrittenType> natural =
        type -> type instanceof WrittenType.Named named && named.type() == program.builtIns().nat();
    return hasMethod(entry)
        && (typesOf(entry).anyMatch(DataTypes::holdsFunction)
            || typesOf(entry).noneMatch(type -> DataTypes.holds(type, natural)));
  }

  List<Entry> entries() {
    return entries;
  }

  /** The constructors that have to exist, whether or not the program names them. */
  Set<Tag> tags() {
    return types.tags();
  }

  /**
   * {@code codes} are those of the entries. {@code main} is the main term's net, if it is no
   * function.
   */
  void write(
      List<Code> codes, @Nullable RootedNet main, Translation translation, IntegerFields integers) {
    types.declare(translation);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      // The main term's net has read its functions away.
      boolean returnsFunction = DataTypes.holdsFunction(entry.signature().result());
      (returnsFunction ? typesOf(entry) : entry.signature().parameters().stream())
          .forEach(type -> types.observe(type, integers));
      RootedNet written = entry.definition() == null && !returnsFunction ? main : null;
      write(entry, codes.get(i), written, translation);
    }
    Assembly assembly = translation.assembly();
    omitted.forEach((name, reason) -> assembly.add(new Omission(assembly.name(name), reason)));
  }

  private void write(Entry entry, Code code, @Nullable RootedNet written, Translation translation) {
    Assembly assembly = translation.assembly();
    Signature signature = entry.signature();
    UniqueNames names = new UniqueNames();
    Map<Known.Port, Term> ports = new LinkedHashMap<>();
    Environment environment = new Environment(Subroutine.Origin.MAIN, 0);
    List<Export.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < entry.parameters().size(); i++) {
      String name = names.claim(NameStyle.wire(entry.parameters().get(i).name()));
      Known.Port port = new Known.Port(true);
      ports.put(port, new Term.Wire(name, assembly.at));
      environment.put(entry.parameters().get(i), port);
      parameters.add(
          new Export.Parameter(assembly.name(name), types.sort(signature.parameters().get(i))));
    }
    RootedNet net = written;
    if (net == null) {
      Draft draft = new Draft(names, ports, translation.strategy(), assembly.at);
      Drafter drafter = new Drafter(translation, draft);
      Term value = drafter.demand(drafter.emit(code, environment));
      net = crossesOnDemand(entry) ? draft.finish().rootedAt(value) : read(value, drafter, draft);
    }
    Export.Demand demand =
        new Export.Demand(
            assembly.name("Read"), translation.strategy().isLazy() ? assembly.name("Eval") : null);
    Definition definition = entry.definition();
    assembly.add(
        new Export(
                definition == null ? null : assembly.name(definition.variable().name()),
                parameters,
                false,
                hasMethod(entry) ? types.sort(signature.result()) : Sort.UNKNOWN,
                definition == null
                    ? "The main term : " + signature.text()
                    : comment(definition.at())
                        + definition.variable().name()
                        + " : "
                        + signature.text(),
                new Run(net),
                assembly.at)
            .withDemand(crossesOnDemand(entry) ? demand : null));
  }

  /** Ends a draft with the agent that evaluates its value fully. */
  static RootedNet read(Term value, Drafter drafter, Draft draft) {
    Known result = draft.call(draft.agent("Read"), value);
    result.hint = "result";
    Term root = drafter.term(result);
    return draft.finish().rootedAt(root);
  }

  /** The comment lines right above a definition, as a paragraph. */
  private static String comment(Position at) {
    StringBuilder text = new StringBuilder();
    boolean startsItsLine =
        at.column() < MAX_DOC_LENGTH
            && visible(at.source().line(at.line(), at.column() - 1)).isEmpty();
    for (int line = at.line() - 1;
        startsItsLine && line > 0 && text.length() < MAX_DOC_LENGTH;
        line--) {
      String above = visible(at.source().line(line, MAX_DOC_LENGTH));
      if (!above.startsWith("--") && !above.startsWith("#")) {
        break;
      }
      text.insert(0, above.replaceFirst("^(--|#)\\s*", "").replaceAll("\\p{Cc}", " ") + "\n");
    }
    return text.isEmpty() ? "" : text + "\n";
  }

  private static String visible(String line) {
    return line.replaceAll("[\\u200B\\u2060\\uFEFF]", "").replaceAll("\\p{Zs}", " ").strip();
  }

  /** ρ has no types, so its main term takes any number of its own constants; see arguments.inet. */
  static void writeUntyped(Code main, Translation translation) {
    Assembly assembly = translation.assembly();
    Sort any = new Sort("a", List.of());
    List<Data.Variant> constants = new ArrayList<>();
    for (Tag tag : translation.constructors().declared()) {
      if ((tag.isSpeakable() || tag.equals(Tag.STRUCTURE))
          && tag.arity() <= SizeLimits.PARAMETER_PORTS) {
        constants.add(
            DataTypes.variant(
                tag,
                tag.isSpeakable() ? tag.name() : "<>",
                Collections.nCopies(tag.arity(), any),
                List.of(),
                translation));
      }
    }
    assembly.add(DataTypes.scalar(Scalar.INT, "Int", assembly));
    if (!constants.isEmpty()) {
      assembly.add(
          new Data(
              assembly.name("Constant"), List.of(any.name()), Exports.Form.RECORDS, constants));
    }
    UniqueNames names = new UniqueNames();
    Name arguments = assembly.name(names.claim("arguments"));
    Draft draft = new Draft(names, Map.of(), translation.strategy(), assembly.at);
    Drafter drafter = new Drafter(translation, draft);
    Term function = drafter.demand(drafter.emit(main, new Environment(Subroutine.Origin.MAIN, 0)));
    Known applied =
        draft.call(
            draft.agent("FeedArguments", function), new Term.Wire(arguments.text(), assembly.at));
    Export.Parameter all = new Export.Parameter(arguments, new Sort("Arguments", List.of(any)));
    Run body = new Run(read(drafter.demand(applied), drafter, draft));
    assembly.add(new Export(null, List.of(all), true, Sort.UNKNOWN, "", body, assembly.at));
  }
}
