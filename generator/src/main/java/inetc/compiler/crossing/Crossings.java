package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.runtime.Exports;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Data;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Export;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Omission;
import inetc.system.Pattern;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives each export that has a {@link Export.Demand} a net that converts its own arguments and its
 * result, as far as the call touches them. The runtime converts those of other exports whole.
 *
 * <pre>{@code
 * Plan plan = new Plan(Crossings.expand(system, SharedTypes.NONE), Level.FULL);
 * }</pre>
 */
public final class Crossings {
  private final InteractionSystem system;
  private final Traffic traffic;
  private final Additions net;
  private final Inbound inbound;
  private final Outbound outbound;

  private Crossings(InteractionSystem system, Traffic traffic, List<Export> exports) {
    this.system = system;
    this.traffic = traffic;
    net = new Additions(system, exports.get(0).at());
    TypeVariables variables = new TypeVariables(system, traffic, net);
    inbound = new Inbound(net, traffic, variables);
    Name forcer =
        exports.stream().flatMap(e -> Stream.ofNullable(demand(e).forcer())).findAny().orElse(null);
    outbound = new Outbound(net, traffic, variables, forcer);
  }

  public static InteractionSystem expand(InteractionSystem written, SharedTypes shared) {
    InteractionSystem system = shared.applyTo(written);
    Map<String, Data> types = Data.byName(system);
    Traffic traffic = new Traffic(types);
    List<Declaration> declarations = new ArrayList<>();
    List<Export> admitted = new ArrayList<>();
    for (Declaration declaration : system.declarations()) {
      if (declaration instanceof Data data && data.form() == Exports.Form.FUNCTION) {
        // The agent that applies a function is no value of its type.
        declarations.add(data.withVariants(List.of()));
      } else if (!(declaration instanceof Export export) || export.demand() == null) {
        declarations.add(declaration);
      } else if (traffic.admit(export)) {
        admitted.add(export);
        if (export.name() == null && takesText(export, types)) {
          declarations.add(read(export, Sort.UNKNOWN));
        }
      } else if (!reaches(export.sorts(), types, true)) {
        declarations.add(read(export, export.result()));
      } else {
        declarations.add(
            new Omission(
                Objects.requireNonNullElse(export.name(), new Name("run", export.at())),
                "its types are nested without end, or are too many"));
      }
    }
    if (!admitted.isEmpty()) {
      new Crossings(system, traffic, admitted).write(admitted, declarations);
    }
    return new InteractionSystem(declarations);
  }

  /**
   * The system for a class that is only run: of its exports, what takes the command's arguments.
   */
  public static InteractionSystem forCommand(InteractionSystem system) {
    Map<String, Data> types = Data.byName(system);
    List<Declaration> kept = new ArrayList<>();
    for (Declaration declaration : system.declarations()) {
      if (!(declaration instanceof Export export)) {
        kept.add(declaration);
      } else if (export.name() == null && export.demand() == null) {
        kept.add(export);
      } else if (export.name() == null && takesText(export, types)) {
        boolean typed = !reaches(export.sorts(), types, false);
        kept.add(read(export, typed ? export.result() : Sort.UNKNOWN));
      }
    }
    return new InteractionSystem(kept);
  }

  private static boolean takesText(Export export, Map<String, Data> types) {
    return !reaches(export.parameters().stream().map(Export.Parameter::sort), types, false);
  }

  /** Whether the sorts lead to a function or, if that counts, to a variable that is compared. */
  private static boolean reaches(Stream<Sort> sorts, Map<String, Data> types, boolean compared) {
    return Data.reachedFrom(sorts, types).stream()
        .anyMatch(
            name ->
                types.containsKey(name)
                    ? types.get(name).form() == Exports.Form.FUNCTION
                    : compared && name.endsWith("'"));
  }

  private static Export.Demand demand(Export export) {
    return Objects.requireNonNull(export.demand());
  }

  /** The export whose values the runtime converts. */
  private static Export read(Export export, Sort result) {
    RootedNet body = export.runs().get(0).net();
    Name reader = demand(export).reader();
    Term root = new Term.Wire("\tresult", export.at());
    List<Equation> equations = new ArrayList<>(body.equations());
    equations.add(
        new Equation(
            new Term.Node(reader.text(), List.of(), List.of(root), reader.at()), body.root()));
    Run run = new Run(new RootedNet(body.lets(), root, equations));
    return new Export(
        export.name(), export.parameters(), false, result, export.doc(), run, export.at());
  }

