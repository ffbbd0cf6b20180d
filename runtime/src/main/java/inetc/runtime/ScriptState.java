package inetc.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The net of a script that is running, and the names that it has printed for its wires. */
final class ScriptState {
  private final Signature signature;
  private final Meter meter;
  private final Machine machine;
  private final Set<String> taken = new HashSet<>();
  private final SymbolNames symbols = new SymbolNames(taken);

  ScriptState(Machine machine, Signature signature, Meter meter) {
    this.machine = machine;
    this.signature = signature;
    this.meter = meter;
    taken.addAll(signature.agentNames());
  }

  void connect(int net) {
    machine.reduce(net);
  }

  String print(List<Piece> pieces) {
    FreePorts ports = machine.ports();
    taken.addAll(ports.names());
    List<Port> active = machine.pending();
    StringBuilder line = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece.kind == Piece.Kind.TEXT) {
        line.append(piece.text);
      } else {
        Tree tree =
            piece.port.equals(Signature.ANY)
                ? ports.readAll(active)
                : ports.read(piece.port, active);
        new Printer(signature, symbols, line).write(tree, piece.text, meter);
      }
    }
    return line.toString();
  }

  void free(String port) {
    if (port.equals(Signature.ANY)) {
      machine.ports().freeAll();
    } else {
      machine.ports().free(port);
    }
  }
}
