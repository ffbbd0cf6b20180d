package inetc.compiler.flow;

import inetc.compiler.flow.FlowMethod.Purpose;
import inetc.system.Attribute;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes each method once, with its parameters. */
final class Methods {
  private record Key(Purpose purpose, Object of) {}

  private final Cast cast;
  private final Map<Key, FlowMethod> made = new HashMap<>();

  Methods(Cast cast) {
    this.cast = cast;
  }

  FlowMethod of(Actor consumer) {
    return made.computeIfAbsent(
        new Key(Purpose.CONSUMER, consumer),
        key -> {
          FlowMethod method = new FlowMethod(Purpose.CONSUMER, consumer, null);
          // Its rules have better names for its fields than its declaration has.
          Reaction rule = consumer.rules.values().stream().findFirst().orElse(consumer.otherwise);
          addFields(method, consumer, rule);
          Slot subject = new Slot("other");
          subject.integral =
              consumer.otherwise == null
                  && consumer.rules.keySet().stream().allMatch(partner -> partner == cast.number)
                  && !consumer.rules.isEmpty();
          method.ports.add(subject);
          return method;
        });
  }

  FlowMethod of(Purpose purpose, Reaction reaction) {
    return made.computeIfAbsent(
        new Key(purpose, reaction),
        key -> {
          FlowMethod method = new FlowMethod(purpose, reaction.owner, reaction);
          addFields(method, reaction.owner, reaction);
          if (purpose == Purpose.RULE) {
            method.ports.add(new Slot("other"));
          } else if (reaction.partner != null) {
            addFields(method, reaction.partner, reaction);
          }
          return method;
        });
  }

  private void addFields(FlowMethod method, Actor actor, @Nullable Reaction names) {
    for (Attribute attribute : actor.declaration().attributes()) {
      String name =
          names == null ? attribute.name().text() : names.attributes.get(method.attributes.size());
      method.attributes.add(new Slot(name, attribute.type()));
    }
    for (int port : actor.inputs) {
      Slot slot =
          new Slot(names == null ? actor.portName(port) : names.inputs.get(method.ports.size()));
      method.ports.add(cast.typed(slot, actor, port));
    }
    if (actor.outputs.size() == 1) {
      cast.typed(method.result, actor, actor.outputs.get(0));
    }
  }
}
