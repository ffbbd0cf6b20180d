package inetc.notation.stack;

import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.RootedNet;
import inetc.system.SizeLimits;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The body of {@code = word …}. Whatever it takes from below its own ports is an input. */
final class WordBody extends Body {
  private final Name name;
  private final List<Word.Exposed> mentions = new ArrayList<>();
  private final List<Term.Wire> exposed = new ArrayList<>();
  private final List<Term.Wire> inputs = new ArrayList<>();

  WordBody(Dictionary dictionary, Name name, List<Name> words) {
    super(dictionary);
    this.name = name;
    run(words);
    // Words that double their ports at each line must not get as far as the checker.
    int ends = exposed.size() + inputs.size() + stack.size();
    if (ends > SizeLimits.PARAMETER_PORTS + 1) {
      throw name.at()
          .reject(
              "this word takes, leaves and mentions "
                  + ports(ends)
                  + ", and the limit is "
                  + (SizeLimits.PARAMETER_PORTS + 1));
    }
  }

  @Override
  Term expose(Word.Exposed port, Name use) {
    mentions.add(port);
    Term.Wire wire = outer(port.node().ports().get(port.port()), use.at());
    exposed.add(wire);
    return wire;
  }

  @Override
  void require(int needed, Name use) {
    while (stack.size() < needed) {
      Term.Wire input = outer("x", use.at());
      inputs.add(input);
      stack.add(0, input);
    }
  }

  Word word() {
    return new Word(name.text(), mentions, inputs.size(), stack.size());
  }

  NamedNet net() {
    List<Term> ends = new ArrayList<>(exposed);
    ends.addAll(inputs);
    for (Term output : stack.subList(0, Math.max(0, stack.size() - 1))) {
      Term port = outer("out", output.at());
      ends.add(port);
      connect(port, output);
    }
    if (!stack.isEmpty()) {
      ends.add(stack.get(stack.size() - 1));
    } else if (ends.isEmpty()) {
      // A net needs a root. This one's leads straight to its port, and a use joins the two.
      ends.addAll(Collections.nCopies(2, outer("loop", name.at())));
    }
    Term root = finished(ends.remove(ends.size() - 1));
    List<Name> ports =
        ends.stream().map(end -> new Name(((Term.Wire) end).name(), end.at())).toList();
    return new NamedNet(name, List.of(), ports, new RootedNet(List.of(), root, equations()));
  }
}
