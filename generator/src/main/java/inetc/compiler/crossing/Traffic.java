package inetc.compiler.crossing;

import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.PortType.Sort;
import inetc.system.SizeLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The forms of the values that enter a net from Java, and of those that leave it. */
final class Traffic {
  /** A type that names itself with other arguments has endless forms. */
  private static final int MAX_FORMS = 1000;

  private record Passage(JavaForm form, boolean entering) {}

  private final Map<String, Data> types;
  private final Set<Passage> passages = new LinkedHashSet<>();

  Traffic(Map<String, Data> types) {
    this.types = types;
  }

  JavaForm form(Sort sort) {
    return JavaForm.of(sort, Map.of(), types);
  }

  JavaForm field(JavaForm whole, Data.Field field) {
    return whole.field(field, types);
  }

  /** Adds what an export needs, unless that is too much. */
  boolean admit(Export export) {
    Deque<Passage> pending = new ArrayDeque<>();
    export.parameters().forEach(p -> pending.add(new Passage(form(p.sort()), true)));
    pending.add(new Passage(form(export.result()), false));
    Set<Passage> added = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      Passage next = pending.remove();
      if (!passages.contains(next) && added.add(next)) {
        if (next.form().size() > SizeLimits.TYPE_SIZE
            || passages.size() + added.size() > MAX_FORMS) {
          return false;
        }
        pending.addAll(parts(next));
      }
    }
    passages.addAll(added);
    return true;
  }

  private List<Passage> parts(Passage whole) {
    JavaForm form = whole.form();
    List<Passage> parts = new ArrayList<>();
    if (form.is(Exports.Form.FUNCTION)) {
      int last = form.arguments().size() - 1;
      form.arguments()
          .subList(0, last)
          .forEach(parameter -> parts.add(new Passage(parameter, !whole.entering())));
      parts.add(
          new Passage(
              whole.entering() ? form.applied() : form.arguments().get(last), whole.entering()));
    } else if (!form.isVariable()) {
      form.data().variants().stream()
          .flatMap(variant -> variant.fields().stream())
          .filter(field -> field.primitive().isEmpty())
          .forEach(field -> parts.add(new Passage(field(form, field), whole.entering())));
    }
    return parts;
  }

  List<JavaForm> entering() {
    return passages.stream().filter(Passage::entering).map(Passage::form).toList();
  }

  List<JavaForm> leaving() {
    return passages.stream().filter(p -> !p.entering()).map(Passage::form).toList();
  }

  Stream<JavaForm> all() {
    return passages.stream().map(Passage::form);
  }
}
