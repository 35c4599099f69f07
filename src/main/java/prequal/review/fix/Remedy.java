package prequal.review.fix;

import java.util.List;
import prequal.facts.Finding;
import prequal.input.JobConnection;
import prequal.result.ConnectionReview;

/**
 * Changes that were tried together: the rules were run again, and no check failed that did not fail before.
 *
 * @param result the connection with the changes made
 * @param alsoAt the other connections on the same column, to which the changes to the column apply too
 * @param opened the findings that the changes leave missing or advisory, and that were not so before
 * @param dropped the fields that described what the changes replace, and without which the rules were run
 * @param joint this connection and the others on its column, as they would then be written
 */
public record Remedy(
        List<Change> changes,
        ConnectionReview result,
        List<String> alsoAt,
        List<Finding> opened,
        List<String> dropped,
        List<JobConnection> joint) {
    /** The fields that the submittal would then have to show. */
    public List<String> needs() {
        return opened.stream()
                .flatMap(finding -> finding.needs().stream())
                .distinct()
                .toList();
    }

    /** Whether a beam or a column changes, which the frame analysis must then follow. */
    public boolean changesMember() {
        return changes.stream().map(Change::field).anyMatch(field -> field.matches("(beam|column)\\.(section|steel)"));
    }
}
