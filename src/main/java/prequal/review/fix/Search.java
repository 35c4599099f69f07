package prequal.review.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prequal.facts.Finding;
import prequal.facts.Status;

/**
 * Seeks the steps of least effort that clear one failing check. Where a step clears it only in part, or makes another
 * check fail, the search goes on from there with the levers of whatever is then in the way.
 */
final class Search {
    private static final int MOST_STEPS = 5;
    private static final int MOST_TRIALS = 2500;
    private static final int MOST_OBSTACLES = 5;
    private static final int TRIALS_FOR_OPTIONS = 400;

    /** A further option is not worth giving if it adds this much to the ratio of another failure. */
    private static final double TOLERATED = 0.1;

    /** A place to go on from: with a lever, to try its steps; without, to see what is in the way. */
    private record Lead(
            Trial trial,
            @Nullable Obstacle obstacle,
            @Nullable Lever lever,
            double effort,
            int order) {}

    private final Trial start;
    private final Obstacle target;
    private final Goal goal;
    private final Queue<Lead> leads =
            new PriorityQueue<>(Comparator.comparingDouble(Lead::effort).thenComparingInt(Lead::order));
    private final Set<Map<String, String>> seen = new HashSet<>();
    private final Set<String> obstacles = new LinkedHashSet<>();
    private final List<Trial> found = new ArrayList<>();
    /** For a step, those before it in its run. */
    private final Map<Step, List<Step>> milder = new HashMap<>();

    private int trials;
    private int order;

    Search(Trial start, String check) {
        this.start = start;
        this.target = new Obstacle(start.id(), check);
        this.goal = new Goal(start, target);
    }

    /** Up to so many remedies, the smallest first, no two of which change the same field. */
    List<Trial> run(int wanted) {
        expand(start, target);
        int budget = MOST_TRIALS;
        while (!leads.isEmpty() && found.size() < wanted) {
            Lead lead = leads.remove();
            if (repeats(lead)) {
                continue;
            }
            if (lead.lever != null && lead.obstacle != null) {
                if (trials < budget) {
                    follow(lead.trial, lead.obstacle, lead.lever);
                }
            } else if (lead.obstacle != null) {
                expand(lead.trial, lead.obstacle);
            } else if (found.isEmpty()
                    || (lead.trial.status(target.mark(), target.check()) != Status.MISSING
                            && goal.worsening(lead.trial) < TOLERATED)) {
                budget = found.isEmpty() ? trials + TRIALS_FOR_OPTIONS : budget;
                found.add(eased(lead.trial));
            }
        }
        return List.copyOf(found);
    }

    List<String> tried() {
        return new Levers(start.result(start.id()))
                .behind(target.in(start)).stream().map(Lever::field).toList();
    }

    List<String> obstacles() {
        return found.isEmpty() ? obstacles.stream().limit(MOST_OBSTACLES).toList() : List.of();
    }

    /** A further option must be another idea, and no more involved. */
    private boolean repeats(Lead lead) {
        Set<String> fields = fields(lead.trial);
        if (lead.lever != null) {
            fields.add(lead.lever.field());
        }
        return found.stream()
                .anyMatch(earlier -> fields.size() > fields(earlier).size()
                        || fields.containsAll(fields(earlier))
                        || (fields.size() > 1 && !Collections.disjoint(fields, fields(earlier))));
    }

    private void expand(Trial trial, Obstacle obstacle) {
        // No field changes twice, so it is a dead end if some check in the way rests on none but those already changed.
        if (steps(trial).size() >= MOST_STEPS
                || goal.inTheWay(trial).stream()
                        .anyMatch(other -> levers(trial, other).isEmpty())) {
            return;
        }
        for (Lever lever : levers(trial, obstacle)) {
            leads.add(new Lead(trial, obstacle, lever, effort(trial) + Effort.PER_STEP + lever.leastEffort(), order++));
        }
    }

