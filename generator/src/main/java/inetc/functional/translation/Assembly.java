package inetc.functional.translation;

import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Program;
import inetc.notation.inet.NameStyle;
import inetc.notation.inet.SystemDraft;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.PortTypes;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Collects the declarations of a system, and keeps the names of its agents apart. */
final class Assembly {
  final Position at;
  final IteratorTerms iterators = new IteratorTerms();

  private final SystemDraft system = new SystemDraft();
  private final List<String> ofCode = new ArrayList<>();

  Assembly(List<InteractionSystem> fixed, Position at) {
    this.at = at;
    fixed.forEach(system::include);
  }

  String newName(String... words) {
    return system.newName(words);
  }

  /** Declares an agent whose ports are inputs, and returns the name that it got. */
  String declareData(List<String> words, List<RuleHead.Field> attributes, List<String> ports) {
    return declare(words, attributes, ports, polarities(Polarity.OUT, 0, ports.size(), false));
  }

  /** Declares a closure or a suspension. Only Eval and Copy ever meet a suspension. */
  String declareStored(
      List<String> words, List<RuleHead.Field> attributes, List<String> ports, boolean suspension) {
    return ofCode(
        declare(words, attributes, ports, polarities(Polarity.OUT, 0, ports.size(), suspension)));
  }

  /** Declares an agent that waits for a value, and whose first ports give its results. */
  String declareWaiting(
      List<String> words, List<RuleHead.Field> attributes, List<String> ports, int results) {
    return ofCode(
        declare(words, attributes, ports, polarities(Polarity.IN, results, ports.size(), false)));
  }

  private String ofCode(String agent) {
    ofCode.add(agent);
    return agent;
  }

  /** The agents that stand for code. */
  List<String> ofCode() {
    return ofCode;
  }

  private static PortTypes polarities(Polarity principal, int outputs, int ports, boolean partial) {
    return new PortTypes(
        new PortType(principal, Sort.UNKNOWN),
        IntStream.range(0, ports)
            .mapToObj(i -> new PortType(i < outputs ? Polarity.OUT : Polarity.IN, Sort.UNKNOWN))
            .toList(),
        partial);
  }

  private String declare(
      List<String> words, List<RuleHead.Field> attributes, List<String> ports, PortTypes types) {
    String agent = newName(words.toArray(String[]::new));
    UniqueNames fields = new UniqueNames();
    Function<String, Name> field = hint -> name(fields.claim(NameStyle.wire(hint)));
    List<Name> portNames = ports.stream().map(field).toList();
    List<Attribute> typed =
        attributes.stream()
            .map(
                a ->
                    new Attribute(
                        field.apply(a.hint()), Objects.requireNonNull(a.type()).attribute()))
            .toList();
    system.add(new AgentType(name(agent), false, typed, portNames, types));
    return agent;
  }

  Name name(String text) {
    return new Name(text, at);
  }

  void add(Declaration declaration) {
    system.add(declaration);
  }

  /** Says which definition the agents come from. */
  void addProvenance(Program program) {
    Map<String, List<Position>> places = new LinkedHashMap<>();
    program
        .definitions()
        .forEach(
            d ->
                places
                    .computeIfAbsent(d.variable().name(), n -> new ArrayList<>())
                    .add(pastSignature(d)));
    program
        .terms()
        .forEach(term -> places.computeIfAbsent("main", n -> new ArrayList<>()).add(term.at()));
    places.putIfAbsent("Main", program.terms().stream().map(Expr::at).toList());
    system.addProvenance(places);
    iterators.declare(program, this);
  }

  /** A signature on a line of its own would be all of the excerpt. */
  private static Position pastSignature(Definition definition) {
    Position value = definition.value().at();
    return value.column() == definition.at().column() ? value : definition.at();
  }

  InteractionSystem build() {
    return system.build();
  }
}
