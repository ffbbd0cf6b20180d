package inetc.lambda.cli;

import static java.util.stream.Collectors.joining;

import inetc.cli.CommandException;
import inetc.cli.Input;
import inetc.cli.Streams;
import inetc.lam.encoding.Encoding;
import inetc.lam.options.Display;
import inetc.lam.options.Notation;
import inetc.lam.syntax.Binder;
import inetc.lam.syntax.LambdaProgram;
import inetc.pipeline.SourceLanguage;
import inetc.source.Source;
import inetc.source.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the prompt does with a line: a command, definitions or a term. */
final class Dialogue {
  private static final List<String> SWITCH = List.of("on", "off");

  /** A longer result would bury the terminal. */
  private static final int MAX_SHOWN = 20_000;

  /** {@code choices} are what its argument can be, if they can be listed. */
  private record Order(
      String name, String argument, String help, List<String> choices, Consumer<String> action) {}

  private final Session session;
  private final Settings settings;
  private final Streams streams;
  private final Outlet out;
  private final List<Order> orders;
  private boolean finished;

  Dialogue(Session session, Streams streams) {
    this.session = session;
    this.settings = session.settings;
    this.streams = streams;
    this.out = new Outlet(streams.out());
    settings.display = Objects.requireNonNullElse(settings.display, Display.NAMES);
    this.orders = orders();
  }

  private List<Order> orders() {
    List<String> notations =
        Stream.concat(Stream.of("auto"), words(Notation.values()).stream()).toList();
    return List.of(
        free(":load", "FILE", "read a file's definitions, and evaluate its term", this::load),
        free(":names", "", "list what is defined", unused -> listNames()),
        choice(
            ":encoding",
            words(Encoding.values()),
            word -> settings.encoding = constant(Encoding.class, word)),
        choice(
            ":print",
            words(Display.values()),
            word -> settings.display = constant(Display.class, word)),
        choice(
            ":notation",
            notations,
            word ->
                settings.notation = word.equals("auto") ? null : constant(Notation.class, word)),
        toggle(":stats", "show interactions(β steps) and time", on -> settings.performance = on),
        toggle(":eta", "η-reduce results", on -> settings.beta = !on),
        toggle(":letters", "read λxy.x as λx y. x", on -> settings.letters = on),
        free(
            ":limit",
            "N",
            "stop after N interactions; 0 is never",
            n -> settings.limit = number(n)),
        free(":timeout", "SECONDS", "stop after so long", n -> settings.timeout = number(n)),
        free(":help", "", "show this; Tab completes, and Ctrl-C stops a term", unused -> help()),
        free(":quit", "", "leave, as Ctrl-D does", unused -> finished = true));
  }

  private static Order free(String name, String argument, String help, Consumer<String> action) {
    return new Order(name, argument, help, List.of(), action);
  }

  private static Order choice(String name, List<String> choices, Consumer<String> action) {
    return new Order(name, "NAME", String.join(", ", choices), choices, action);
  }

  private static Order toggle(String name, String help, Consumer<Boolean> action) {
    return new Order(name, "on|off", help, SWITCH, word -> action.accept(word.equals("on")));
  }

  private static List<String> words(Enum<?>[] constants) {
    return Stream.of(constants).map(c -> c.toString().toLowerCase(Locale.ROOT)).toList();
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static double number(String text) {
    if (!text.matches("[0-9]+(\\.[0-9]+)?(e[0-9]{1,2})?")) {
      throw CommandException.usage("expected a number, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }

  /** Returns whether to go on. */
  boolean answer(String line) {
    if (line.strip().startsWith(":")) {
      String[] words = line.strip().split("\\s+", 2);
      obey(words[0], words.length > 1 ? words[1] : "");
    } else {
      enter(new Source("<prompt>", line), SourceLanguage.LAM);
    }
    return !finished;
  }

  /** A command may be cut short; the first that fits is meant. */
  private void obey(String name, String given) {
    Order order =
        orders.stream()
            .filter(known -> known.name().startsWith(name))
            .findFirst()
            .orElseThrow(
                () ->
                    CommandException.usage(
                        "there is no command "
                            + name
                            + Spelling.hint(name, orders.stream().map(Order::name).toList())));
    String argument = given.isEmpty() && order.choices().equals(SWITCH) ? "on" : given;
    if (!order.choices().isEmpty() && !order.choices().contains(argument)) {
      throw CommandException.usage(order.name() + " takes " + String.join(", ", order.choices()));
    } else if (argument.isEmpty() && !order.argument().isEmpty()) {
      throw CommandException.usage("write " + order.name() + " " + order.argument());
    }
    session.renew();
    order.action().accept(argument);
  }

  private void enter(Source source, SourceLanguage language) {
    LambdaProgram program = session.readMore(source, language);
    if (!program.terms().isEmpty()) {
      String result = session.evaluate(program, program.terms().get(0));
      out.print(
          result.length() <= MAX_SHOWN
              ? result + "\n"
              : result.substring(0, MAX_SHOWN) + "… (" + result.length() + " characters in all)\n");
    }
  }

  private void load(String file) {
    try {
      Input input = new Input(Path.of(file.equals("-") ? "./-" : file));
      SourceLanguage language = Session.languageOf(input);
      enter(input.read(streams, language), language);
    } catch (InvalidPathException e) {
      throw CommandException.usage("'" + file + "' cannot name a file");
    }
  }

  private void listNames() {
    out.print(String.join(" ", settings.reader(false).predefined().keySet()) + "\n");
    for (Binder defined : session.definitions().values()) {
      out.print(defined.at().source().line(defined.at().line(), 200).strip() + "\n");
    }
  }

  private void help() {
    out.print(
        orders.stream()
            .map(o -> String.format("%-17s %s\n", o.name() + " " + o.argument(), o.help()))
            .collect(joining()));
  }

  /** The words that can stand at a place in a line, where the first is 0. */
  List<String> completions(String line, int word) {
    if (!line.startsWith(":")) {
      return Stream.concat(
              session.definitions().keySet().stream(),
              settings.reader(false).predefined().keySet().stream())
          .distinct()
          .toList();
    }
    return word == 0
        ? orders.stream().map(Order::name).toList()
        : orders.stream()
            .filter(order -> line.startsWith(order.name() + " "))
            .flatMap(order -> order.choices().stream())
            .toList();
  }
}
