package inetc.cli;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * The options by which a command prints its shell completion or its man page, from picocli's model.
 */
final class Documents {
  @Option(names = "--completion", description = "Print a completion script for bash and zsh.")
  private boolean completion;

  @Option(names = "--man", description = "Print the man page, in roff.")
  private boolean manual;

  /** What was asked for; empty if neither was. */
  String of(CommandLine line) {
    if (completion) {
      return AutoComplete.bash(line.getCommandName(), line);
    }
    return manual ? manual(line.getCommandSpec()) : "";
  }

  private static String manual(CommandSpec command) {
    StringBuilder page =
        new StringBuilder(".TH " + command.name().toUpperCase(Locale.ROOT) + " 1 \"\" inetc\n");
    page.append(".SH NAME\n")
        .append(command.name())
        .append(" \\- ")
        .append(text(command.usageMessage().description()));
    page.append(".SH SYNOPSIS\n").append(text(command.commandLine().getHelp().synopsis(0).strip()));
    page.append(".SH OPTIONS\n");
    for (ArgSpec argument : command.args().stream().filter(a -> !a.hidden()).toList()) {
      String names =
          argument instanceof OptionSpec option ? String.join(", ", option.names()) + " " : "";
      page.append(".TP\n.B ")
          .append(text(names + (argument.arity().max() > 0 ? argument.paramLabel() : "")));
      page.append(text(argument.description()));
    }
    return page.append(".SH NOTES\n.nf\n")
        .append(text(command.usageMessage().footer()))
        .append(".fi\n")
        .toString();
  }

  private static String text(String... lines) {
    return Stream.of(lines)
        .map(
            line ->
                "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq") + "\n")
        .collect(joining());
  }
}
