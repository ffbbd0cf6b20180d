package inetc.functional.translation;

import inetc.functional.core.Variable;
import inetc.functional.lowering.Quotation;
import inetc.functional.lowering.Subroutine;
import inetc.functional.translation.RuleHead.Field;
import inetc.system.Provenance;
import java.util.List;
import java.util.stream.IntStream;

/** Says, for pictures, which BNL term the agent of an iterator stands for. */
final class IteratorTerms {
  private static final int MAX_TEXT = 2000;

  private IteratorTerms() {}

  static void add(CodeAgents.Agent agent, Assembly assembly) {
    Subroutine.Shown shown = agent.origin().shown();
    if (shown == null) {
      return;
    }
    if (agent.role() == CodeAgents.Role.WAITING && agent.origin().isStart(agent.code())) {
      add(agent.name(), shown, agent.capture(), assembly);
    } else if (agent.origin().isBody(agent.code()) && shown.text().isVariable()) {
      // A numeral that is still to be unfolded. Its rule has guards, so pictures cannot read that.
      assembly.add(
          new Provenance(Provenance.Kind.TERM, "{1}", List.of(assembly.name(agent.name()))));
    }
  }

  /** As in <code>term "iternat(\\r. suc(r), {2}, {this})" for Add</code>. */
  private static void add(
      String agent, Subroutine.Shown shown, Capture capture, Assembly assembly) {
    StringBuilder text = new StringBuilder();
    for (Quotation.Part part : shown.text().parts()) {
      Variable variable = part.variable();
      if (variable == null) {
        text.append(part.text());
      } else if (capture.holds(variable) || variable.equals(shown.subject())) {
        boolean field = !variable.equals(shown.subject()) && capture.isField(variable);
        text.append('{')
            .append(field ? number(capture.indexOf(variable), capture.fields()) : "this")
            .append(part.text().isEmpty() ? "" : part.text().equals("head") ? ":1" : ":2")
            .append('}');
      } else {
        text.append(variable.name());
      }
    }
    if (text.length() <= MAX_TEXT) {
      assembly.add(
          new Provenance(Provenance.Kind.TERM, text.toString(), List.of(assembly.name(agent))));
    }
  }

  /** An agent has its attributes first, then its result, and then its other ports. */
  private static String number(int index, List<Field> fields) {
    boolean attribute = fields.get(index).attribute();
    long before =
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).attribute() == attribute ? i < index : !attribute)
            .count();
    return String.valueOf(before + (attribute ? 1 : 2));
  }
}