  private void write(List<Export> exports, List<Declaration> declarations) {
    List<Declaration> written = new ArrayList<>(exports.stream().map(this::converting).toList());
    Functions functions = new Functions(net, inbound, outbound);
    inbound.writeOpenings();
    outbound.writePackers();
    inbound.holders().stream().filter(Crossings::isFunction).forEach(functions::writeCalls);
    List<JavaForm> returned =
        traffic.leaving().stream().filter(form -> form.is(Exports.Form.FUNCTION)).toList();

    Closures closures = returned.isEmpty() ? null : new Closures(net, inbound, values());
    if (closures != null) {

      returned.forEach(form -> written.add(functions.writeReturn(form, closures)));
    }
    for (Inbound.Holder holder : inbound.holders()) {
      Data type = holder.forms().get(0).data();
      if (!isFunction(holder) && type.form() != Exports.Form.BOOLEAN) {
        List<String> agents = type.variants().stream().map(v -> v.agent().text()).toList();
        unfoldForAny(holder.held(), holder.open(), agents::contains, declarations);
        outbound.writeEvaluated(holder.held());
        holder.forms().stream().filter(traffic.leaving()::contains).forEach(f -> keep(f, holder));
      }
    }
    if (closures != null) {
      Set<String> values = new HashSet<>(values().stream().map(v -> v.name().text()).toList());
      unfoldForAny(closures.frozen, closures.thaw, values::contains, declarations);
    }
    declarations.addAll(net.declarations);
    declarations.addAll(written);
  }

  private static boolean isFunction(Inbound.Holder holder) {
    return holder.forms().get(0).is(Exports.Form.FUNCTION);
  }

  private <D extends Declaration> Stream<D> all(Class<D> kind) {
    return Stream.concat(system.declarations().stream(), net.declarations.stream())
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  private List<AgentType> values() {
    return all(AgentType.class)
        .filter(agent -> !agent.amb() && agent.types().principal().polarity() == Polarity.OUT)
        .toList();
  }

  /** The agents that have a rule for one of these by name. */
  private Set<String> consumers(Predicate<String> isValue) {
    Set<String> found = new LinkedHashSet<>();
    for (Rule rule : all(Rule.class).filter(rule -> rule.patterns().size() == 2).toList()) {
      for (int side = 0; side < 2; side++) {
        String other = rule.patterns().get(1 - side).head().text();
        if (isValue.test(rule.patterns().get(side).head().text()) && !isValue.test(other)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  /** A packer takes a held value of its own form as it is. */
  private void keep(JavaForm form, Inbound.Holder holder) {
    Pattern pack = net.left(outbound.packer(form));
    Pattern held = net.right(holder.held());
    Expression same = inbound.hasForm(held, form);
    Body kept = outbound.keep(form, pack, held, same);
    boolean always = same == null && !form.is(Exports.Form.LIST);
    Body unfolded = unfold(held, holder.open(), net.again(pack));
    net.rule(pack, held, always ? List.of(kept) : List.of(kept, unfolded));
  }

  /**
   * Of two rules for {@code any} the earlier counts. So this one comes before those of the agents
   * that tell the values apart, and after those that only copy, erase or pass on what they meet.
   */
  private void unfoldForAny(
      String held, String open, Predicate<String> isValue, List<Declaration> declarations) {
    Set<String> consumers = consumers(isValue);
    int place = 0;
    while (place < declarations.size()
        && !(declarations.get(place) instanceof Rule rule
            && rule.right() instanceof Rule.Any
            && consumers.contains(rule.left().head().text()))) {
      place++;
    }
    Pattern left = net.left(held);
    Body body = unfold(left, open, new Term.Any(null, net.at));
    declarations.add(
        place, new Rule(left, new Rule.Any(null), List.of(Branch.of(body.equations, net.at))));
  }

  private Body unfold(Pattern held, String open, Term consumer) {
    List<Expression> form = net.attributes(held).subList(0, held.attributes().size() - 1);
    Body body = net.body();
    return body.connect(consumer, body.call(open, form, List.of(), net.java(net.held(held))));
  }

  private Export converting(Export export) {
    RootedNet written = export.runs().get(0).net();
    Body body = net.body();
    written
        .subterms()
        .filter(Term.Wire.class::isInstance)
        .forEach(wire -> body.avoid(((Term.Wire) wire).name()));
    for (int i = 0; i < export.parameters().size(); i++) {
      Export.Parameter parameter = export.parameters().get(i);
      Expression given = net.step(HostStep.ARGUMENT, i);
      String place = "argument " + (i + 1) + ": ";
      Term argument = inbound.enter(traffic.form(parameter.sort()), given, place, body);
      body.connect(net.wire(parameter.name().text()), argument);
    }
    body.equations.addAll(written.equations());
    Term root = outbound.pack(traffic.form(export.result()), written.root(), body);
    return export.converting(new Run(new RootedNet(written.lets(), root, body.equations)));
  }
}
