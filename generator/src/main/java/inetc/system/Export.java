package inetc.system;

import inetc.source.Position;
import inetc.system.PortType.Sort;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A net that is reduced when it is called, with a value on each of its parameters.
 *
 * @param name absent for the main term, to which a command's arguments go
 * @param variadic whether its one parameter is the list of all arguments
 * @param result unknown if it can only be printed
 * @param body a run or a race, in which the parameters are ports
 */
public record Export(
    @Nullable Name name,
    List<Parameter> parameters,
    boolean variadic,
    Sort result,
    String doc,
    Job body,
    Position at)
    implements Job {
  /** A port and its type. */
  public record Parameter(Name name, Sort sort) {}

  @Override
  public List<Name> ports() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The types of its parameters, and then that of its result if it has one. */
  public Stream<Sort> sorts() {
    return Stream.concat(
        parameters.stream().map(Parameter::sort),
        Stream.of(result).filter(sort -> !sort.isUnknown()));
  }

  public Export withBody(Job replacement) {
    return new Export(name, parameters, variadic, result, doc, replacement, at);
  }

  @Override
  public List<Run> runs() {
    return body.runs();
  }

  @Override
  public Stream<Term> subterms() {
    return body.subterms();
  }
}
