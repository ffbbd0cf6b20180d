package inetc.system;

import static java.util.Objects.requireNonNull;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Packs long runs of like cells, such as a list of number triples, so that the later stages see a
 * few terms. The numbers go into strings, and named nets build the cells from those:
 *
 * <pre>{@code
 * net Cells1{digits: string, row: int}(rest) = Cons(Int{code(digits, row) - 48}, rest);
 * net Cells8{digits: string, row: int}(rest) = Cells1{digits, row}(Cells1{digits, row + 1}(…));
 * }</pre>
 *
 * <p>A named net takes no interaction, so the counts stay the same.
 */
public final class LongLiterals {
  private static final int MIN_RUN = 200;
  private static final int MAX_CELL = 32;
  private static final int MAX_NUMBERS = 12;

  /** How many of the next smaller net each is made of. */
  private static final int FAN = 8;

  private static final int MAX_ROWS = FAN * FAN * FAN;
  private static final int DIGIT_BITS = 6;
  private static final int MAX_DIGITS = 10;
  private static final char ZERO = '0';

  /** The numbers at one place of each cell are {@code least} and so many digits. */
  private record Column(long least, int digits) {}

  private final Set<String> plainAgents = new HashSet<>();
  private final UniqueNames names = new UniqueNames();
  private final List<Declaration> nets = new ArrayList<>();

  private LongLiterals(InteractionSystem system) {
    system.all(Constructor.class).forEach(constructor -> names.claim(constructor.name().text()));
    system.all(Form.class).forEach(form -> names.claim(form.name().text()));
    system.all(AgentType.class).stream()
        .filter(agent -> !agent.amb())
        .forEach(agent -> plainAgents.add(agent.name().text()));
  }

  /** The system must have been checked. */
  public static InteractionSystem packed(InteractionSystem system) {
    LongLiterals packer = new LongLiterals(system);
    List<Declaration> all = new ArrayList<>(system.declarations());
    all.replaceAll(d -> d instanceof Rule ? d : Terms.map(d, packer::pack));
    all.addAll(packer.nets);
    return packer.nets.isEmpty() ? system : new InteractionSystem(all);
  }

  private Term pack(Term term) {
    List<Term.Node> spine = new ArrayList<>();
    Term rest = term;
    while (rest instanceof Term.Node node && !node.ports().isEmpty()) {
      spine.add(node);
      rest = node.ports().get(node.ports().size() - 1);
    }
    for (int end = spine.size(); end > 0; ) {
      int start = end - 1;
      boolean packable = spine.size() >= MIN_RUN && isSmallLiteral(spine.get(start));
      while (packable && start > 0 && alike(spine.get(start - 1), spine.get(end - 1), true)) {
        start--;
      }
      List<Term.Node> run = spine.subList(start, end);
      Term packed = run.size() < MIN_RUN ? null : packRun(run, rest);
      for (int i = run.size() - 1; packed == null && i >= 0; i--) {
        List<Term> ports = new ArrayList<>();
        for (Term port : members(run.get(i), true)) {
          ports.add(pack(port));
        }
        ports.add(rest);
        rest = new Term.Node(run.get(i).name(), run.get(i).attributes(), ports, run.get(i).at());
      }
      rest = packed == null ? rest : packed;
      end = start;
    }
    return rest;
  }

  /** The last port of a cell is no member: it leads to the next. */
  private static List<Term> members(Term.Node node, boolean isCell) {
    return isCell ? node.ports().subList(0, node.ports().size() - 1) : node.ports();
  }

