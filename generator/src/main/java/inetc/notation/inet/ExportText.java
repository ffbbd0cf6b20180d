package inetc.notation.inet;

import static inetc.notation.inet.Lexemes.spellName;
import static inetc.notation.inet.Lexemes.spellString;
import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InetParser.DataContext;
import inetc.notation.grammar.InetParser.ExportContext;
import inetc.notation.grammar.InetParser.OmissionContext;
import inetc.notation.grammar.InetParser.RoleContext;
import inetc.notation.grammar.InetParser.VariantContext;
import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.Omission;
import inetc.system.PortType.Sort;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How data types and the headings of exports are spelt, in both directions. */
final class ExportText {
  private ExportText() {}

  static Data read(DataContext data, TokenReader tokens) {
    tokens.expect(data.word, "data");
    Exports.Form form = Exports.Form.RECORDS;
    if (data.look != null) {
      tokens.expect(data.as, "as");
      tokens.expect(
          data.look,
          Arrays.stream(Exports.Form.values()).map(ExportText::word).toArray(String[]::new));
      form = Exports.Form.valueOf(data.look.getText().toUpperCase(Locale.ROOT));
    }
    if (data.from != null) {
      tokens.expect(data.from, "from");
    }
    return new Data(
        tokens.name(data.name()),
        tokens.names(data.names()).stream().map(Name::text).toList(),
        form,
        data.variant().stream().map(variant -> read(variant, tokens)).toList(),
        data.from == null ? "" : tokens.string(data.STRING().getSymbol()),
        "");
  }

  static Omission read(OmissionContext omission, TokenReader tokens) {
    tokens.expect(omission.word, "omit");
    return new Omission(tokens.name(omission.name()), tokens.string(omission.STRING().getSymbol()));
  }

  static String write(Omission omission) {
    return "omit " + spellName(omission.name().text()) + " " + spellString(omission.reason());
  }

  private static Export.@Nullable Demand read(List<RoleContext> roles, TokenReader tokens) {
    for (int i = 0; i < roles.size(); i++) {
      tokens.expect(roles.get(i).word, i == 0 ? "reading" : i == 1 ? "forcing" : "=");
    }
    return roles.isEmpty()
        ? null
        : new Export.Demand(
            tokens.name(roles.get(0).name()),
            roles.size() == 1 ? null : tokens.name(roles.get(1).name()));
  }

  private static String write(Export.Demand demand) {
    Name forcer = demand.forcer();
    return " reading "
        + spellName(demand.reader().text())
        + (forcer == null ? "" : " forcing " + spellName(forcer.text()));
  }

  private static Data.Variant read(VariantContext variant, TokenReader tokens) {
    Name agent = tokens.name(variant.name());
    return new Data.Variant(
        agent,
        variant.STRING() == null ? agent.text() : tokens.string(variant.STRING().getSymbol()),
        variant.dataField().stream()
            .map(
                f ->
                    new Data.Field(
                        PortTypeText.read(f.sort()),
                        f.brace != null,
                        f.name() == null ? "" : tokens.name(f.name()).text(),
                        tokens.at(f)))
            .toList());
  }

  static Export read(ExportContext export, Job body, TokenReader tokens) {
    tokens.expect(export.word, "export");
    return new Export(
        export.name() == null ? null : tokens.name(export.name()),
        export.parameter().stream()
            .map(p -> new Export.Parameter(tokens.name(p.name()), PortTypeText.read(p.sort())))
            .toList(),
        export.variadic != null,
        PortTypeText.read(export.sort()),
        export.STRING() == null ? "" : tokens.string(export.STRING().getSymbol()),
        body,
        tokens.at(export),
        read(export.role(), tokens),
        null);
  }

  static String write(Data data) {
    List<Sort> parameters = data.parameters().stream().map(p -> new Sort(p, List.of())).toList();
    return "data "
        + PortTypeText.write(new Sort(data.name().text(), parameters))
        + (data.form() == Exports.Form.RECORDS ? "" : " as " + word(data.form()))
        + (data.origin().isEmpty() ? "" : " from " + spellString(data.origin()))
        + data.variants().stream().map(ExportText::write).collect(joining(" | ", " = ", ""));
  }

  private static String write(Data.Variant variant) {
    String fields =
        variant.fields().stream()
            .map(
                f ->
                    (f.name().isEmpty() ? "" : spellName(f.name()) + ": ")
                        + (f.attribute()
                            ? "{" + PortTypeText.write(f.sort()) + "}"
                            : PortTypeText.write(f.sort())))
            .collect(joining(", "));
    return spellName(variant.agent().text())
        + (variant.label().equals(variant.agent().text()) ? "" : " " + spellString(variant.label()))
        + (fields.isEmpty() ? "" : "(" + fields + ")");
  }

  static String heading(Export export) {
    String parameters =
        export.parameters().stream()
            .map(p -> spellName(p.name().text()) + ": " + PortTypeText.write(p.sort()))
            .collect(joining(", "));
    return "export "
        + (export.name() == null ? "run" : spellName(export.name().text()))
        + (parameters.isEmpty() ? "" : "(" + parameters + (export.variadic() ? "...)" : ")"))
        + ": "
        + PortTypeText.write(export.result())
        + (export.doc().isEmpty() ? "" : " " + spellString(export.doc()))
        + (export.demand() == null ? "" : write(export.demand()));
  }

  private static String word(Exports.Form form) {
    return form.name().toLowerCase(Locale.ROOT);
  }
}
