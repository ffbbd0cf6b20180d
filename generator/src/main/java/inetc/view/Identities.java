package inetc.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the agents of successive pictures, so that one that stays keeps its number. One object
 * may stand for several equal agents, which are told apart by where they hang.
 */
final class Identities {
  /** A port of an agent, or the name of a free port. */
  record Place(Object holder, int port) {}

  private record Occurrence(Object thing, Place place) {}

  private final List<Occurrence> occurrences = new ArrayList<>();
  private final Map<String, Object> names = new HashMap<>();
  private IdentityHashMap<Object, Map<Integer, Place>> known = new IdentityHashMap<>();
  private int count;

  /** The object that stands for a free port. */
  Object forName(String name) {
    return names.computeIfAbsent(name, unused -> new Object());
  }

  void add(Object thing, Place place) {
    occurrences.add(new Occurrence(thing, place));
  }

  /** The numbers of all that was added since the last call, in that order. */
  int[] finish() {
    Map<Occurrence, Integer> unmoved = new HashMap<>();
    known.forEach(
        (thing, places) ->
            places.forEach((id, place) -> unmoved.put(new Occurrence(thing, place), id)));
    int[] ids = new int[occurrences.size()];
    for (int i = 0; i < ids.length; i++) {
      Integer id = unmoved.remove(occurrences.get(i));
      ids[i] = id == null ? -1 : id;
      known.getOrDefault(occurrences.get(i).thing(), new HashMap<>()).remove(id);
    }
    IdentityHashMap<Object, Map<Integer, Place>> now = new IdentityHashMap<>();
    for (int i = 0; i < ids.length; i++) {
      Occurrence occurrence = occurrences.get(i);
      if (ids[i] < 0) {
        Map<Integer, Place> spare = known.getOrDefault(occurrence.thing(), new HashMap<>());
        ids[i] = spare.isEmpty() ? count++ : spare.keySet().iterator().next();
        spare.remove(ids[i]);
      }
      now.computeIfAbsent(occurrence.thing(), unused -> new LinkedHashMap<>())
          .put(ids[i], occurrence.place());
    }
    known = now;
    occurrences.clear();
    return ids;
  }
}
