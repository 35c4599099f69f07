package prequal.review.letter;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.result.ConnectionReview;
import prequal.review.Grounds;

/** The fields behind the comments of earlier submittals, by which a later one is seen to hide a matter and not settle it. */
final class Precedents {
    private record Case(String mark, String subject) {}

    private final Map<Case, Grounds> failures = new HashMap<>();
    private final Map<String, Set<String>> requests = new HashMap<>();

    /** Keeps the grounds of a finding that fails or is advisory. */
    void raised(Finding finding, ConnectionReview connection) {
        failures.put(new Case(connection.id(), finding.check().id()), Grounds.of(finding, connection));
    }

    /** The fields on which this check was last raised, and that the connection now leaves out. */
    List<String> withheld(Finding finding, ConnectionReview connection) {
        Grounds grounds = failures.get(new Case(connection.id(), finding.check().id()));
        return grounds == null ? List.of() : grounds.leftOutOf(connection);
    }

    void requested(Collection<String> fields, ConnectionReview connection) {
        requests.computeIfAbsent(connection.id(), mark -> new LinkedHashSet<>()).addAll(fields);
    }

    /** The fields that were asked for, and that a check still lacks but no longer names since it fails without them. */
    List<String> unanswered(ConnectionReview connection) {
        List<String> uses = connection.findings(Status.FAIL).stream()
                .flatMap(finding -> finding.uses().stream())
                .toList();
        return connection.trace(uses).stream()
                .flatMap(fact -> fact.needs().stream())
                .filter(requests.getOrDefault(connection.id(), Set.of())::contains)
                .distinct()
                .toList();
    }
}
