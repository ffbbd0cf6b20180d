package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.runtime.Exports;
import inetc.system.AgentType;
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
      declarations.addAll(new Crossings(system, traffic, admitted).write(admitted));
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

  private List<Declaration> write(List<Export> exports) {
    List<Declaration> written = new ArrayList<>(exports.stream().map(this::converting).toList());
    Functions functions = new Functions(net, inbound, outbound);
    inbound.writeOpenings();
    outbound.writePackers();
    inbound.holders().stream().filter(Crossings::isFunction).forEach(functions::writeCalls);
    List<JavaForm> returned =
        traffic.leaving().stream().filter(form -> form.is(Exports.Form.FUNCTION)).toList();
    Set<String> unfoldNothing = new HashSet<>();
    Closures closures = returned.isEmpty() ? null : new Closures(net, inbound, values());
    if (closures != null) {
      unfoldNothing.add(closures.freeze);
      returned.forEach(form -> written.add(functions.writeReturn(form, closures)));
    }
    for (Inbound.Holder holder : inbound.holders()) {
      Data type = holder.forms().get(0).data();
      if (!isFunction(holder) && type.form() != Exports.Form.BOOLEAN) {
        List<String> agents = type.variants().stream().map(v -> v.agent().text()).toList();
        consumers(agents::contains).stream()
            .filter(consumer -> !unfoldNothing.contains(consumer))
            .forEach(consumer -> unfold(consumer, holder));
      }
    }
    if (closures != null) {
      Set<String> values = new HashSet<>(values().stream().map(v -> v.name().text()).toList());

      consumers(values::contains).stream()
          .filter(consumer -> !consumer.equals(closures.freeze) && !consumer.equals(closures.thaw))
          .forEach(consumer -> unfold(consumer, closures.frozen, closures.thaw, List.of()));
    }
    return Stream.concat(net.declarations.stream(), written.stream()).toList();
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

  /**
   * The agents that have a rule for one of these by name. One that has only a rule for {@code any}
   * copies, erases or passes on what it meets, and can do the same with a held value.
   */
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

  private void unfold(String consumer, Inbound.Holder holder) {
    Pattern held = net.right(holder.held());
    for (JavaForm form : holder.forms()) {
      if (traffic.leaving().contains(form) && outbound.packer(form).equals(consumer)) {
        Expression same = inbound.hasForm(held, form);
        Body kept = outbound.keep(form, net.left(consumer), held, same);
        if (same == null && !form.is(Exports.Form.LIST)) {
          net.rule(net.left(consumer), held, List.of(kept));
        } else {
          unfold(consumer, holder.held(), holder.open(), List.of(kept));
        }
        return;
      }
    }
    unfold(consumer, holder.held(), holder.open(), List.of());
  }

  /** Unless one of the {@code first} branches is taken, the consumer meets what is unfolded. */
  private void unfold(String consumer, String held, String open, List<Body> first) {
    Pattern left = net.left(consumer);
    Pattern right = net.right(held);
    Body body = net.body();
    body.connect(net.again(left), body.call(open, net.again(right)));
    net.rule(left, right, Stream.concat(first.stream(), Stream.of(body)).toList());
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
