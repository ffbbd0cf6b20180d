package inetc.inet;

import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.NamedNet;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.List;

/** The declarations of a system that is being generated, and the names that they have taken. */
public final class SystemDraft {
  private final UniqueNames names = new UniqueNames();
  private final List<Declaration> declarations = new ArrayList<>();

  public SystemDraft() {
    names.claim(Amb.NAME);
  }

  /** Adds fixed rules. They all come before any generated name is chosen. */
  public void include(InteractionSystem fixed) {
    fixed.all(Constructor.class).forEach(agent -> names.claim(agent.name().text()));
    fixed.all(Form.class).forEach(form -> names.claim(form.name().text()));
    declarations.addAll(fixed.declarations());
  }

  /** A new name for an agent or a net, made of words from the source. */
  public String newName(String... words) {
    return names.claim(NameStyle.agent(words));
  }

  public void add(Declaration declaration) {
    declarations.add(declaration);
  }

  /** Puts a net in the place of the one with its name. */
  public void replace(NamedNet net) {
    declarations.replaceAll(
        d -> d instanceof NamedNet old && old.name().text().equals(net.name().text()) ? net : d);
  }

  public InteractionSystem build() {
    return new InteractionSystem(declarations).sorted();
  }
}
