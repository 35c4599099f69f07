package prequal.review.letter;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.review.Grounds;

/** The fields behind the comments of earlier submittals, by which a later one is seen to hide a matter and not settle it. */
final class Precedents {
    private record Case(String mark, String check) {}

    private final Map<Case, Grounds> failures = new HashMap<>();
    private final Map<Case, Set<String>> requests = new HashMap<>();

    /** Keeps the grounds of a finding that fails or is advisory. */
    void raised(Finding finding, ConnectionReview connection) {
        failures.put(new Case(connection.id(), finding.check().id()), Grounds.of(finding, connection));
    }

    /** The fields on which this check was last raised, and that the connection now leaves out. */
    List<String> withheld(Finding finding, ConnectionReview connection) {
        Grounds grounds = failures.get(new Case(connection.id(), finding.check().id()));
        return grounds == null ? List.of() : grounds.leftOutOf(connection);
    }

    /** Keeps what a missing finding asks for. */
    void requested(Finding finding, ConnectionReview connection) {
        requests.computeIfAbsent(new Case(connection.id(), finding.check().id()), key -> new LinkedHashSet<>())
                .addAll(finding.needs());
    }

    /** The fields that a check asked for and still lacks, though it may now fail without them or stop at an earlier gap. */
    List<String> unanswered(Finding finding, ConnectionReview connection) {
        Set<String> asked =
                requests.getOrDefault(new Case(connection.id(), finding.check().id()), Set.of());
        if (!asked.containsAll(finding.needs())) {
            return asked.stream().filter(path -> unknown(path, connection)).toList();
        }
        return finding.status() != Status.FAIL
                ? List.of()
                : connection.trace(finding.uses()).stream()
                        .flatMap(fact -> fact.needs().stream())
                        .filter(asked::contains)
                        .distinct()
                        .toList();
    }

    private static boolean unknown(String path, ConnectionReview connection) {
        return Fields.find(path)
                .map(field -> connection.find(field.symbol()))
                .filter(fact -> !fact.needs().isEmpty())
                .isPresent();
    }
}
