package inetc.lam.fixed;

import inetc.lam.encoding.Encoding;
import inetc.notation.inet.InetReader;
import inetc.source.Source;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Renaming;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rules of every encoding, each with a prefix of its own, and those that load a term. */
public final class FixedSystem {
  private FixedSystem() {}

  public static InteractionSystem build() {
    List<Declaration> all = new ArrayList<>();
    add(all, "", List.of("terms", "reading"), List.of("job", "exports"));
    add(all, "", List.of("need", "io", "eta"), List.of("finish", "code"));
    add(all, "Closed", List.of("graph", "closed", "quote", "eta"), loading("nodes-closed"));
    add(all, "Abstract", List.of("graph", "abstract", "eta"), loading("build", "nodes-abstract"));
    add(
        all,
        "Optimal",
        List.of("graph", "optimal", "quote", "eta"),
        loading("build", "nodes-optimal"));
    add(
        all,
        "Standard",
        List.of("graph", "standard", "quote", "eta"),
        loading("build", "nodes-standard"));
    add(all, "Mlc", List.of("mlc", "mlc-normal", "eta"), loading("build", "nodes-mlc"));
    return new InteractionSystem(all);
  }

  private static List<String> loading(String... own) {
    return Stream.concat(Stream.of("finish", "uses"), Stream.of(own)).toList();
  }

  private static void add(
      List<Declaration> all, String prefix, List<String> encoding, List<String> loading) {
    InteractionSystem rules =
        InetReader.read(
            Stream.concat(
                    encoding.stream().map(name -> Source.resource(Encoding.class, name + ".inet")),
                    loading.stream()
                        .map(name -> Source.resource(FixedSystem.class, name + ".inet")))
                .toList());
    Set<String> own = new HashSet<>();
    rules.all(Constructor.class).forEach(agent -> own.add(agent.name().text()));
    all.addAll(
        Renaming.of(rules, name -> own.contains(name) ? prefix + name : name).declarations());
  }
}