    /** The levers that are left. Of the opposite connection, only what the two share may change. */
    private List<Lever> levers(Trial trial, Obstacle obstacle) {
        Finding finding = obstacle.in(trial);
        Levers levers = new Levers(trial.result(obstacle.mark()));
        boolean own = obstacle.mark().equals(start.id());
        Set<String> changed = fields(trial);
        List<Lever> all = finding.status() == Status.MISSING ? levers.needed(finding) : levers.behind(finding);
        return all.stream()
                .filter(lever -> !changed.contains(lever.field()) && (own || Trial.shared(lever.field())))
                .toList();
    }

    private void follow(Trial from, Obstacle obstacle, Lever lever) {
        for (List<Step> run : lever.runs()) {
            Climb climb = new Climb(goal, from, obstacle, run, lever.gradual());
            List<Step> tried = climb.tried();
            for (int i = 0; i < tried.size(); i++) {
                milder.put(tried.get(i), tried.subList(0, i));
            }
            trials += tried.size();
            climb.clearing().forEach(this::offer);
            if (found.isEmpty()) {
                climb.nearing().forEach(this::offer);
            }
        }
    }

    private void offer(Trial trial) {
        if (!goal.usable(trial) || !seen.add(trial.outcome())) {
            return;
        }
        List<Obstacle> left = goal.inTheWay(trial);
        double effort = effort(trial) + Effort.PER_OBSTACLE * left.size();
        boolean missing = trial.status(target.mark(), target.check()) == Status.MISSING;
        if (!left.isEmpty()) {
            // Of the steps that help only in part, the one that helps most is followed first.
            double excess =
                    left.contains(target) ? Math.min(1, target.in(trial).ratio().orElse(1) - 1) : 0;
            leads.add(new Lead(trial, left.get(0), null, effort + Effort.PER_RATIO * Math.max(0, excess), order++));
            if (!left.contains(target) && steps(trial).size() == 1) {
                left.forEach(other -> obstacles.add(
                        other.mark().equals(start.id()) ? other.check() : other.check() + " at " + other.mark()));
            }
        } else if (!missing) {
            leads.add(new Lead(trial, null, null, effort + sideEffects(trial), order++));
        } else {
            leads.add(new Lead(trial, null, null, effort + Effort.UNCONFIRMED, order++));
            leads.add(new Lead(trial, target, null, effort + Effort.PER_OBSTACLE, order++));
        }
    }

    /** Of like remedies, the better one also helps the other failures, and asks for nothing new. */
    private double sideEffects(Trial trial) {
        return Effort.PER_OPENED * trial.opened(start).size()
                + Effort.PER_FAILURE_LEFT
                        * trial.result(start.id()).findings(Status.FAIL).size()
                + Effort.PER_RATIO * goal.worsening(trial);
    }

    /** Drops or eases each step that the later ones have made larger than it need be. */
    private Trial eased(Trial trial) {
        Trial best = trial;
        for (Step step : steps(trial).subList(0, steps(trial).size() - 1)) {
            List<List<Step>> swaps = new ArrayList<>(List.of(List.of()));
            milder.getOrDefault(step, List.of()).forEach(other -> swaps.add(List.of(other)));
            Trial present = best;
            best = swaps.stream()
                    .map(swap -> replaced(present, step, swap))
                    .filter(other -> goal.usable(other)
                            && goal.inTheWay(other).isEmpty()
                            && other.opened(start).size() <= trial.opened(start).size())
                    .findFirst()
                    .orElse(present);
        }
        return best;
    }

    private Trial replaced(Trial trial, Step old, List<Step> others) {
        Trial result = start;
        for (Step step : steps(trial)) {
            for (Step taken : step.equals(old) ? others : List.of(step)) {
                result = result.with(taken);
            }
        }
        return result;
    }

    private List<Step> steps(Trial trial) {
        return trial.steps().subList(start.steps().size(), trial.steps().size());
    }

    private Set<String> fields(Trial trial) {
        return steps(trial).stream().map(Step::field).collect(Collectors.toCollection(HashSet::new));
    }

    private double effort(Trial trial) {
        return steps(trial).stream()
                .mapToDouble(step -> Effort.PER_STEP + step.effort())
                .sum();
    }
}
