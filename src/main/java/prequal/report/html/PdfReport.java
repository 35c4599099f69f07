package prequal.report.html;

import gg.jte.Content;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import prequal.Prequal;
import prequal.report.Phrases;
import prequal.result.Review;

/** The report as a PDF: a summary, then a set of sheets for each connection, each set numbered and bookmarked. */
public final class PdfReport {
    private static final int CHECKSUM_DIGITS = 12;
    private static final int FOOTER_LETTERS = 48;

    private PdfReport() {}

    public static void write(List<? extends Review> reviews, OutputStream out) throws IOException {
        write(reviews, Extent.FULL, out);
    }

    public static void write(List<? extends Review> reviews, Extent extent, OutputStream out) throws IOException {
        try (Binder binder = new Binder(Phrases.title(reviews.get(0).job()))) {
            for (Review review : reviews) {
                Summary summary = Summary.of(review, extent, "");
                binder.add(
                        "Summary: " + Phrases.title(review.job()),
                        page(review, "Summary", Templates.part("report/summary.jte", summary)));
                summary.forEachSheet(sheet -> {
                    String id = sheet.connection().id();
                    binder.add(
                            id + ": " + sheet.connection().verdict().id(),
                            page(review, id, Templates.part("report/connection.jte", sheet)));
                });
            }
            binder.write(out);
        }
    }

    private static String page(Review review, String name, Content body) {
        String checksum = review.job().checksum();
        String footer = String.join(
                " · ",
                StringUtils.abbreviate(Phrases.title(review.job()), FOOTER_LETTERS),
                review.code().standard(),
                "Prequal " + Prequal.version(),
                "input " + checksum.substring(0, Math.min(CHECKSUM_DIGITS, checksum.length())));
        return Templates.text(
                "report/page.jte",
                new Page(StringUtils.abbreviate(name, FOOTER_LETTERS), Page.paper(review.units()), footer, body));
    }
}
