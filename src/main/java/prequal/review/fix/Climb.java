package prequal.review.fix;

import java.util.ArrayList;
import java.util.List;

/** Tries the steps of one run against one obstacle, for as long as they help, and keeps those worth going on from. */
final class Climb {
    /** How far a run is followed past the step that clears the check, in the hope of one that breaks nothing. */
    private static final int OVERSHOOT = 10;

    /** The same, past a step that breaks nothing but asks for more inputs. */
    private static final int OVERSHOOT_FOR_INPUTS = 2;

    /** A ladder of sizes is given up after this many steps that do not help. */
    private static final int PATIENCE = 2;

    private final Goal goal;
    private final Trial from;
    private final Obstacle obstacle;
    private final boolean gradual;
    private final List<Obstacle> known;
    private final List<Step> tried = new ArrayList<>();
    private final List<Trial> clearing = new ArrayList<>();
    private final List<Trial> nearing = new ArrayList<>();
    private Shortfall shortfall;

    private int idle;
    private int past;

    /** @param gradual see {@link Lever#gradual} */
    Climb(Goal goal, Trial from, Obstacle obstacle, List<Step> run, boolean gradual) {
        this.goal = goal;
        this.from = from;
        this.obstacle = obstacle;
        this.gradual = gradual;
        this.known = goal.inTheWay(from);
        this.shortfall = shortfall(from);
        for (Step step : run) {
            tried.add(step);
            if (!goesOnAfter(from.with(step)) || (gradual && idle >= PATIENCE)) {
                break;
            }
        }
    }

    List<Step> tried() {
        return tried;
    }

    /** The trials that clear the obstacle, or some part of it. */
    List<Trial> clearing() {
        return clearing;
    }

    /** The trials that only come nearer, and break nothing. Of a ladder, only the farthest. */
    List<Trial> nearing() {
        // From the far end, since to ask whether a trial breaks anything has the opposite connection checked too.
        for (int i = nearing.size() - 1; gradual && i >= 0; i--) {
            if (harmless(nearing.get(i))) {
                return List.of(nearing.get(i));
            }
        }
        return nearing.stream().filter(this::harmless).toList();
    }

    private boolean goesOnAfter(Trial trial) {
        if (!trial.result(obstacle.mark()).errors().isEmpty()) {
            idle++;
        } else if (goal.stands(trial, obstacle)) {
            fallsShort(trial);
        } else {
            return goesOnPast(trial);
        }
        return true;
    }

    private void fallsShort(Trial trial) {
        Shortfall now = shortfall(trial);
        boolean clearsPart = now.clearsPartOf(shortfall);
        boolean nearer = now.nearerThan(shortfall);
        if (clearsPart) {
            clearing.add(trial);
        }
        if (nearer) {
            nearing.add(trial);
        }
        idle = nearer || clearsPart ? 0 : idle + 1;
        shortfall = gradual ? now : shortfall;
    }

    /** Takes a trial that clears the obstacle, and says whether a later one might do so better. */
    private boolean goesOnPast(Trial trial) {
        boolean harmless = harmless(trial);
        if (harmless || past == 0 || !gradual) {
            clearing.add(trial);
        }
        if (harmless && gradual) {
            nearing.clear();
        }
        boolean settled = harmless && (trial.opened(from).isEmpty() || past >= OVERSHOOT_FOR_INPUTS);
        return !settled && ++past <= OVERSHOOT;
    }

    private boolean harmless(Trial trial) {
        return goal.usable(trial) && known.containsAll(goal.inTheWay(trial));
    }

    private Shortfall shortfall(Trial trial) {
        return new Shortfall(obstacle.in(trial), trial.result(obstacle.mark()));
    }
}
