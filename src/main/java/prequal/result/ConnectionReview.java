package prequal.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import prequal.evaluator.Scope;
import prequal.facts.ConnectionType;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.facts.Status;
import prequal.input.Cell;
import prequal.input.ConnectionFacts;
import prequal.input.JobConnection;
import prequal.input.Problem;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Amount;
import prequal.units.Dimension;

/**
 * One connection under one code.
 *
 * @param input the connection as it was read
 * @param findings one for each check of the code that concerns the connection's type; none if it is invalid
 * @param computed the quantities and conditions that rules derived, each after those that it uses
 */
public record ConnectionReview(
        ConnectionFacts input,
        List<Finding> findings,
        Map<String, Fact> computed,
        List<Problem> errors,
        List<Problem> warnings)
        implements Scope {

    public String id() {
        return input.written().id();
    }

    /** Where the plans show the connection; empty if the job does not say. */
    public String location() {
        Cell cell = input.cells().get("location");
        return cell == null ? "" : cell.text();
    }

    public Optional<ConnectionType> type() {
        return Optional.ofNullable(input.type());
    }

    public Verdict verdict() {
        if (!errors.isEmpty()) {
            return Verdict.INVALID;
        }
        return !findings(Status.FAIL).isEmpty()
                ? Verdict.FAIL
                : findings(Status.MISSING).isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE;
    }

    public List<Finding> findings(Status status) {
        return findings.stream().filter(finding -> finding.status() == status).toList();
    }

    public Optional<Finding> finding(String check) {
        return findings.stream()
                .filter(finding -> finding.check().id().equals(check))
                .findFirst();
    }

    /**
     * The worst failure or, if nothing fails, the pass nearest its limit among those that rest on a moment. The others
     * would hide it: every A992 beam is exactly at the limit on yield stress.
     */
    public Optional<Finding> governing() {
        boolean fails = !findings(Status.FAIL).isEmpty();
        List<Finding> ranked = findings(fails ? Status.FAIL : Status.PASS).stream()
                .sorted(Comparator.comparingDouble(finding -> -finding.ratio().orElse(0)))
                .toList();
        return ranked.stream()
                .filter(finding -> fails || restsOnMoment(finding))
                .findFirst()
                .or(() -> ranked.stream().findFirst());
    }

    private boolean restsOnMoment(Finding finding) {
        return trace(finding.uses()).stream()
                .anyMatch(fact -> fact instanceof Quantity quantity
                        && quantity.dimension().equals(Dimension.MOMENT));
    }

    @Override
    public @Nullable Fact find(String symbol) {
        Fact fact = computed.get(symbol);
        return fact != null ? fact : input.inputs().get(symbol);
    }

    /** The value of an input or a computed quantity, if it has one. */
    public Optional<Amount> amount(String symbol) {
        return find(symbol) instanceof Quantity quantity ? quantity.amount() : Optional.empty();
    }

    /** These facts and all on which they rest, down to the inputs, each once. */
    public List<Fact> trace(Collection<String> symbols) {
        Map<String, Fact> facts = new LinkedHashMap<>(8 * symbols.size());
        symbols.forEach(symbol -> trace(symbol, facts));
        return List.copyOf(facts.values());
    }

    private void trace(String symbol, Map<String, Fact> facts) {
        Fact fact = facts.containsKey(symbol) ? null : find(symbol);
        if (fact == null) {
            return;
        }
        facts.put(symbol, fact);
        for (String input : fact.origin().uses()) {
            trace(input, facts);
        }
        if (fact.origin() instanceof Origin.Derived derived) {
            derived.premises().forEach(premise -> trace(premise, facts));
        } else if (fact.origin() instanceof Origin.Opposite opposite
                && opposite.connection().equals("same")) {
            trace(opposite.symbol(), facts);
        }
    }

    /** Every quantity that has a value: those that were computed, and the inputs that they or the findings use. */
    public List<Quantity> quantities() {
        List<String> symbols = new ArrayList<>(computed.keySet());
        findings.forEach(finding -> symbols.addAll(finding.uses()));
        return trace(symbols).stream()
                .filter(fact -> fact instanceof Quantity quantity && quantity.known())
                .map(Quantity.class::cast)
                .toList();
    }

    /** Every fact on which a finding rests. */
    public List<Fact> used() {
        return trace(
                findings.stream().flatMap(finding -> finding.uses().stream()).toList());
    }

    /** The defaults of fields that the job leaves out, and the rules' own assumptions, on which a finding rests. */
    public List<String> assumptions() {
        return Assumptions.of(this);
    }

    /** The fields that the job gives and on which no finding rests. */
    public List<String> unused() {
        Set<String> read = new HashSet<>(Set.of("id", "type", "location"));
        for (Fact fact : used()) {
            if (fact.origin() instanceof Origin.Given given) {
                for (Field field = Fields.find(given.field()).orElse(null); field != null; field = field.parent()) {
                    read.add(field.path());
                }
            }
        }
        return findings.isEmpty()
                ? List.of()
                : input.cells().keySet().stream()
                        .filter(path -> !read.contains(path) && !path.startsWith(JobConnection.CLAIMED))
                        .toList();
    }
}
