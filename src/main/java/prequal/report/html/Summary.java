package prequal.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prequal.engine.Edition;
import prequal.facts.ConnectionType;
import prequal.facts.Finding;
import prequal.facts.Part;
import prequal.facts.Status;
import prequal.report.Phrases;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.Audit;
import prequal.review.Claim;
import prequal.units.UnitSystem;

/**
 * The first pages of a job's report.
 *
 * @param anchor what the ids of the job's elements start with; empty for a PDF, which has bookmarks instead, and for a summary alone
 */
public record Summary(Review review, Extent extent, String anchor, List<Row> rows) {
    /** One connection in the table. */
    public record Row(
            String id,
            String location,
            String type,
            String beam,
            String column,
            Verdict verdict,
            @Nullable Finding governing,
            String remark) {
        static Row of(ConnectionReview connection, UnitSystem units) {
            List<String> counts = new ArrayList<>();
            for (Status status : List.of(Status.FAIL, Status.MISSING, Status.ADVISORY)) {
                if (!connection.findings(status).isEmpty()) {
                    counts.add(connection.findings(status).size() + " " + status.id());
                }
            }
            long wrong =
                    Audit.of(connection, units).stream().filter(Claim::wrong).count();
            if (wrong > 0) {
                counts.add(Phrases.count(wrong, "wrong figure") + " in the audit");
            }
            return new Row(
                    connection.id(),
                    connection.location(),
                    connection.type().map(ConnectionType::id).orElse(""),
                    Phrases.section(connection, Part.BEAM),
                    Phrases.section(connection, Part.COLUMN),
                    connection.verdict(),
                    connection.governing().orElse(null),
                    connection.errors().isEmpty()
                            ? String.join(", ", counts)
                            : connection.errors().get(0).message());
        }
    }

    static Summary of(Review review, Extent extent, String anchor) {
        List<Row> rows = new ArrayList<>();
        review.forEach(connection -> rows.add(Row.of(connection, review.units())));
        return new Summary(review, extent, extent == Extent.SUMMARY ? "" : anchor, List.copyOf(rows));
    }

    /** Ids are made of numbers, since a mark may hold any character. */
    public String anchor(int row) {
        return anchor.isEmpty() ? "" : anchor + "c" + (row + 1);
    }

    public long count(Verdict verdict) {
        return rows.stream().filter(row -> row.verdict == verdict).count();
    }

    public List<Edition.Omission> notChecked() {
        return Edition.find(review.code().id()).orElseThrow().notChecked();
    }

    void forEachSheet(Consumer<ConnectionSheet> action) {
        if (extent == Extent.SUMMARY) {
            return;
        }
        AtomicInteger row = new AtomicInteger();
        review.forEach(connection -> action.accept(
                new ConnectionSheet(connection, review, extent == Extent.FULL, anchor(row.getAndIncrement()))));
    }
}
