package prequal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prequal.facts.Check;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.result.ConnectionReview;

/** What a submittal leaves out. */
public final class Lacking {
    private Lacking() {}

    /** For each field that a connection lacks, the checks that wait on it. */
    public static Map<String, List<Check>> fields(ConnectionReview connection) {
        Map<String, List<Check>> checks = new LinkedHashMap<>();
        for (Finding finding : connection.findings(Status.MISSING)) {
            finding.needs()
                    .forEach(field -> checks.computeIfAbsent(field, key -> new ArrayList<>())
                            .add(finding.check()));
        }
        return checks;
    }
}
