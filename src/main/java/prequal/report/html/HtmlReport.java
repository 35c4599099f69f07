package prequal.report.html;

import gg.jte.Content;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import prequal.report.Phrases;
import prequal.result.Review;

/** The report as one self-contained page, which is both HTML and well-formed XML. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Review review, Writer out) {
        write(List.of(review), Extent.FULL, out);
    }

    /** Several jobs follow one another, each with its own summary. */
    public static void write(List<? extends Review> reviews, Extent extent, Writer out) {
        // Each job is checked twice, for its summary and for its connections, so that no result is held in memory.
        Content body = output -> {
            for (int i = 0; i < reviews.size(); i++) {
                Review review = reviews.get(i);
                Summary summary = Summary.of(review, extent, "j" + (i + 1));
                Templates.part("report/summary.jte", summary).writeTo(output);
                summary.forEachSheet(
                        sheet -> Templates.part("report/connection.jte", sheet).writeTo(output));
            }
        };
        String title = reviews.stream()
                .map(review -> Phrases.title(review.job()))
                .distinct()
                .collect(Collectors.joining("; "));
        Templates.render(
                "report/page.jte",
                new Page(title, Page.paper(reviews.get(0).units()), "", body),
                new WriterOutput(out));
    }
}
