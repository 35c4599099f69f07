package prequal.review;

import prequal.facts.Check;
import prequal.facts.Finding;
import prequal.facts.Status;

/** What a clause asks. A rule words it as a statement, which beside a finding could be taken for the outcome. */
public final class Demand {
    private Demand() {}

    public static String of(Finding finding) {
        boolean advice = finding.status() == Status.ADVISORY || finding.check().kind() == Check.Kind.ADVISORY;
        return (advice ? "Recommended: " : "Required: ") + finding.check().requirement();
    }
}
