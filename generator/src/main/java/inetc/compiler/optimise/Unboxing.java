package inetc.compiler.optimise;

import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Expression;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.PortTypes;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.Terms;
import inetc.system.UniqueNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Wherever an agent is built with a box on a port, builds an {@link Unboxed} agent instead, and
 * gives that a copy of each of the agent's rules. In the copies the box is known, so its own pairs
 * can be reduced in advance, and further agents are unboxed in turn.
 */
final class Unboxing {
  private static final int MAX_FIELDS = 12;
  private static final int MAX_VARIANTS = 6;

  /** How many rules may be added, besides as many as there are. */
  private static final int EXTRA_RULES = 200;

  private final RuleIndex rules;
  private final Meetings meetings;
  private final UnaryOperator<Rule> simplifier;
  private final UniqueNames names = new UniqueNames();
  private final Map<Unboxed, AgentType> variants = new LinkedHashMap<>();
  private final Deque<List<Unboxed>> pairs = new ArrayDeque<>();
  private int budget;

  /** {@code simplifier} is applied to every rule, before agents in it are unboxed. */
  Unboxing(InteractionSystem system, Meetings meetings, UnaryOperator<Rule> simplifier) {
    this.rules = new RuleIndex(system);
    this.meetings = meetings;
    this.simplifier = simplifier;
    this.budget = EXTRA_RULES + system.all(Rule.class).size();
    system.all(Constructor.class).forEach(constructor -> names.claim(constructor.name().text()));
    system.all(Form.class).forEach(form -> names.claim(form.name().text()));
  }

  InteractionSystem apply(InteractionSystem system) {
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : system.declarations()) {
      declarations.add(
          declaration instanceof Rule rule ? finish(rule) : Terms.map(declaration, this::unbox));
    }
    while (!pairs.isEmpty()) {
      List<Unboxed> pair = pairs.remove();
      Rule rule = specialise(pair.get(0), pair.get(1));
      if (rule != null) {
        declarations.add(finish(rule));
      }
    }
    declarations.addAll(variants.values());
    return new InteractionSystem(declarations);
  }

  /** What each agent that was added stands for, by its name. */
  Map<String, Unboxed> added() {
    Map<String, Unboxed> byName = new HashMap<>();
    variants.forEach((variant, agent) -> byName.put(agent.name().text(), variant));
    return byName;
  }

  private Declaration finish(Rule rule) {
    return Terms.map(simplifier.apply(rule), this::unbox);
  }

  private Term unbox(Term term) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> ports = node.ports().stream().map(this::unbox).toList();
    SortedMap<Integer, String> boxes = new TreeMap<>();
    List<Expression> attributes = new ArrayList<>(node.attributes());
    for (int i = 0; i < ports.size(); i++) {
      if (ports.get(i) instanceof Term.Node box
          && rules.isAgent(box.name())
          && Unboxed.isBox(rules.agent(box.name()))) {
        boxes.put(i, box.name());
        attributes.addAll(box.attributes());
      }
    }
    if (!boxes.isEmpty() && rules.isAgent(node.name())) {
      Unboxed variant = new Unboxed(rules.agent(node.name()), boxes);
      if (variants.containsKey(variant) || add(variant)) {
        return new Term.Node(name(variant).text(), attributes, variant.remaining(ports), node.at());
      }
    }
    return new Term.Node(node.name(), node.attributes(), ports, node.at());
  }

  /** Declares a variant if there is room for it and its rules. */
  private boolean add(Unboxed variant) {
    AgentType base = variant.base();
    String name = base.name().text();
    List<Unboxed> partners = new ArrayList<>();
    for (String partner : meetings.partners(name)) {
      partners.add(new Unboxed(rules.agent(partner), new TreeMap<>()));
      partners.addAll(variantsOf(partner));
      if (partner.equals(name)) {
        partners.add(variant);
      }
    }
    if (base.amb()
        || rules.hasRuleForAny(name)
        || base.attributes().size() + base.ports().size() > MAX_FIELDS
        || variantsOf(name).size() == MAX_VARIANTS
        || partners.size() >= budget) {
      return false;
    }
    budget -= partners.size() + 1;
    variants.put(variant, declare(variant));
    partners.forEach(partner -> pairs.add(List.of(variant, partner)));
    return true;
  }

  private List<Unboxed> variantsOf(String agent) {
    return variants.keySet().stream().filter(v -> v.base().name().text().equals(agent)).toList();
  }

  private AgentType declare(Unboxed variant) {
    AgentType base = variant.base();
    List<Attribute> attributes = new ArrayList<>(base.attributes());
    variant
        .boxes()
        .forEach(
            (port, box) ->
                attributes.add(
                    new Attribute(
                        base.ports().get(port), rules.agent(box).attributes().get(0).type())));
    String name = base.name().text() + " " + String.join(" ", variant.boxes().values());
    PortTypes types = base.types();
    return new AgentType(
        new Name(names.claim(name), base.name().at()),
        false,
        attributes,
        variant.remaining(base.ports()),
        new PortTypes(types.principal(), variant.remaining(types.auxiliary()), types.partial()));
  }

  private Name name(Unboxed variant) {
    return variants.getOrDefault(variant, variant.base()).name();
  }

  /** Null if the pair has no rule, or one that takes a variant whole like any other agent. */
  private @Nullable Rule specialise(Unboxed a, Unboxed b) {
    String first = a.base().name().text();
    Rule rule = rules.instance(first, b.base().name().text());
    if (rule == null || !(rule.right() instanceof Pattern right)) {
      return null;
    }
    boolean inOrder = rule.left().head().text().equals(first);
    Substitution boxes = new Substitution();
    return new Rule(
        pattern(rule.left(), inOrder ? a : b, boxes),
        pattern(right, inOrder ? b : a, boxes),
        rule.branches().stream()
            .map(
                branch ->
                    branch.withEquations(branch.equations().stream().map(boxes::apply).toList()))
            .toList(),
        rule.origin());
  }

  /** The name of a port that holds a box now names the value. */
  private Pattern pattern(Pattern written, Unboxed variant, Substitution boxes) {
    List<Name> attributes = new ArrayList<>(written.attributes());
    variant
        .boxes()
        .forEach(
            (index, box) -> {
              Name port = written.ports().get(index);
              attributes.add(port);
              Expression value = new Expression.Variable(port.text(), port.at());
              boxes.wire(port.text(), new Term.Node(box, List.of(value), List.of(), port.at()));
            });
    return new Pattern(name(variant), attributes, variant.remaining(written.ports()));
  }
}
