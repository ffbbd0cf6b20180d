package inetc.notation.inpla;

import inetc.source.Position;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Opens the files that {@code use} names. */
final class UsedFiles {
  /** Files that each use the next twice would otherwise take for ever. */
  private static final int MAX_USES = 1000;

  private final Set<Path> open = new HashSet<>();
  private int uses;

  /**
   * Looks in the current folder, as Inpla does, and then beside the file that has the statement.
   */
  void use(String name, Position at, Consumer<Source> reader) {
    if (++uses > MAX_USES) {
      throw at.reject("too many uses of files; the limit is " + MAX_USES);
    }
    try {
      Path file =
          Files.exists(Path.of(name))
              ? Path.of(name)
              : Path.of(at.source().name()).resolveSibling(name);
      if (!Files.isRegularFile(file)) {
        throw at.reject("there is no file '" + name + "', here or beside this one");
      }
      Path real = file.toRealPath();
      if (!open.add(real)) {
        throw at.reject("'" + name + "' uses itself");
      }
      reader.accept(Source.read(file));
      open.remove(real);
    } catch (IOException | InvalidPathException e) {
      throw at.reject("cannot read '" + name + "': " + e.getMessage());
    }
  }
}
