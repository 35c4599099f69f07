package prequal.review;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.result.ConnectionReview;

/**
 * The fields of a job on which a finding rests. Some checks fall to the reviewer when a field is left out, so a failure
 * that has turned into a manual finding is cleared only if its grounds are all still given.
 */
public record Grounds(List<String> fields) {
    public static Grounds of(Finding finding, ConnectionReview connection) {
        Set<String> given = connection.input().cells().keySet();
        return new Grounds(connection.trace(finding.uses()).stream()
                .flatMap(fact ->
                        fact.origin() instanceof Origin.Given origin ? Stream.of(origin.field()) : Stream.empty())
                .filter(given::contains)
                .distinct()
                .toList());
    }

    /** Those that a later form of the connection does not give. */
    public List<String> leftOutOf(ConnectionReview later) {
        return fields.stream()
                .filter(field -> !later.input().cells().containsKey(field))
                .toList();
    }
}
