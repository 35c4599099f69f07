package prequal.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.facts.Status;

/**
 * What a connection's findings take for granted where its job is silent. A field that could have failed a check, had it
 * been given, is named in brackets at the end of one of these sentences, or is covered by the one on tables.
 */
final class Assumptions {
    private static final String TABLES =
            "Sections, steels, bolts and specimens have their tabulated values, where the job gives no others.";

    private Assumptions() {}

    static List<String> of(ConnectionReview connection) {
        Set<String> assumptions = new LinkedHashSet<>();
        boolean tabulated = false;
        for (Fact fact : connection.used()) {
            if (fact.origin() instanceof Origin.Given given && given.assumption() != null) {
                assumptions.add(given.assumption() + " (" + given.field() + ")");
            } else if (fact.origin() instanceof Origin.Derived derived && derived.assumed()) {
                assumptions.add(Objects.requireNonNull(derived.note()));
            }
            tabulated |= fact.origin() instanceof Origin.Tabulated;
        }
        if (tabulated) {
            assumptions.add(TABLES);
        }
        for (Finding finding : connection.findings(Status.MANUAL)) {
            Set<String> leftOut = new LinkedHashSet<>();
            finding.uses()
                    .forEach(symbol -> leftOut.addAll(
                            Objects.requireNonNull(connection.find(symbol)).needs()));
            if (!leftOut.isEmpty()) {
                assumptions.add("Until it is confirmed, " + finding.check().id() + " is taken as met. ("
                        + String.join(", ", leftOut) + ")");
            }
        }
        return List.copyOf(assumptions);
    }
}
