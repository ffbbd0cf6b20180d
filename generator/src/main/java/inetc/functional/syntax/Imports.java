package inetc.functional.syntax;

import inetc.functional.grammar.FunParser;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Finds and reads the files that a {@code .fun} file imports. Its source's name is its path. */
public final class Imports {
  private Imports() {}

  /** All that a file imports, directly or not, even what is missing or has a mistake. */
  public static List<Path> of(Source source) {
    Map<Path, Path> found = new LinkedHashMap<>();
    Deque<Source> pending = new ArrayDeque<>(List.of(source));
    while (!pending.isEmpty()) {
      Source next = pending.remove();
      try {
        List<Token> tokens = FunTokens.lex(next, next.text(), 1);
        for (int i = 1; i < tokens.size(); i++) {
          if (tokens.get(i - 1).getType() == FunParser.IMPORT
              && tokens.get(i).getText().startsWith("\"")) {
            Path file = resolve(next, tokens.get(i));
            if (found.putIfAbsent(identity(file), file) == null && Files.isRegularFile(file)) {
              pending.add(read(file, next.start()));
            }
          }
        }
      } catch (RejectedException mistake) {
        // Compiling the file reports it.
      }
    }
    return List.copyOf(found.values());
  }

  /** A text that is in no file imports from the current folder. */
  static Path resolve(Source importer, Token name) {
    Position at = Position.of(importer, name);
    if (!(Literals.read(name.getText(), at) instanceof String written)) {
      throw at.reject("the name of a file goes in double quotes");
    }
    try {
      Path file =
          importer.name().startsWith("<")
              ? Path.of(written)
              : Path.of(importer.name()).resolveSibling(written);
      return identity(file.normalize()).equals(identity(file)) ? file.normalize() : file;
    } catch (InvalidPathException e) {
      throw at.reject("this is no name of a file");
    }
  }

  /** The same for all the paths to a file. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  static Source read(Path file, Position importedAt) {
    String cannot = "cannot import " + file + ": ";
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw importedAt.reject(cannot + "it is no regular file");
    }
    try {
      return Source.read(file);
    } catch (NoSuchFileException e) {
      boolean near = Files.isRegularFile(Path.of(file + ".fun"));
      throw importedAt.reject(cannot + "there is no such file" + (near ? "; add .fun" : ""));
    } catch (IOException e) {
      throw importedAt.reject(cannot + "it cannot be read");
    }
  }
}
