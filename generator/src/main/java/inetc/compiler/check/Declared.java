package inetc.compiler.check;

import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Attribute;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.SizeLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A system's agents, nets and forms, which share one name space. Look-ups report what fails. */
final class Declared {
  private final Problems problems;
  private final Map<String, Declaration> byName = new LinkedHashMap<>();

  Declared(InteractionSystem system, Problems problems) {
    this.problems = problems;
    byName.put(Amb.NAME, Amb.AGENT);
    system.all(Constructor.class).forEach(this::add);
    system.all(Form.class).forEach(this::add);
  }

  private void add(Constructor constructor) {
    Name name = constructor.name();
    Stream<Name> attributes = constructor.attributes().stream().map(Attribute::name);
    add(name, constructor, Stream.concat(attributes, constructor.ports().stream()).toList());
    problems.expectAtMost(
        name.at(), "attributes", SizeLimits.ATTRIBUTES, constructor.attributes().size());
    if (!(constructor instanceof AgentType agent) || agent.amb()) {
      problems.expectAtMost(
          name.at(), "ports", SizeLimits.PARAMETER_PORTS, constructor.ports().size());
    }
    if (constructor instanceof AgentType agent && agent.amb() && agent.ports().isEmpty()) {
      problems.add(name.at(), "an amb agent needs a first port, to be its second principal port");
    }
  }

  private void add(Form form) {
    add(form.name(), form, form.fields());
    if (Operator.function(form.name().text()).filter(f -> !f.canBeHidden()).isPresent()) {
      problems.add(form.name().at(), "'" + form.name().text() + "' is a built-in function");
    }
  }

  private void add(Name name, Declaration declaration, List<Name> parts) {
    Declaration earlier = byName.putIfAbsent(name.text(), declaration);
    if (name.text().equals(Amb.NAME)) {
      problems.add(name.at(), "'Amb' is built in");
    } else if (earlier != null) {
      Name first = earlier instanceof Form form ? form.name() : ((Constructor) earlier).name();
      problems.add(name.at(), "'" + name.text() + "' is also declared at " + first.at());
    }
    problems.expectShort(name);
    problems.expectDistinct(parts);
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** The declaration of this name, if any; nothing is reported. */
  @Nullable Declaration peek(String name) {
    return byName.get(name);
  }

  <D extends Declaration> @Nullable D find(Name name, Class<D> kind, String noun) {
    Declaration found = byName.get(name.text());
    if (kind.isInstance(found)) {
      return kind.cast(found);
    } else if (found == null) {
      problems.addUnknown(name, "unknown " + noun + " '" + name.text() + "'", names());
    } else {
      String is =
          found instanceof Form ? "a form" : found instanceof AgentType ? "an agent" : "a net";
      problems.add(name.at(), "'" + name.text() + "' is " + is + ", and no " + noun);
    }
    return null;
  }

  /** The agent that a pattern names, if it names all of that agent's parts. */
  @Nullable AgentType agent(Pattern pattern) {
    AgentType agent = find(pattern.head(), AgentType.class, "agent");
    return agent != null
            && fits(pattern.head(), agent, pattern.attributes().size(), pattern.ports().size())
        ? agent
        : null;
  }

  /** Checks that a pattern names a form and all of its fields. */
  void expectForm(Pattern pattern) {
    if (problems.expectCount(pattern.head(), "attribute", 0, pattern.attributes().size())) {
      expectForm(pattern.head(), pattern.ports().size());
    }
  }

  void expectForm(Name name, int fields) {
    Form form = find(name, Form.class, "form");
    if (form != null) {
      problems.expectCount(name, "field", form.fields().size(), fields);
    }
  }

  boolean fits(Name use, Constructor constructor, int attributes, int ports) {
    return problems.expectCount(use, "attribute", constructor.attributes().size(), attributes)
        && problems.expectCount(use, "port", constructor.ports().size(), ports);
  }
}
