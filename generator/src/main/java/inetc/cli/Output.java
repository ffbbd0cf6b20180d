package inetc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Where a command writes to: a file, or standard output if there is none or it is {@code -}. */
public record Output(@Nullable Path file) {
  public Output {
    file = file != null && file.toString().equals("-") ? null : file;
  }

  /** Refuses to replace the very file that is being read. */
  void refuseToOverwrite(Input input) {
    try {
      if (file != null
          && input.file() != null
          && Files.isRegularFile(file)
          && Files.exists(input.file())
          && Files.isSameFile(file, input.file())) {
        throw CommandException.usage("the output would overwrite the input, " + file);
      }
    } catch (IOException e) {
      throw CommandException.cannot("write " + file, e);
    }
  }

  public void write(String text, Streams streams) {
    write(text.getBytes(UTF_8), streams);
  }

  /** A file is replaced whole or not at all. */
  public void write(byte[] bytes, Streams streams) {
    try {
      if (file == null) {
        streams.out().write(bytes);
        streams.out().flush();
      } else if (!Files.exists(file)) {
        replace(file, bytes);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        // A device or a pipe must be written to, not replaced.
        Files.write(file, bytes);
      }
    } catch (IOException e) {
      throw CommandException.cannot("write " + (file == null ? "to standard output" : file), e);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".inetc-" + unique + ".tmp");
    try {
      // An interrupted command cleans up too. A full disk may show only when the bytes are forced.
      draft.toFile().deleteOnExit();
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        Channels.newOutputStream(channel).write(bytes);
        channel.force(false);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
