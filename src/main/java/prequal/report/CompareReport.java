package prequal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import prequal.facts.Code;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.result.ConnectionReview;
import prequal.result.Verdict;
import prequal.review.CodeComparison;
import prequal.review.SideBySide;
import prequal.review.SideBySide.Agreement;
import prequal.review.SideBySide.Row;
import prequal.units.UnitSystem;

/** The same details under several codes: the verdicts side by side, then each check whose outcome differs. */
public final class CompareReport {
    private CompareReport() {}

    /**
     * Writes the comparison as JSON.
     *
     * @return the worst verdict under any code
     */
    public static Verdict json(CodeComparison comparison, Writer out) {
        List<Verdict> verdicts = new ArrayList<>();
        UnitSystem units = comparison.first().units();
        Json.write(out, json -> {
            JsonReport.start(json, comparison.first());
            Json.texts(json, "amendments", comparison.amendments());
            Json.texts(json, "codes", comparison.codes().stream().map(Code::id).toList());
            json.writeArrayFieldStart("connections");
            comparison.forEach(connection -> {
                verdicts.add(connection.verdict());
                Json.part(json, same -> connection(json, connection, units));
            });
            json.writeEndArray();
            json.writeEndObject();
        });
        return verdicts.stream().reduce(Verdict.PASS, Verdict::worse);
    }

    private static void connection(JsonGenerator json, SideBySide connection, UnitSystem units) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", connection.id());
        json.writeObjectFieldStart("verdicts");
        for (Map.Entry<String, ConnectionReview> review : connection.reviews().entrySet()) {
            json.writeStringField(review.getKey(), review.getValue().verdict().id());
        }
        json.writeEndObject();
        Json.problems(json, "errors", connection.errors());
        json.writeArrayFieldStart("checks");
        for (Row row : connection.checks()) {
            json.writeStartObject();
            json.writeStringField("check", row.check());
            json.writeStringField("title", row.title());
            json.writeBooleanField("differs", row.agreement() != Agreement.SAME);
            json.writeObjectFieldStart("statuses");
            for (Map.Entry<String, Finding> finding : row.findings().entrySet()) {
                json.writeStringField(
                        finding.getKey(), finding.getValue().status().id());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("findings");
            for (Map.Entry<String, Finding> finding : row.findings().entrySet()) {
                json.writeFieldName(finding.getKey());
                JsonReport.finding(json, finding.getValue(), units);
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /**
     * Writes the comparison for a terminal.
     *
     * @param all whether to give every check in full
     * @return the worst verdict under any code
     */
    public static Verdict text(CodeComparison comparison, PrintWriter out, Style style, boolean all) {
        List<String> codes = comparison.codes().stream().map(Code::id).toList();
        Table verdicts = new Table();
        verdicts.row(Stream.concat(Stream.of("Connection"), codes.stream()).toList());
        // The table of verdicts comes first, so the details wait as text, which is far smaller than their worksheets.
        List<String> details = new ArrayList<>();
        List<Verdict> worst = new ArrayList<>();
        comparison.forEach(connection -> {
            worst.add(connection.verdict());
            verdicts.row(Stream.concat(
                            Stream.of(connection.id()),
                            connection.reviews().values().stream()
                                    .map(review -> review.verdict().id()))
                    .toList());
            details.addAll(details(connection, codes, comparison.first().units(), style, all));
        });
        out.println(style.bold(Style.printable(Phrases.title(comparison.first().job()))) + ", compared under");
        Table standards = new Table();
        comparison.codes().forEach(code -> standards.row(code.id(), code.standard()));
        standards.print(out, "  ");
        comparison.amendments().forEach(out::println);
        out.println();
        verdicts.print(out, "");
        TextReport.unread(comparison.first(), out);
        details.forEach(out::println);
        return worst.stream().reduce(Verdict.PASS, Verdict::worse);
    }

    private static List<String> details(
            SideBySide connection, List<String> codes, UnitSystem units, Style style, boolean all) {
        List<String> lines = new ArrayList<>(List.of(
                "",
                style.bold(Style.printable(connection.id())) + "  "
                        + Style.printable(Phrases.summary(
                                connection.reviews().values().iterator().next()))));
        connection
                .errors()
                .forEach(error ->
                        lines.add("  " + style.of(Status.FAIL, "error") + "  " + Style.printable(error.toString())));
        int width = codes.stream().mapToInt(String::length).max().orElse(0) + 2;
        List<Row> rest = new ArrayList<>();
        for (Row row : connection.checks()) {
            boolean telling = row.agreement() == Agreement.DIFFERENT
                    || row.has(Status.FAIL)
                    || (row.agreement() == Agreement.NOT_IN_ALL && row.has(Status.ADVISORY));
            if (!telling && !all) {
                rest.add(row);
                continue;
            }
            lines.add("  " + style.bold(row.check()) + "  " + row.title()
                    + (row.agreement() == Agreement.SAME ? style.faint("  (same outcome)") : ""));
            for (String code : codes) {
                String start = "    " + code + " ".repeat(width - code.length());
                Finding finding = row.findings().get(code);
                if (finding == null) {
                    lines.add(start + style.faint(connection.invalidUnder(code) ? "not checked" : "has no such check"));
                } else {
                    finding(finding, start, units, style, lines);
                }
            }
        }
        for (String code : codes) {
            List<Row> own = rest.stream()
                    .filter(row -> row.agreement() == Agreement.NOT_IN_ALL
                            && row.findings().containsKey(code))
                    .toList();
            if (!own.isEmpty()) {
                lines.add("  " + style.faint("Under " + code + " but not under every code: " + tally(own)));
            }
        }
        List<Row> same =
                rest.stream().filter(row -> row.agreement() == Agreement.SAME).toList();
        List<String> limits =
                same.stream().filter(Row::limitsDiffer).map(Row::check).toList();
        if (!limits.isEmpty()) {
            lines.add("  " + style.faint("The same outcome against different limits: " + String.join(", ", limits)));
        }
        if (!same.isEmpty()) {
            lines.add("  " + style.faint("The same under every code: " + tally(same) + " (--all lists them)"));
        }
        return lines;
    }

    private static void finding(Finding finding, String start, UnitSystem units, Style style, List<String> lines) {
        String label = finding.status() == Status.NOT_APPLICABLE
                ? "n/a"
                : finding.status().id();
        lines.add(start
                + style.of(finding.status(), label)
                + " ".repeat(10 - label.length())
                + Phrases.clause(finding.check().citation()));
        TextReport.particulars(finding, units).forEach(line -> lines.add(" ".repeat(start.length() + 10) + line));
    }

    /** Counts the outcomes, and names the checks that are missing since they decide a verdict. */
    private static String tally(List<Row> rows) {
        List<String> parts = new ArrayList<>();
        for (Status status : Status.values()) {
            List<String> checks =
                    rows.stream().filter(row -> row.has(status)).map(Row::check).toList();
            if (!checks.isEmpty()) {
                parts.add(checks.size() + " " + status.id()
                        + (status == Status.MISSING ? " (" + String.join(", ", checks) + ")" : ""));
            }
        }
        return String.join(", ", parts);
    }
}
