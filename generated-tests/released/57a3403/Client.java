import inetc.api.*;
import inetc.core.Language;
import inetc.encoding.*;
import inetc.lowering.*;
import inetc.plan.*;
import inetc.runtime.*;
import inetc.source.*;

/** Written against the release, with whole packages imported. It is never changed. */
public class Client {
  public static void main(String[] args) {
    Piles.Pile<Long> pile = Piles.push(4L, Piles.push(3L, new Piles.Pile.Empty<>()));
    Piles.Pile.On<Long> top = (Piles.Pile.On<Long>) pile;
    System.out.println(pile + " " + top.x1() + " " + top.x2() + " " + Piles.total(pile));
    System.out.println(top.getClass().isRecord() + " " + pile.equals(new Piles.Pile.On<>(4L, top.x2())));
    System.out.println(Power.with(Limits.none().withThreads(2)).run(3, 2).toNumber());
    System.out.println(new Or().evaluate());

    Program twice = Inetc.of("t.lam", "2 f x").encoding(Encoding.OPTIMAL).level(Level.QUEUED).load();
    System.out.println(twice.evaluate());
    Source source = new Source("f.fun", "f = fn x. case x of (1 ~> 2); f 1");
    CheckedProgram checked =
        CheckedProgram.read(source, Language.FUN, false, (Diagnostic d) -> System.out.println(d.at()));
    System.out.print(checked.types().listing());
    System.out.println(checked.translate(Strategy.NEED, false, d -> {}).declarations().isEmpty());
    System.out.println(ProgramLanguage.ofFile("A.BLR") + " " + SystemLanguage.ofFile("a.in"));
    try {
      SystemLanguage.INET.read(new Source("n.inet", "inet 1; run A(b); end"), d -> {});
    } catch (RejectedException e) {
      System.out.println(e.getMessage().startsWith("n.inet:1:13: error: "));
    }
  }
}
