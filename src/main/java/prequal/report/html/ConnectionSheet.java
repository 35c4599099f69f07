package prequal.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.facts.Citation;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.facts.Status;
import prequal.input.JobConnection;
import prequal.report.drawing.Drawings;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.review.Audit;
import prequal.review.Claim;

/**
 * The part of the report on one connection.
 *
 * @param full whether it also holds the checks that are met, the inputs and the working
 * @param anchor the id of its element; empty if it needs none
 */
public record ConnectionSheet(ConnectionReview connection, Review review, boolean full, String anchor) {
    /**
     * A field as the job wrote it.
     *
     * @param quantity what was read, for a number
     * @param general whether it comes from the general notes
     */
    public record Input(
            String field, String written, @Nullable Quantity quantity, boolean general, boolean unused) {}

    public Typeset typeset() {
        return new Typeset(connection, review.units());
    }

    public List<String> drawings() {
        return Stream.concat(
                        Drawings.svg(connection, review.units()).stream(),
                        Drawings.momentDiagram(connection, review.units()).stream())
                .toList();
    }

    public List<Claim> audit() {
        return Audit.of(connection, review.units());
    }

    /** The findings with these statuses, in the order of the statuses. */
    public List<Finding> findings(Status... statuses) {
        return Stream.of(statuses)
                .flatMap(status -> connection.findings(status).stream())
                .toList();
    }

    /** The citation's standard, unless it is the one that the whole report is under. */
    public String standard(Citation citation) {
        return citation.standard().equals(review.code().standard()) ? "" : citation.standard();
    }

    public List<Input> inputs() {
        Set<String> unused = Set.copyOf(connection.unused());
        Map<String, Quantity> numbers = new LinkedHashMap<>();
        for (Fact fact : connection.input().inputs().values()) {
            if (fact instanceof Quantity quantity && quantity.known() && fact.origin() instanceof Origin.Given given) {
                numbers.put(given.field(), quantity);
            }
        }
        Set<String> own = connection.input().written().own().keySet();
        return connection.input().cells().entrySet().stream()
                .filter(cell -> !cell.getKey().startsWith(JobConnection.CLAIMED)
                        && !cell.getKey().equals("id"))
                .map(cell -> new Input(
                        cell.getKey(),
                        cell.getValue().text(),
                        numbers.get(cell.getKey()),
                        !own.contains(cell.getKey()),
                        unused.contains(cell.getKey())))
                .toList();
    }

    /** The values that the checks took from the tables, by the field and entry that named them. */
    public Map<String, List<Fact>> tabulated() {
        Map<String, List<Fact>> byEntry = new LinkedHashMap<>();
        for (Fact fact : connection.used()) {
            if (fact.origin() instanceof Origin.Tabulated table) {
                byEntry.computeIfAbsent(table.field() + ": " + table.entry(), key -> new ArrayList<>())
                        .add(fact);
            }
        }
        return byEntry;
    }

    /** Each computed fact that has a value or that a finding waits on, after those that it uses. */
    public List<Fact> steps() {
        Map<String, Fact> steps = new LinkedHashMap<>();
        // The hinge's moment leads, as in every procedure; the rest comes as the checks call for it.
        Stream.of("Mpr", "Mf").forEach(symbol -> step(symbol, steps));
        connection.findings().forEach(finding -> finding.uses().forEach(symbol -> step(symbol, steps)));
        connection.computed().keySet().stream()
                .filter(symbol -> connection.amount(symbol).isPresent())
                .forEach(symbol -> step(symbol, steps));
        return List.copyOf(steps.values());
    }

    private void step(String symbol, Map<String, Fact> steps) {
        Fact fact = connection.find(symbol);
        if (fact != null && !steps.containsKey(symbol) && fact.origin() instanceof Origin.Derived derived) {
            Stream.concat(derived.premises().stream(), derived.uses().stream()).forEach(input -> step(input, steps));
            steps.put(symbol, fact);
        }
    }

    /** The values that the checks took from the beam on the other flange. */
    public List<Fact> opposite() {
        return connection.used().stream()
                .filter(fact -> fact.origin() instanceof Origin.Opposite)
                .toList();
    }
}
