package inetc.functional.translation;

import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.lowering.Quotation;
import inetc.functional.translation.RuleHead.Field;
import inetc.source.Position;
import inetc.system.Format;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.SizeLimits;
import java.util.ArrayList;
import java.util.List;

/** Writes the print formats of generated agents. */
final class Formats {
  private static final String OPERAND = "operand";
  private static final String REST = "rest";

  private final Assembly assembly;
  private final Pattern pattern;
  private final List<Name> fields = new ArrayList<>();

  private Formats(String agent, List<Field> all, Assembly assembly) {
    this.assembly = assembly;
    List<Name> attributes = new ArrayList<>();
    List<Name> ports = new ArrayList<>();
    for (Field field : all) {
      Name name = assembly.name("x" + (fields.size() + 1));
      fields.add(name);
      (field.attribute() ? attributes : ports).add(name);
    }
    pattern = new Pattern(assembly.name(agent), attributes, ports);
  }

  /** {@code C(t, u)} in {@code .fun}, and {@code C t u} in {@code .rho}. */
  static void constructor(Tag tag, Translation translation) {
    Constructors constructors = translation.constructors();
    String agent = constructors.agent(tag);
    Formats formats = new Formats(agent, constructors.fields(tag), translation.assembly());
    boolean plain = agent.equals(tag.name()) && formats.pattern.attributes().isEmpty();
    if (tag.equals(Tag.STRUCTURE)) {
      formats.add("", formats.between("<", ", ", ">", "", "members"));
      formats.add("members", formats.between("", ", ", "", "", "members"));
    } else if (tag.isTuple()) {
      formats.add("", formats.between("(", ", ", ")", "", ""));
    } else if (tag.equals(Tag.LIST_NIL)) {
      formats.add("", List.of(new Format.Text("[]")));
      formats.add(REST, List.of());
    } else if (tag.equals(Tag.LIST_CONS)) {
      formats.add("", formats.between("[", "", "]", "", REST));
      formats.add(REST, formats.between(", ", "", "", "", REST));
      if (translation.language() == Language.RHO) {
        Position at = formats.assembly.at;
        List<Format.Piece> tail = List.of(new Format.Text(" | "), new Format.Self(at));
        formats.assembly.add(new Format(null, REST, tail, at));
      }
    } else if (tag.arity() == 0 || translation.language() == Language.FUN) {
      if (!plain) {
        formats.add(
            "",
            tag.arity() == 0
                ? List.of(new Format.Text(tag.name()))
                : formats.between(tag.name() + "(", ", ", ")", "", ""));
      }
    } else {
      formats.add(
          "",
          tag.isSpeakable()
              ? formats.between(tag.name() + " ", " ", "", OPERAND, OPERAND)
              : formats.between("", " ", "", "", OPERAND));
      formats.enclose(OPERAND);
    }
  }

  private List<Format.Piece> between(
      String open, String separator, String close, String firstStyle, String otherStyle) {
    List<Format.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      pieces.add(new Format.Text(i == 0 ? open : separator));
      pieces.add(new Format.Field(fields.get(i), i == 0 ? firstStyle : otherStyle));
    }
    pieces.add(new Format.Text(close));
    pieces.removeIf(new Format.Text("")::equals);
    return pieces;
  }

  /** A closure or a suspension prints as the term that it stands for. */
  static void quoted(CodeAgents.Agent agent, Quotation quotation, Assembly assembly) {
    if (quotation.parts().size() > SizeLimits.PIECES) {
      throw quotation
          .at()
          .reject("this term uses outer variables too often for --whnf to print it");
    }
    Formats formats = new Formats(agent.name(), agent.capture().fields(), assembly);
    List<Format.Piece> pieces = new ArrayList<>();
    for (Quotation.Part part : quotation.parts()) {
      pieces.add(
          part.variable() == null
              ? new Format.Text(part.text())
              : new Format.Field(
                  formats.fields.get(agent.capture().indexOf(part.variable())), part.text()));
    }
    formats.add("", pieces);
    quotation.enclosedIn().forEach(formats::enclose);
  }

  private void enclose(String style) {
    add(style, List.of(new Format.Text("("), new Format.Self(assembly.at), new Format.Text(")")));
  }

  private void add(String style, List<Format.Piece> pieces) {
    assembly.add(new Format(pattern, style, pieces, assembly.at));
  }
}
