package prequal.evaluator;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The numeric service that rules call, as the global {@code evaluator}. */
public final class Evaluator {
    private final Worksheet worksheet;
    private final Supplier<Source> firing;
    private final Naming naming;
    private final String subject;
    private final @Nullable String assumption;

    public Evaluator(Worksheet worksheet, Supplier<Source> firing) {
        this(worksheet, firing, Naming.NONE, "", null);
    }

    private Evaluator(
            Worksheet worksheet, Supplier<Source> firing, Naming naming, String subject, @Nullable String assumption) {
        this.worksheet = worksheet;
        this.firing = firing;
        this.naming = naming;
        this.subject = subject;
        this.assumption = assumption;
    }

    /** Defines a quantity or a condition, as in {@code "Mf = Mpr + Vh*Sh"}. The rule's name says what it means. */
    public Definition define(String equation) {
        return define(equation, firing.get().rule());
    }

    public Definition define(String equation, String meaning) {
        Definition definition = definition(equation, meaning);
        worksheet.add(definition);
        return definition;
    }

    /** Defines a quantity only if the job and the tables have not given it. */
    public Evaluator defineUnlessGiven(String equation, String meaning) {
        Definition definition = definition(equation, meaning);
        if (!worksheet.hasInput(definition.symbol())) {
            worksheet.add(definition);
        }
        return this;
    }

    /** The same evaluator with these symbols renamed in every formula. */
    public Evaluator with(Map<String, String> symbols) {
        return with(symbols, subject);
    }

    /** The same, for one of many like parts: each meaning ends by naming it, as in "(end plate, row 2)". */
    public Evaluator with(Map<String, String> symbols, String part) {
        return new Evaluator(worksheet, firing, naming.and(symbols), part, assumption);
    }

    public Evaluator with(String symbol, String replacement) {
        return with(Map.of(symbol, replacement));
    }

    /** The same evaluator, with an assumption that reports list wherever a finding rests on what it defines. */
    public Evaluator assuming(String sentence) {
        return new Evaluator(worksheet, firing, naming, subject, sentence);
    }

    private Definition definition(String equation, String meaning) {
        String whole = subject.isEmpty() ? meaning : meaning + " (" + subject + ")";
        Definition definition = new Definition(naming.formula(equation), whole, firing.get());
        if (assumption != null) {
            definition.assume(assumption);
        }
        return definition;
    }
}
