package prequal.report.html;

import gg.jte.Content;
import prequal.catalog.Resources;
import prequal.units.UnitSystem;

/**
 * What {@code report/page.jte} wraps a body in.
 *
 * @param paper the size of a printed sheet, as CSS names it
 * @param footer the foot of each sheet of a PDF; empty for a page that a browser shows
 */
public record Page(String title, String paper, String footer, Content body) {
    private static final String STYLE = Resources.text("prequal/report/report.css");

    public Page {
        title = Templates.printable(title);
    }

    public static String paper(UnitSystem units) {
        return units == UnitSystem.US ? "letter" : "A4";
    }

    public String style() {
        return "@page { size: " + paper + "; }\n" + STYLE + WorkingHtml.style();
    }
}
