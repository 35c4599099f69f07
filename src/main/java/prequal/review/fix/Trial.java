package prequal.review.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.input.Cell;
import prequal.input.JobConnection;
import prequal.result.ConnectionReview;
import prequal.result.Review;

/** A connection and the others on its column, with some steps taken. Each is checked when its result is first asked for. */
final class Trial {
    /** What the connections on one column have in common. */
    private static final Pattern SHARED = Pattern.compile("(column|doublers|continuityPlates)(\\..*)?");

    private final Review submitted;
    private final String id;
    private final Map<String, JobConnection> joint;
    private final List<Step> steps;
    private final Map<String, ConnectionReview> results = new HashMap<>();
    private @Nullable Review review;

    private Trial(Review submitted, String id, Map<String, JobConnection> joint, List<Step> steps) {
        this.submitted = submitted;
        this.id = id;
        this.joint = joint;
        this.steps = steps;
    }

    static Trial submitted(Review review, ConnectionReview connection) {
        Map<String, JobConnection> joint =
                new LinkedHashMap<>(Map.of(connection.id(), connection.input().written()));
        for (int known = 0; known < joint.size(); ) {
            known = joint.size();
            List<String> named = joint.values().stream().map(Trial::opposite).toList();
            for (JobConnection other : review.job().connections()) {
                if (named.contains(other.id()) || joint.containsKey(opposite(other))) {
                    joint.putIfAbsent(other.id(), other);
                }
            }
        }
        Trial trial = new Trial(review, connection.id(), Collections.unmodifiableMap(joint), List.of());
        trial.results.put(connection.id(), connection);
        return trial;
    }

    private static String opposite(JobConnection connection) {
        Cell cell =
                connection.own().getOrDefault("opposite", connection.defaults().get("opposite"));
        return cell == null ? "" : cell.text();
    }

    static boolean shared(String field) {
        return SHARED.matcher(field).matches();
    }

    Trial with(Step step) {
        JobConnection own = Objects.requireNonNull(joint.get(id));
        Map<String, JobConnection> changed = new LinkedHashMap<>(joint);
        changed.replaceAll((mark, connection) ->
                mark.equals(id) || shares(own, connection, step.field()) ? take(step, connection) : connection);
        return new Trial(
                submitted,
                id,
                changed,
                Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** The column is one member. Its plates are too, unless the two connections describe them differently. */
    private static boolean shares(JobConnection own, JobConnection other, String field) {
        String part = field.split("\\.", -1)[0];
        return shared(field) && (part.equals("column") || described(own, part).equals(described(other, part)));
    }

    private static Map<String, String> described(JobConnection connection, String part) {
        Map<String, String> texts = new HashMap<>();
        connection.cells().forEach((path, cell) -> {
            if (path.equals(part) || path.startsWith(part + ".")) {
                texts.put(path, cell.text());
            }
        });
        return texts;
    }

    private JobConnection take(Step step, JobConnection connection) {
        JobConnection changed = connection;
        for (String field : step.stale()) {
            changed = changed.without(field);
        }
        for (Change change : step.changes()) {
            changed = changed.with(change.field(), change.text(), submitted.units());
        }
        return changed;
    }

    /** The connection to be put right. */
    String id() {
        return id;
    }

    /** That connection, then the others on its column. */
    Set<String> marks() {
        return joint.keySet();
    }

    List<Step> steps() {
        return steps;
    }

    /** What the steps come to, whatever their order. */
    Map<String, String> outcome() {
        Map<String, String> texts = new TreeMap<>();
        steps.forEach(step -> step.changes().forEach(change -> texts.put(change.field(), change.text())));
        return texts;
    }

    ConnectionReview result(String mark) {
        return results.computeIfAbsent(mark, key -> review().check(Objects.requireNonNull(joint.get(key))));
    }

    private Review review() {
        if (review == null) {
            review = submitted.with(List.copyOf(joint.values()));
        }
        return review;
    }

    /** Null if the connection is invalid. */
    @Nullable
    Status status(String mark, String check) {
        return result(mark).finding(check).map(Finding::status).orElse(null);
    }

    /** The findings that are missing or advisory here and were not before, or that now need more. */
    List<Finding> opened(Trial before) {
        return result(id).findings().stream()
                .filter(finding -> finding.status() == Status.MISSING || finding.status() == Status.ADVISORY)
                .filter(finding -> before.result(id)
                        .finding(finding.check().id())
                        .filter(earlier -> earlier.status() == finding.status()
                                && earlier.needs().containsAll(finding.needs()))
                        .isEmpty())
                .toList();
    }

    /** The fields that were given before, and that described something which the steps have replaced. */
    List<String> dropped(Trial before) {
        Set<String> now = result(id).input().cells().keySet();
        return before.result(id).input().cells().keySet().stream()
                .filter(field -> now.stream().noneMatch(kept -> kept.equals(field) || kept.startsWith(field + ".")))
                .toList();
    }

    Remedy remedy(Trial before) {
        Map<String, Change> changes = new LinkedHashMap<>();
        steps.forEach(step -> step.changes().forEach(change -> changes.put(change.field(), change)));
        List<String> alsoAt = new ArrayList<>(marks());
        alsoAt.removeIf(mark -> mark.equals(id) || Objects.equals(joint.get(mark), before.joint.get(mark)));
        return new Remedy(
                List.copyOf(changes.values()),
                result(id),
                List.copyOf(alsoAt),
                opened(before),
                dropped(before),
                List.copyOf(joint.values()));
    }
}
