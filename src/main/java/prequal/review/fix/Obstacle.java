package prequal.review.fix;

import prequal.facts.Finding;

/** A check of one connection. */
record Obstacle(String mark, String check) {
    Finding in(Trial trial) {
        return trial.result(mark).finding(check).orElseThrow();
    }
}
