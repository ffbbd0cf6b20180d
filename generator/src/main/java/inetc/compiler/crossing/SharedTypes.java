package inetc.compiler.crossing;

import inetc.frontend.Option;
import inetc.frontend.UsageException;
import inetc.system.Data;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.PortType.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * The data types whose Java types are those of another generated class.
 *
 * @param classes for the origin of a type, the qualified name of the class made from that file
 */
public record SharedTypes(Map<String, String> classes) {
  public static final SharedTypes NONE = new SharedTypes(Map.of());
  public static final Option<SharedTypes> CLASSES =
      new Option<>("--types", SharedTypes.class, NONE, "");

  /**
   * Reads options of the form {@code FILE=CLASS}.
   *
   * @throws UsageException unless each is one, and the system has a type from its file
   */
  public static SharedTypes parse(List<String> options, InteractionSystem system) {
    Map<String, String> classes = new HashMap<>();
    Set<String> files = new TreeSet<>(system.all(Data.class).stream().map(Data::file).toList());
    files.removeAll(List.of("", Data.OWN));
    for (String option : options) {
      String file = option.substring(0, Math.max(0, option.lastIndexOf('=')));
      String name = option.substring(option.lastIndexOf('=') + 1);
      if (file.isEmpty() || !SourceVersion.isName(name)) {
        throw new UsageException("--types needs FILE=CLASS, such as shapes.fun=demo.Shapes");
      } else if (!files.contains(file)) {
        throw new UsageException(
            "--types: no type from '"
                + file
                + "' is in a method"
                + (files.isEmpty() ? "" : "; there are some from " + String.join(", ", files)));
      }
      classes.put(file, name);
    }
    return new SharedTypes(classes);
  }

  /**
   * Tells each such type its class. A tuple or a type of the prelude among its fields is that
   * class's too, and so becomes a second type with the same agents.
   */
  InteractionSystem applyTo(InteractionSystem system) {
    Map<String, Data> types = Data.byName(system);
    Map<String, Data> copies = new LinkedHashMap<>();
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : system.declarations()) {
      String owner = declaration instanceof Data type ? classes.get(type.file()) : null;
      declarations.add(
          owner == null
              ? declaration
              : new Owner(owner, types, copies).adopt((Data) declaration, null));
    }
    declarations.addAll(copies.values());
    return new InteractionSystem(declarations);
  }

  private final class Owner {
    private final String name;
    private final Map<String, Data> types;
    private final Map<String, Data> copies;

    Owner(String name, Map<String, Data> types, Map<String, Data> copies) {
      this.name = name;
      this.types = types;
      this.copies = copies;
    }

    Data adopt(Data type, @Nullable String copy) {
      List<Data.Variant> variants =
          type.variants().stream()
              .map(
                  v ->
                      new Data.Variant(
                          v.agent(),
                          v.label(),
                          v.fields().stream()
                              .map(
                                  f ->
                                      new Data.Field(
                                          own(f.sort()), f.attribute(), f.name(), f.at()))
                              .toList()))
              .toList();
      return new Data(
          copy == null ? type.name() : new Name(copy, type.name().at()),
          type.parameters(),
          type.form(),
          variants,
          type.file() + "#" + type.declaredName(),
          name);
    }

    private Sort own(Sort sort) {
      Data type = types.get(sort.name());
      String named = sort.name();
      if (type != null && type.hasRecords() && !classes.containsKey(type.file())) {
        named += " of " + name;
        if (copies.putIfAbsent(named, type) == null) {
          copies.put(named, adopt(type, named));
        }
      }
      return new Sort(named, sort.arguments().stream().map(this::own).toList());
    }
  }
}
