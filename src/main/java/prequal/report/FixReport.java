package prequal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import prequal.facts.Comparison;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.input.Cell;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.fix.Change;
import prequal.review.fix.Fix;
import prequal.review.fix.Fix.Failure;
import prequal.review.fix.Remedy;
import prequal.units.Amount;
import prequal.units.UnitSystem;

/** The remedies for each failure of a job. */
public final class FixReport {
    private static final int LABEL = 10;

    private FixReport() {}

    public static void json(Review review, Writer out) {
        Json.write(out, json -> {
            JsonReport.start(json, review);
            JsonReport.code(json, review);
            json.writeArrayFieldStart("connections");
            review.forEach(connection ->
                    Json.part(json, same -> connection(json, Fix.of(review, connection), review.units())));
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    public static void connection(JsonGenerator json, Fix fix, UnitSystem units) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", fix.connection().id());
        json.writeStringField("verdict", fix.connection().verdict().id());
        Json.problems(json, "errors", fix.connection().errors());
        json.writeArrayFieldStart("remedies");
        for (Failure failure : fix.failures()) {
            if (!failure.remedies().isEmpty()) {
                failure(json, failure, units);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unresolved");
        for (Failure failure : fix.failures()) {
            if (failure.remedies().isEmpty()) {
                json.writeStartObject();
                json.writeStringField("check", failure.finding().check().id());
                json.writeStringField("reason", failure.reason());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        Remedy together = fix.together();
        if (together != null) {
            json.writeObjectFieldStart("together");
            remedy(json, together, units);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void failure(JsonGenerator json, Failure failure, UnitSystem units) throws IOException {
        String check = failure.finding().check().id();
        json.writeStartObject();
        json.writeStringField("check", check);
        option(json, check, failure.remedies().get(0), units);
        json.writeArrayFieldStart("alternatives");
        for (Remedy other : failure.remedies().subList(1, failure.remedies().size())) {
            json.writeStartObject();
            option(json, check, other, units);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void option(JsonGenerator json, String check, Remedy remedy, UnitSystem units) throws IOException {
        remedy(json, remedy, units);
        Finding after = remedy.result().finding(check).orElseThrow();
        json.writeStringField("status", after.status().id());
        if (after.ratio().isPresent()) {
            Json.number(json, "ratio", after.ratio().getAsDouble());
        }
    }

    private static void remedy(JsonGenerator json, Remedy remedy, UnitSystem units) throws IOException {
        json.writeObjectFieldStart("changes");
        for (Change change : remedy.changes()) {
            Amount amount = change.amount();
            if (amount != null) {
                Json.number(json, change.field(), amount.in(units));
            } else if (Fields.get(change.field()).kind() == Field.Kind.FLAG) {
                json.writeBooleanField(change.field(), Boolean.parseBoolean(change.text()));
            } else {
                json.writeStringField(change.field(), change.text());
            }
        }
        json.writeEndObject();
        Json.texts(json, "alsoAt", remedy.alsoAt());
        Json.texts(json, "needs", remedy.needs());
        Json.texts(json, "dropped", remedy.dropped());
        Json.texts(json, "stillFailing", failing(remedy));
        json.writeStringField("verdict", remedy.result().verdict().id());
    }

    private static List<String> failing(Remedy remedy) {
        return remedy.result().findings(Status.FAIL).stream()
                .map(finding -> finding.check().id())
                .toList();
    }

    public static void text(Review review, PrintWriter out, Style style) {
        TextReport.heading(review, out, style);
        List<Boolean> cleared = new ArrayList<>();
        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        review.forEach(connection -> {
            verdicts.merge(connection.verdict(), 1, Integer::sum);
            if (connection.verdict() != Verdict.PASS) {
                Fix fix = Fix.of(review, connection);
                connection(fix, review.units(), out, style);
                fix.failures()
                        .forEach(failure -> cleared.add(!failure.remedies().isEmpty()));
                out.flush();
            }
        });
        out.println();
        TextReport.tally(review, verdicts, out);
        boolean whole = review.job().errors().isEmpty() && Set.of(Verdict.PASS).containsAll(verdicts.keySet());
        out.println(
                cleared.isEmpty()
                        ? (whole ? "No check fails." : "No check fails, but not every check could be made.")
                        : Phrases.count(cleared.size(), "failure") + ", "
                                + cleared.stream().filter(remedied -> remedied).count()
                                + " with a remedy. Each remedy was checked against all the rules; the design remains the engineer of record's.");
    }

    private static void connection(Fix fix, UnitSystem units, PrintWriter out, Style style) {
        ConnectionReview connection = fix.connection();
        TextReport.title(connection, out, style);
        if (connection.verdict() == Verdict.INCOMPLETE) {
            line(out, "", "Nothing fails, but inputs are missing. `prequal check` lists them.");
        } else if (connection.verdict() == Verdict.INVALID) {
            line(out, "", "Its input is unusable, so nothing was checked.");
        }
        for (Failure failure : fix.failures()) {
            Finding finding = failure.finding();
            out.println("  " + style.of(Status.FAIL, "fail") + " ".repeat(LABEL - 4)
                    + finding.check().id() + "  "
                    + Phrases.clause(finding.check().citation()));
            TextReport.particulars(finding, units).forEach(text -> line(out, "", text));
            if (failure.remedies().isEmpty()) {
                line(out, "no remedy", failure.reason());
            }
            String label = "remedy";
            for (Remedy remedy : failure.remedies()) {
                Finding after = remedy.result().finding(finding.check().id()).orElseThrow();
                Comparison comparison = after.comparison();
                String outcome = switch (after.status()) {
                    case MISSING -> "it no longer fails, but cannot be confirmed";
                    case MANUAL -> "it no longer fails, and is for the reviewer to confirm";
                    default ->
                        after.status().id() + (comparison == null ? "" : ", " + Phrases.comparison(comparison, units));
                };
                remedy(label, remedy, connection, "Then: " + outcome + ".", out, style);
                label = "or";
            }
        }
        Remedy together = fix.together();
        if (together != null) {
            String left = switch (together.result().verdict()) {
                case PASS -> "nothing fails";
                case INCOMPLETE -> "nothing fails, but inputs are missing";
                case FAIL, INVALID -> "still failing: " + String.join(", ", failing(together));
            };
            remedy("together", together, connection, "Then " + left + ".", out, style);
        }
    }

    private static void remedy(
            String label, Remedy remedy, ConnectionReview before, String outcome, PrintWriter out, Style style) {
        line(
                out,
                label,
                remedy.changes().stream()
                        .map(change -> change(change, before, style))
                        .collect(Collectors.joining("; ")));
        line(out, "", style.faint(outcome));
        if (!remedy.alsoAt().isEmpty()) {
            line(
                    out,
                    "",
                    Style.printable(
                            "The changes to the column apply to " + String.join(", ", remedy.alsoAt()) + " too."));
        }
        if (!remedy.needs().isEmpty()) {
            line(out, "", Style.printable("The plans must then also show " + String.join(", ", remedy.needs()) + "."));
        }
        if (!remedy.dropped().isEmpty()) {
            line(
                    out,
                    "",
                    "It was checked without " + String.join(", ", remedy.dropped()) + ", which would no longer hold.");
        }
        remedy.opened().stream()
                .filter(finding -> finding.status() == Status.ADVISORY)
                .forEach(finding -> line(
                        out,
                        "",
                        "It leaves an advisory on " + finding.check().id() + ": "
                                + Style.printable(finding.message())));
        if (remedy.changesMember()) {
            line(out, "", "A member changes, so the frame analysis must be run again.");
        }
    }

    private static String change(Change change, ConnectionReview before, Style style) {
        Cell old = before.input().cells().get(change.field());
        return style.bold(change.field() + ": " + change.text())
                + (old == null || old.text().equals(change.text()) ? "" : " (was " + Style.printable(old.text()) + ")");
    }

    private static void line(PrintWriter out, String label, String text) {
        out.println("  " + label + " ".repeat(LABEL - label.length()) + text);
    }
}