  private boolean isSmallLiteral(Term.Node cell) {
    List<Term> parts = new ArrayList<>(List.of(cell));
    int numbers = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (i == MAX_CELL
          || !(parts.get(i) instanceof Term.Node node)
          || !plainAgents.contains(node.name())) {
        return false;
      }
      numbers += node.attributes().size();
      parts.addAll(members(node, i == 0));
    }
    return numbers <= MAX_NUMBERS && alike(cell, cell, true);
  }

  /** Whether a term has the agents of a small literal, and integer literals for attributes. */
  private static boolean alike(Term term, Term.Node model, boolean isCell) {
    if (!(term instanceof Term.Node node) || !node.name().equals(model.name())) {
      return false;
    }
    for (Expression attribute : node.attributes()) {
      if (!(attribute instanceof Expression.Literal literal && literal.value() instanceof Long)) {
        return false;
      }
    }
    for (int i = 0; i < model.ports().size() - (isCell ? 1 : 0); i++) {
      if (!alike(node.ports().get(i), (Term.Node) model.ports().get(i), false)) {
        return false;
      }
    }
    return true;
  }

  private static void addNumbers(Term.Node node, boolean isCell, List<Long> numbers) {
    for (Expression attribute : node.attributes()) {
      numbers.add((Long) ((Expression.Literal) attribute).value());
    }
    for (Term member : members(node, isCell)) {
      addNumbers((Term.Node) member, false, numbers);
    }
  }

  /** Null if its numbers are too far apart. */
  private @Nullable Term packRun(List<Term.Node> cells, Term rest) {
    List<Long> numbers = new ArrayList<>();
    cells.forEach(cell -> addNumbers(cell, true, numbers));
    List<Column> columns = columns(numbers, numbers.size() / cells.size());
    if (columns.stream().anyMatch(column -> column.digits() > MAX_DIGITS)) {
      return null;
    }
    int width = columns.stream().mapToInt(Column::digits).sum();
    String digits = digits(numbers, columns);
    Builders builders = new Builders(cells.get(0), columns, width);
    int rows = MAX_ROWS * width <= SizeLimits.TEXT_LENGTH ? MAX_ROWS : MAX_ROWS / FAN;
    Term term = rest;
    for (int end = cells.size(); end > 0; end -= rows) {
      while (rows > end) {
        rows /= FAN;
      }
      Expression own = builders.text(digits.substring((end - rows) * width, end * width));
      term = builders.call(rows, own, builders.literal(0L), term);
    }
    return term;
  }

  private static List<Column> columns(List<Long> numbers, int count) {
    List<Column> columns = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int i = column; i < numbers.size(); i += count) {
        least = Math.min(least, numbers.get(i));
        most = Math.max(most, numbers.get(i));
      }
      int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
      columns.add(new Column(least, (bits + DIGIT_BITS - 1) / DIGIT_BITS));
    }
    return columns;
  }

  private static String digits(List<Long> numbers, List<Column> columns) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < numbers.size(); i++) {
      Column column = columns.get(i % columns.size());
      long value = numbers.get(i) - column.least();
      for (int place = column.digits() - 1; place >= 0; place--) {
        digits.append((char) (ZERO + (value >> (place * DIGIT_BITS)) % (1 << DIGIT_BITS)));
      }
    }
    return digits.toString();
  }

  /** The nets that build the cells of one run. Each is declared when it is first called. */
  private final class Builders {
    private final Term.Node model;
    private final List<Column> columns;
    private final int width;
    private final Position at;
    private final Map<Integer, String> byRows = new HashMap<>();
    private final Name rest;

    // How much of a row the cell has read so far.
    private int nextColumn;
    private long nextDigit;

    Builders(Term.Node model, List<Column> columns, int width) {
      this.model = model;
      this.columns = columns;
      this.width = width;
      this.at = model.at();
      this.rest = new Name("rest", at);
    }

    Term call(int rows, Expression digits, Expression start, Term tail) {
      if (!byRows.containsKey(rows)) {
        declare(rows);
      }
      return new Term.Node(
          requireNonNull(byRows.get(rows)), List.of(digits, start), List.of(tail), at);
    }

    private void declare(int rows) {
      Term root = new Term.Wire(rest.text(), at);
      if (rows == 1) {
        root = fill(model, root);
      }
      for (int part = FAN - 1; rows > 1 && part >= 0; part--) {
        root = call(rows / FAN, digitsVariable(), after((long) part * (rows / FAN) * width), root);
      }
      Name name = new Name(names.claim(model.name() + "Times" + rows), at);
      byRows.put(rows, name.text());
      List<Attribute> attributes =
          List.of(
              new Attribute(new Name("digits", at), Type.TEXT),
              new Attribute(new Name("start", at), Type.INT));
      nets.add(
          new NamedNet(name, attributes, List.of(rest), new RootedNet(List.of(), root, List.of())));
    }

    /** The node with its numbers read from the digits; {@code tail} is for a cell's last port. */
    private Term fill(Term.Node node, @Nullable Term tail) {
      List<Expression> attributes = new ArrayList<>();
      node.attributes().forEach(unused -> attributes.add(number(columns.get(nextColumn++))));
      List<Term> ports = new ArrayList<>();
      members(node, tail != null).forEach(member -> ports.add(fill((Term.Node) member, null)));
      if (tail != null) {
        ports.add(tail);
      }
      return new Term.Node(node.name(), attributes, ports, at);
    }

    private Expression number(Column column) {
      Expression value = null;
      for (int i = 0; i < column.digits(); i++) {
        Expression code = apply(Operator.CODE, digitsVariable(), after(nextDigit++));
        Expression digit = apply(Operator.SUBTRACT, code, literal((long) ZERO));
        value =
            value == null
                ? digit
                : apply(
                    Operator.ADD,
                    apply(Operator.MULTIPLY, value, literal(1L << DIGIT_BITS)),
                    digit);
      }
      Expression least = literal(column.least());
      return value == null
          ? least
          : column.least() == 0 ? value : apply(Operator.ADD, value, least);
    }

    private Expression digitsVariable() {
      return new Expression.Variable("digits", at);
    }

    private Expression after(long digits) {
      Expression start = new Expression.Variable("start", at);
      return digits == 0 ? start : apply(Operator.ADD, start, literal(digits));
    }

    private Expression apply(Operator operator, Expression left, Expression right) {
      return new Expression.Operation(operator, List.of(left, right), at);
    }

    /** A slice is a text, whose characters are found at once; a string would be searched. */
    Expression text(String digits) {
      List<Expression> operands =
          List.of(literal(digits), literal(0L), literal((long) digits.length()));
      return new Expression.Operation(Operator.SLICE, operands, at);
    }

    Expression literal(Object value) {
      return new Expression.Literal(value, at);
    }
  }
}
