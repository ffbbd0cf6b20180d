package inetc.notation.inet;

import static inetc.notation.inet.Lexemes.spellName;
import static inetc.notation.inet.Lexemes.spellString;
import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InetParser.DataContext;
import inetc.notation.grammar.InetParser.ExportContext;
import inetc.notation.grammar.InetParser.VariantContext;
import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.PortType.Sort;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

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
    return new Data(
        tokens.name(data.name()),
        tokens.names(data.names()).stream().map(Name::text).toList(),
        form,
        data.variant().stream().map(variant -> read(variant, tokens)).toList());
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
                        PortTypeText.read(f.sort()), f.getChildCount() > 1, tokens.at(f)))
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
        tokens.at(export));
  }

  static String write(Data data) {
    List<Sort> parameters = data.parameters().stream().map(p -> new Sort(p, List.of())).toList();
    return "data "
        + PortTypeText.write(new Sort(data.name().text(), parameters))
        + (data.form() == Exports.Form.RECORDS ? "" : " as " + word(data.form()))
        + data.variants().stream().map(ExportText::write).collect(joining(" | ", " = ", ""));
  }

  private static String write(Data.Variant variant) {
    String fields =
        variant.fields().stream()
            .map(
                f ->
                    f.attribute()
                        ? "{" + PortTypeText.write(f.sort()) + "}"
                        : PortTypeText.write(f.sort()))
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
        + (export.doc().isEmpty() ? "" : " " + spellString(export.doc()));
  }

  private static String word(Exports.Form form) {
    return form.name().toLowerCase(Locale.ROOT);
  }
}
