package inetc.functional.translation;

import inetc.functional.lowering.Code;
import inetc.functional.lowering.Subroutine;
import inetc.functional.translation.RuleHead.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the agents that stand for code: one for each way in which its variables are known. */
final class CodeAgents {
  /** Past this many agents for the same code, nothing more is specialised. */
  private static final int MAX_VARIANTS = 6;

  /** What an agent does with its code. */
  enum Role {
    /** It runs the code when Eval meets it. */
    SUSPENSION,
    /** It runs the body when Apply meets it. */
    CLOSURE,
    /** It goes on with the code when its principal port meets a value. */
    WAITING
  }

  /** An agent, with one use's way of filling it. */
  record Agent(String name, Role role, Code code, Capture capture, Subroutine.Origin origin) {}

  private record Variant(Role role, List<Capture.Shape> shapes) {}

  private final Assembly assembly;
  private final IdentityHashMap<Code, Map<Variant, String>> made = new IdentityHashMap<>();
  private final Queue<Agent> withoutRules = new ArrayDeque<>();

  CodeAgents(Assembly assembly) {
    this.assembly = assembly;
  }

  /** {@code captures} gives the specialised capture for false, and the general one for true. */
  Agent of(Role role, Code code, Subroutine.Origin origin, Function<Boolean, Capture> captures) {
    Map<Variant, String> variants = made.computeIfAbsent(code, unseen -> new HashMap<>());
    Capture capture = captures.apply(false);
    if (variants.size() >= MAX_VARIANTS
        && !variants.containsKey(new Variant(role, capture.shapes()))) {
      capture = captures.apply(true);
    }
    Variant variant = new Variant(role, capture.shapes());
    String name = variants.get(variant);
    if (name == null) {
      name = declare(role, List.of(origin.name(), suffix(role, code, origin)), capture.fields());
      variants.put(variant, name);
      assembly.iterators.add(new Agent(name, role, code, capture, origin));
      withoutRules.add(new Agent(name, role, code, capture, origin));
    }
    return new Agent(name, role, code, capture, origin);
  }

  private String declare(Role role, List<String> words, List<Field> fields) {
    List<String> ports = new ArrayList<>(role == Role.WAITING ? List.of("result") : List.of());
    fields.stream().filter(field -> !field.attribute()).map(Field::hint).forEach(ports::add);
    List<Field> attributes = fields.stream().filter(Field::attribute).toList();
    List<String> name = words.stream().filter(word -> !word.isEmpty()).toList();
    return role == Role.WAITING
        ? assembly.declareWaiting(name, attributes, ports, 1)
        : assembly.declareStored(name, attributes, ports, role == Role.SUSPENSION);
  }

  /** The agent that a call of a function starts with has the function's own name. */
  private static String suffix(Role role, Code code, Subroutine.Origin origin) {
    if (role == Role.CLOSURE) {
      return ((Code.Closure) code).parameter().name();
    } else if (role == Role.SUSPENSION) {
      return origin.isBody(code) ? (origin.startsByWaiting() ? "Call" : "") : "Term";
    } else if (origin.isStart(code)) {
      return "";
    } else if (code instanceof Code.Switch choice) {
      return choice.arms().isEmpty() ? "Then" : "Case";
    }
    return code instanceof Code.If ? "If" : "With";
  }

  /** The next agent whose rules are to be written. */
  @Nullable Agent next() {
    return withoutRules.poll();
  }
}
