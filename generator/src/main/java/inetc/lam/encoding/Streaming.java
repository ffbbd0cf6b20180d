package inetc.lam.encoding;

import inetc.lam.options.Io;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.LocalDefinitions;
import inetc.notation.inet.SystemDraft;
import inetc.system.InteractionSystem;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Term;
import java.util.List;

/** A program that is applied to standard input, and whose result is written as it comes. */
public final class Streaming {
  private Streaming() {}

  /** It is evaluated by need, since nothing that is read or written can be tried twice. */
  public static InteractionSystem encode(LambdaProgram program, Io io) {
    SystemDraft system = new SystemDraft();
    new Namespace(system, program.at(), "", List.of()).include("terms");
    Namespace names = new Namespace(system, program.at(), "", List.of("io"));
    RootedNet net =
        new NeedEncoding(names, false).encode(LocalDefinitions.recover(program.terms().get(0)));
    NetBuilder run = names.newNet();
    Term root = run.agentWith("Transput", run.literal(io == Io.BYTES), net.root());
    system.add(new Run(new RootedNet(net.lets(), root, net.equations())));
    return system.build();
  }
}
