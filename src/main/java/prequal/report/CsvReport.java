package prequal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.facts.Citation;
import prequal.facts.Comparison;
import prequal.facts.ConnectionType;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.input.Problem;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** One row for each connection: its verdict, what governs, and what fails or is missing. With {@code all}, one for each finding. */
public final class CsvReport {
    private static final List<String> HEADINGS = List.of(
            "id",
            "location",
            "type",
            "verdict",
            "check",
            "status",
            "standard",
            "clause",
            "basis",
            "value",
            "limit",
            "unit",
            "ratio",
            "message",
            "failures",
            "needs",
            "assumptions",
            "amendments");
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].*|[\\t\\r].*", Pattern.DOTALL);

    private final CsvGenerator csv;
    private final Review review;

    private CsvReport(CsvGenerator csv, Review review) {
        this.csv = csv;
        this.review = review;
    }

    public static void write(List<? extends Review> reviews, Writer out, boolean all) {
        try (CsvGenerator csv = new CsvFactory().createGenerator(out)) {
            csv.disable(CsvGenerator.Feature.ALWAYS_QUOTE_STRINGS)
                    .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            csv.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            csv.writeArray(HEADINGS.toArray(String[]::new), 0, HEADINGS.size());
            for (Review review : reviews) {
                CsvReport report = new CsvReport(csv, review);
                review.job().errors().forEach(report::fault);
                review.forEach(connection -> report.rows(connection, all));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An error outside the connections may have kept some of them from being read, so the table must show it. */
    private void fault(Problem error) {
        List<String> cells = new ArrayList<>(Collections.nCopies(HEADINGS.size(), ""));
        cells.set(HEADINGS.indexOf("verdict"), Verdict.INVALID.id());
        cells.set(HEADINGS.indexOf("message"), text(error.toString()));
        row(cells);
    }

    private void rows(ConnectionReview connection, boolean all) {
        if (all && !connection.findings().isEmpty()) {
            connection.findings().forEach(finding -> row(cells(connection, finding, List.of(finding))));
        } else {
            row(cells(connection, connection.governing().orElse(null), connection.findings()));
        }
    }

    private List<String> cells(ConnectionReview connection, @Nullable Finding finding, List<Finding> covered) {
        List<String> cells = new ArrayList<>(List.of(
                text(connection.id()),
                text(connection.location()),
                connection.type().map(ConnectionType::id).orElse(""),
                connection.verdict().id()));
        if (finding == null) {
            cells.addAll(Collections.nCopies(HEADINGS.indexOf("message") - cells.size(), ""));
            cells.add(text(connection.errors().stream().map(Problem::toString).collect(Collectors.joining(" "))));
        } else {
            Citation citation = finding.check().citation();
            cells.addAll(List.of(
                    text(finding.check().id()),
                    finding.status().id(),
                    text(citation.standard()),
                    text(citation.clause()),
                    citation.basis().id()));
            cells.addAll(figures(finding.comparison()));
            cells.add(text(finding.message()));
        }
        cells.add(list(covered.stream()
                .filter(each -> each.status() == Status.FAIL)
                .map(each -> each.check().id())));
        cells.add(list(covered.stream().flatMap(each -> each.needs().stream()).distinct()));
        boolean first =
                covered.isEmpty() || covered.get(0).equals(connection.findings().get(0));
        cells.add(first ? list(connection.assumptions().stream()) : "");
        cells.add(list(review.amendments().stream()));
        return cells;
    }

    private List<String> figures(@Nullable Comparison comparison) {
        if (comparison == null) {
            return List.of("", "", "", "");
        }
        UnitSystem units = review.units();
        OptionalDouble ratio = comparison.ratio();
        return List.of(
                Figures.exact(comparison.value().in(units)),
                Figures.exact(comparison.limit().in(units)),
                units.unit(comparison.value().dimension()).label(),
                ratio.isPresent() ? Figures.ratio(ratio.getAsDouble()) : "");
    }

    private static String list(Stream<String> items) {
        return text(items.collect(Collectors.joining("; ")));
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private static String text(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    private void row(List<String> cells) {
        Json.part(csv, same -> csv.writeArray(cells.toArray(String[]::new), 0, cells.size()));
    }
}
