package prequal.review.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import prequal.facts.Criterion;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.review.Grounds;

/** To clear one failing check without making another fail, and how a trial stands to that. */
record Goal(Trial start, Obstacle target) {
    /** Whether no connection on the column has become invalid. */
    boolean usable(Trial trial) {
        return trial.marks().stream()
                .allMatch(mark -> trial.result(mark).errors().isEmpty()
                        || !start.result(mark).errors().isEmpty());
    }

    /** The target unless it is cleared, then every check on the column that fails and did not at the start. */
    List<Obstacle> inTheWay(Trial trial) {
        List<Obstacle> all = new ArrayList<>();
        if (stands(trial, target)) {
            all.add(target);
        }
        for (String mark : trial.marks()) {
            for (Finding finding : trial.result(mark).findings(Status.FAIL)) {
                if (start.status(mark, finding.check().id()) != Status.FAIL) {
                    all.add(new Obstacle(mark, finding.check().id()));
                }
            }
        }
        return all;
    }

    boolean stands(Trial trial, Obstacle obstacle) {
        Finding finding = obstacle.in(trial);
        return finding.status() == Status.FAIL || (obstacle.equals(target) && evades(trial, finding));
    }

    /** Whether the target no longer fails only because a step has put what failed beyond knowing. */
    private boolean evades(Trial trial, Finding now) {
        Finding failure = target.in(start);
        if (now.status() == Status.MANUAL) {
            Grounds grounds = Grounds.of(failure, start.result(target.mark()));
            return !Collections.disjoint(grounds.fields(), trial.dropped(start));
        }
        List<String> unmet = failure.criteria().stream()
                .filter(criterion ->
                        criterion.role() == Criterion.Role.REQUIREMENT && criterion.answer() == Criterion.Answer.NO)
                .map(Criterion::formula)
                .toList();
        return now.status() == Status.MISSING
                && now.criteria().stream()
                        .anyMatch(criterion ->
                                unmet.contains(criterion.formula()) && criterion.answer() != Criterion.Answer.YES);
    }

    /** The most by which the ratio of a check that failed at the start has risen. */
    double worsening(Trial trial) {
        return trial.result(start.id()).findings(Status.FAIL).stream()
                .mapToDouble(left -> left.ratio().orElse(0)
                        - new Obstacle(start.id(), left.check().id())
                                .in(start)
                                .ratio()
                                .orElse(Double.MAX_VALUE))
                .reduce(0, Math::max);
    }
}
