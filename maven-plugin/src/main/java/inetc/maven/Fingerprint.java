package inetc.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A digest of texts and of the contents of files. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Fingerprint add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** A folder stands for all the files in it. */
  Fingerprint add(Path file) throws IOException {
    if (!Files.isDirectory(file)) {
      return Files.isRegularFile(file) ? add(Files.readAllBytes(file)) : add("missing");
    }
    try (Stream<Path> all = Files.walk(file)) {
      for (Path inside : all.filter(Files::isRegularFile).sorted().toList()) {
        add(file.relativize(inside).toString()).add(inside);
      }
    }
    return this;
  }

  private Fingerprint add(byte[] bytes) {
    digest.update((bytes.length + ":").getBytes(UTF_8));
    digest.update(bytes);
    return this;
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }
}
