package prequal.evaluator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import prequal.facts.Condition;
import prequal.facts.Fact;
import prequal.facts.Origin;
import prequal.facts.Quantity;

/** A symbol and the formula that a rule chose for it. It is computed as soon as its inputs are. */
public final class Definition {
    private record Equation(String symbol, Formula formula) {}

    private static final Map<String, Equation> PARSED = new ConcurrentHashMap<>();

    private final Equation equation;
    private final String meaning;
    private final Source source;
    private @Nullable String note;
    private boolean assumed;
    private @Nullable Formula noteApplies;

    Definition(String text, String meaning, Source source) {
        Equation parsed = PARSED.get(text);
        this.equation = parsed != null ? parsed : PARSED.computeIfAbsent(text, Definition::split);
        this.meaning = meaning;
        this.source = source;
    }

    private static Equation split(String text) {
        int equals = text.indexOf('=');
        String symbol = equals < 0 ? "" : text.substring(0, equals).strip();
        if (!Parser.NAME.matcher(symbol).matches()) {
            throw new FormulaException("`" + text + "` does not start with `symbol =`");
        }
        return new Equation(
                symbol.intern(), Formula.of(text.substring(equals + 1).strip()));
    }

    /** Adds a remark that explanations show below the working. */
    public void note(String remark) {
        note = remark;
    }

    /** Adds a remark that reports also list among their assumptions, wherever a finding rests on this symbol. */
    public void assume(String assumption) {
        note = assumption;
        assumed = true;
    }

    /** The same, where a statement about the inputs holds. */
    public void assumeIf(String statement, String assumption) {
        assume(assumption);
        noteApplies = Formula.of(statement);
    }

    /** The same, where the condition that is being defined holds. */
    public void assumeIfMet(String assumption) {
        assumeIf(equation.formula.text(), assumption);
    }

    String symbol() {
        return equation.symbol;
    }

    List<String> uses() {
        return equation.formula.uses();
    }

    String rule() {
        return source.rule();
    }

    Fact compute(Scope scope) {
        Formula formula = equation.formula;
        boolean noted = noteApplies == null || noteApplies.truth(scope).yes();
        Origin origin = new Origin.Derived(
                formula.text(),
                formula.uses(),
                source.premises(),
                source.citation(),
                noted ? note : null,
                noted && assumed,
                source.rule());
        List<String> doubts = source.needs();
        if (formula.expression().logical()) {
            Truth truth = formula.truth(scope);
            return new Condition(
                    symbol(), meaning, truth.yes() && doubts.isEmpty(), Needs.union(doubts, truth.needs()), origin);
        }
        Value value = formula.value(scope);
        return doubts.isEmpty()
                ? new Quantity(
                        symbol(), meaning, value.state(), value.number(), value.dimension(), value.needs(), origin)
                : Quantity.unknown(symbol(), meaning, Needs.union(doubts, value.needs()), origin);
    }
}
