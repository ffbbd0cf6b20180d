package inetc.functional.translation;

import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Program;
import inetc.functional.core.Recursor;
import inetc.functional.core.Variable;
import inetc.functional.lowering.Quotation;
import inetc.functional.lowering.Subroutine;
import inetc.functional.translation.CodeAgents.Agent;
import inetc.functional.translation.CodeAgents.Role;
import inetc.functional.translation.RuleHead.Field;
import inetc.system.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says, for pictures, which BNL term the agent of an iterator stands for. */
final class IteratorTerms {
  private static final int MAX_TEXT = 2000;
  private static final String SUBJECT = "this";

  private final List<Agent> agents = new ArrayList<>();

  /** Notes an agent, which need not be an iterator's. */
  void add(Agent agent) {
    if (agent.origin().shown() != null) {
      agents.add(agent);
    }
  }

  void declare(Program program, Assembly assembly) {
    Map<String, List<Definition>> definitions =
        program.definitions().stream().collect(Collectors.groupingBy(d -> d.variable().name()));
    for (Agent agent : agents) {
      Subroutine.Shown shown = Objects.requireNonNull(agent.origin().shown());
      List<Definition> owners = definitions.getOrDefault(agent.origin().name(), List.of());
      String text = "";
      if (agent.role() == Role.WAITING && agent.origin().isStart(agent.code())) {
        text = owners.size() == 1 ? asCall(owners.get(0), shown, agent.capture()) : "";
        text = text.isEmpty() ? writtenOut(shown, agent.capture()) : text;
      } else if (agent.origin().isBody(agent.code()) && shown.text().isVariable()) {
        // A numeral that is still to be unfolded. Its rule has guards, so pictures cannot read
        // that.
        text = "{1}";
      }
      if (!text.isEmpty() && text.length() <= MAX_TEXT) {
        assembly.add(
            new Provenance(Provenance.Kind.TERM, text, List.of(assembly.name(agent.name()))));
      }
    }
  }

  /**
   * As in <code>add {this} {2}</code>. It is empty unless the iterator is all of the definition,
   * and runs over a parameter that has no other use.
   */
  private static String asCall(Definition definition, Subroutine.Shown shown, Capture capture) {
    List<Variable> parameters = new ArrayList<>();
    Expr body = definition.value().bare();
    while (body instanceof Expr.Abstraction function) {
      parameters.add(function.parameter());
      body = function.body().bare();
    }
    if (!(body instanceof Expr.Iteration iteration)
        || iteration.recursor() == Recursor.ACCLIST
        || !iteration.at().equals(shown.text().at())
        || !(iteration.subject().bare() instanceof Expr.Use subject)
        || !parameters.contains(subject.variable())
        || parameters.stream().anyMatch(p -> capture.holds(p) == p.equals(subject.variable()))) {
      return "";
    }
    StringBuilder text = new StringBuilder("{=1}" + definition.variable().name());
    parameters.forEach(
        p -> text.append(" {").append(capture.holds(p) ? hole(p, capture) : SUBJECT).append(":2}"));
    return text.toString();
  }

  /** As in <code>iternat(\r. suc(r), {2}, {this})</code>. */
  private static String writtenOut(Subroutine.Shown shown, Capture capture) {
    StringBuilder text = new StringBuilder();
    for (Quotation.Part part : shown.text().parts()) {
      Variable variable = part.variable();
      if (variable == null) {
        text.append(part.text());
      } else if (capture.holds(variable) || variable.equals(shown.subject())) {
        text.append('{')
            .append(variable.equals(shown.subject()) ? SUBJECT : hole(variable, capture))
            .append(part.text().isEmpty() ? "" : part.text().equals("head") ? ":1" : ":2")
            .append('}');
      } else {
        text.append(variable.name());
      }
    }
    return text.toString();
  }

  /** An agent has its attributes first, then its result, and then its other ports. */
  private static String hole(Variable variable, Capture capture) {
    if (!capture.isField(variable)) {
      return SUBJECT;
    }
    List<Field> fields = capture.fields();
    int index = capture.indexOf(variable);
    boolean attribute = fields.get(index).attribute();
    long before =
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).attribute() == attribute ? i < index : !attribute)
            .count();
    return String.valueOf(before + (attribute ? 1 : 2));
  }
}
