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
 * @param demand present if values cross to and from Java a layer at a time
 * @param written the export that this stands for, if its net does the converting itself
 */
public record Export(
    @Nullable Name name,
    List<Parameter> parameters,
    boolean variadic,
    Sort result,
    String doc,
    Job body,
    Position at,
    @Nullable Demand demand,
    @Nullable Export written)
    implements Job {
  /**
   * {@code reading Read forcing Eval}: the body's value is not yet evaluated fully. Each of these
   * agents has one port, for its result.
   *
   * @param reader evaluates a value fully, so that it can be printed
   * @param forcer evaluates a field or an argument to its outermost agent, if they may be suspended
   */
  public record Demand(Name reader, @Nullable Name forcer) {
    public Stream<Name> agents() {
      return Stream.concat(Stream.of(reader), Stream.ofNullable(forcer));
    }
  }

  public Export(
      @Nullable Name name,
      List<Parameter> parameters,
      boolean variadic,
      Sort result,
      String doc,
      Job body,
      Position at) {
    this(name, parameters, variadic, result, doc, body, at, null, null);
  }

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
    return new Export(name, parameters, variadic, result, doc, replacement, at, demand, written);
  }

  /** The export that stands for this one, with a net that does the converting itself. */
  public Export converting(Run net) {
    return new Export(name, List.of(), false, Sort.UNKNOWN, doc, net, at, null, this);
  }

  /** The export whose parameters and result its caller sees. */
  public Export heading() {
    return written == null ? this : written;
  }

  public Export withDemand(@Nullable Demand replacement) {
    return new Export(name, parameters, variadic, result, doc, body, at, replacement, written);
  }

  @Override
  public List<Run> runs() {
    return body.runs();
  }

  @Override
  public Stream<Term> subterms() {
    Stream<Name> named = demand == null ? Stream.of() : demand.agents();
    return Stream.concat(
        body.subterms(), named.map(a -> new Term.Node(a.text(), List.of(), List.of(), a.at())));
  }
}
