package prequal.report.html;

import gg.jte.Content;
import gg.jte.html.escape.Escape;
import java.util.List;
import prequal.evaluator.Formula;
import prequal.evaluator.Substitution;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.report.Phrases;
import prequal.report.Working;
import prequal.report.notation.Notation;
import prequal.report.notation.Run;
import prequal.result.ConnectionReview;
import prequal.units.UnitSystem;

/** One connection's symbols, formulas and messages as HTML, for templates. */
public record Typeset(ConnectionReview connection, UnitSystem units) {
    /** A message of the program, with quotation marks in place of the backticks that suit a terminal. */
    public static String quoted(String message) {
        return message.replaceAll("`([^`]*)`", "“$1”");
    }

    public Content symbol(String symbol) {
        return html(new Notation(connection).symbol(symbol));
    }

    public Content formula(String text) {
        return html(new Notation(connection).formula(text));
    }

    public Content withNumbers(String formula) {
        return formula(Formula.of(formula).withNumbers(connection, units));
    }

    public Content sentence(String text) {
        return html(new Notation(connection).sentence(quoted(text)));
    }

    public String value(Fact fact) {
        return Substitution.show(fact, units);
    }

    public Working working(Fact fact) {
        return Working.of(fact, connection, units);
    }

    public String remark(Finding finding) {
        return Phrases.remark(finding, units);
    }

    private static Content html(List<Run> runs) {
        return output -> {
            for (int i = 0; i < runs.size(); i++) {
                Run run = runs.get(i);
                // A line must not break between a letter and its subscript.
                if (i + 1 < runs.size() && runs.get(i + 1).style() == Run.Style.SUBSCRIPT) {
                    output.writeContent("<span class=\"symbol\">");
                }
                String tag = switch (run.style()) {
                    case PLAIN -> "";
                    case LETTER -> "i";
                    case SUBSCRIPT -> "sub";
                    case SUPERSCRIPT -> "sup";
                };
                output.writeContent(tag.isEmpty() ? "" : "<" + tag + ">");
                Escape.htmlContent(run.text(), output);
                output.writeContent(tag.isEmpty() ? "" : "</" + tag + ">");
                output.writeContent(run.style() == Run.Style.SUBSCRIPT ? "</span>" : "");
            }
        };
    }
}
