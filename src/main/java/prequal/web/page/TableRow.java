package prequal.web.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prequal.facts.ConnectionType;
import prequal.facts.Finding;
import prequal.facts.Part;
import prequal.facts.Status;
import prequal.report.Lacking;
import prequal.report.Phrases;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.units.Figures;

/**
 * One connection in the schedule.
 *
 * @param governing null unless some check fails or passes
 * @param needs the fields on which its missing findings hang
 * @param compared its verdict under the second code, if there is one
 */
public record TableRow(
        String verdict,
        String type,
        String beam,
        String column,
        @Nullable Governing governing,
        int failures,
        int missing,
        List<String> needs,
        List<FieldMessage> errors,
        @Nullable String compared) {

    /** The finding that governs. Its figure is the ratio, rounded so that a failure never reads 1.00. */
    public record Governing(
            String title, String clause, @Nullable Double ratio, String figure) {
        static Governing of(Finding finding) {
            Double ratio = finding.ratio().isPresent() ? finding.ratio().getAsDouble() : null;
            return new Governing(
                    finding.check().title(),
                    finding.check().citation().clause(),
                    ratio,
                    ratio == null ? "" : Figures.ratio(ratio));
        }
    }

    /** A row for each connection, with its verdict under a second review of the same job if there is one. */
    public static List<TableRow> all(Review review, @Nullable Review second) {
        List<String> compared = new ArrayList<>();
        if (second != null) {
            second.forEach(connection -> compared.add(connection.verdict().id()));
        }
        List<TableRow> rows = new ArrayList<>();
        review.forEach(connection -> rows.add(of(connection, second == null ? null : compared.get(rows.size()))));
        return rows;
    }

    private static TableRow of(ConnectionReview connection, @Nullable String compared) {
        return new TableRow(
                connection.verdict().id(),
                connection.type().map(ConnectionType::id).orElse(""),
                Phrases.section(connection, Part.BEAM),
                Phrases.section(connection, Part.COLUMN),
                connection.governing().map(Governing::of).orElse(null),
                connection.findings(Status.FAIL).size(),
                connection.findings(Status.MISSING).size(),
                needs(connection),
                FieldMessage.of(connection.errors()),
                compared);
    }

    static List<String> needs(ConnectionReview connection) {
        return List.copyOf(Lacking.fields(connection).keySet());
    }
}
