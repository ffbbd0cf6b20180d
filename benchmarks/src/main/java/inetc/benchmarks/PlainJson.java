package inetc.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The algorithm of {@code examples/fun/json.fun}, as a Java programmer would write it. */
final class PlainJson {
  private sealed interface Json {}

  /** A number, a string or a word, as it is written. */
  private record Verbatim(String text) implements Json {}

  private record Items(List<Json> items) implements Json {}

  private record Members(List<Member> members) implements Json {}

  private record Member(String key, Json value) {}

  private final String input;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private PlainJson(String input) {
    this.input = input;
  }

  public static void main(String[] args) throws IOException {
    PlainJson filter = new PlainJson(new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
    Json json = filter.value();
    filter.skipSpace();
    filter.expect(filter.at == filter.input.length(), "the end");
    filter.write("\n", json);
    System.out.write(filter.out.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private char peek() {
    return at < input.length() ? input.charAt(at) : '\0';
  }

  private boolean accept(char sign) {
    boolean found = peek() == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(boolean found, String what) {
    if (!found) {
      throw new IllegalArgumentException("expected " + what + " at character " + (at + 1));
    }
  }

  private void skipSpace() {
    for (char c = peek(); c == ' ' || c == '\n' || c == '\t' || c == '\r'; c = peek()) {
      at++;
    }
  }

  private Json value() {
    skipSpace();
    return switch (peek()) {
      case '{' -> members();
      case '[' -> items();
      case '"' -> new Verbatim(string());
      case 't' -> word("true");
      case 'f' -> word("false");
      case 'n' -> word("null");
      default -> number();
    };
  }

  private Json word(String name) {
    expect(input.startsWith(name, at), name);
    at += name.length();
    return new Verbatim(name);
  }

  private Json items() {
    List<Json> items = new ArrayList<>();
    at++;
    skipSpace();
    if (!accept(']')) {
      do {
        items.add(value());
        skipSpace();
      } while (accept(','));
      expect(accept(']'), "',' or ']'");
    }
    return new Items(items);
  }

  private Json members() {
    List<Member> members = new ArrayList<>();
    at++;
    skipSpace();
    if (!accept('}')) {
      do {
        skipSpace();
        String key = string();
        skipSpace();
        expect(accept(':'), "':'");
        members.add(new Member(key, value()));
        skipSpace();
      } while (accept(','));
      expect(accept('}'), "',' or '}'");
    }
    return new Members(members);
  }

  private String string() {
    int start = at;
    expect(accept('"'), "a key");
    while (!accept('"')) {
      if (!accept('\\')) {
        expect(peek() >= ' ', "the end of a string");
        at++;
      } else if (accept('u')) {
        for (int end = at + 4; at < end; at++) {
          expect(Character.digit(peek(), 16) >= 0, "an escape");
        }
      } else {
        expect("\"\\/bfnrt".indexOf(peek()) >= 0, "an escape");
        at++;
      }
    }
    return input.substring(start, at);
  }

  private Json number() {
    int start = at;
    accept('-');
    if (!accept('0')) {
      digits();
    }
    if (accept('.')) {
      digits();
    }
    if (accept('e') || accept('E')) {
      at += peek() == '+' || peek() == '-' ? 1 : 0;
      digits();
    }
    return new Verbatim(input.substring(start, at));
  }

  private void digits() {
    int start = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    expect(at > start, "a digit");
  }

  private void write(String margin, Json json) {
    if (json instanceof Verbatim verbatim) {
      out.append(verbatim.text());
      return;
    }
    String inner = margin.concat("  ");
    String separator = "";
    if (json instanceof Items array) {
      out.append('[');
      for (Json item : array.items()) {
        out.append(separator).append(inner);
        write(inner, item);
        separator = ",";
      }
    } else {
      out.append('{');
      for (Member member : ((Members) json).members()) {
        out.append(separator).append(inner).append(member.key()).append(": ");
        write(inner, member.value());
        separator = ",";
      }
    }
    out.append(separator.isEmpty() ? "" : margin).append(json instanceof Items ? ']' : '}');
  }
}
