package prequal.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import prequal.evaluator.Formula;
import prequal.facts.Check;
import prequal.facts.Comparison;
import prequal.facts.Criterion;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.result.ConnectionReview;
import prequal.review.Demand;
import prequal.units.UnitSystem;

/** Explains findings and quantities: symbols, then numbers with units, then the result, down to the inputs. */
public final class Explanation {
    private final ConnectionReview connection;
    private final UnitSystem units;
    private final PrintWriter out;
    private final Style style;

    public Explanation(ConnectionReview connection, UnitSystem units, PrintWriter out, Style style) {
        this.connection = connection;
        this.units = units;
        this.out = out;
        this.style = style;
    }

    public void finding(Finding finding) {
        Check check = finding.check();
        out.println(style.bold(check.id() + ": " + check.title()) + "  "
                + style.of(finding.status(), finding.status().id().toUpperCase(Locale.ROOT)));
        out.println(check.citation().standard() + ", " + Phrases.clause(check.citation()));
        out.println(Demand.of(finding));
        out.println();
        for (Criterion criterion : finding.criteria()) {
            out.println("  " + role(criterion.role()) + " " + criterion.formula());
            out.println("    " + Style.printable(Formula.of(criterion.formula()).withNumbers(connection, units)) + ": "
                    + criterion.answer().name().toLowerCase(Locale.ROOT));
        }
        Comparison comparison = finding.comparison();
        if (comparison != null) {
            out.println("  Governs: " + Phrases.comparison(comparison, units));
        }
        if (comparison == null || !finding.message().equals(comparison.show(units) + ".")) {
            out.println("  " + Style.printable(finding.message()));
        }
        working(finding.uses());
    }

    /** The working of these symbols and of all that they rest on. */
    public void working(List<String> symbols) {
        List<Fact> facts = connection.trace(symbols);
        if (facts.stream().anyMatch(fact -> fact.symbol().startsWith("Ftr1"))) {
            BoltRowTable.of(connection, units).forEach(this::boltRows);
        }
        List<Working> steps =
                facts.stream().map(fact -> Working.of(fact, connection, units)).toList();
        steps.stream().filter(Working::derived).forEach(this::step);
        List<Working> inputs = steps.stream().filter(step -> !step.derived()).toList();
        if (!inputs.isEmpty()) {
            out.println();
            out.println("  Inputs");
            Table table = new Table();
            inputs.forEach(input -> table.row(
                    input.symbol(),
                    input.result(),
                    input.meaning() + (input.source().equals(input.symbol()) ? "" : " (" + input.source() + ")")));
            table.print(out, "    ");
        }
    }

    private void boltRows(BoltRowTable rows) {
        out.println();
        out.println("  " + rows.title());
        Table table = new Table();
        table.row(BoltRowTable.HEADINGS);
        rows.rows().forEach(table::row);
        table.print(out, "    ");
    }

    private void step(Working step) {
        String indent = " ".repeat(step.symbol().length() + 4);
        out.println();
        out.println("  " + step.meaning() + style.faint(" (" + step.source() + ")"));
        step.because().forEach(reason -> out.println("    case: " + Style.printable(reason)));
        out.println("    " + step.symbol() + " = " + step.formula());
        if (!step.numbers().isEmpty()) {
            out.println(indent + " = " + Style.printable(step.numbers()));
        }
        if (!step.result().replace(",", "").equals(step.formula())) {
            out.println(indent + " = " + style.bold(Style.printable(step.result())));
        }
        if (!step.note().isEmpty()) {
            out.println("    " + step.note());
        }
    }

    /** How a criterion is introduced. */
    public static String role(Criterion.Role role) {
        return switch (role) {
            case EXEMPTION -> "Exempt if";
            case ALTERNATIVE -> "Passes if";
            case REQUIREMENT -> "Requires";
            case RECOMMENDATION -> "Recommends";
            case CONFIRMATION, REMARK, CIRCUMSTANCE -> "Where";
        };
    }
}
