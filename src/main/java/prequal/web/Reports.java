package prequal.web;

import java.io.IOException;
import java.util.List;
import prequal.report.CsvReport;
import prequal.report.JsonReport;
import prequal.report.Style;
import prequal.report.TextReport;
import prequal.report.html.Extent;
import prequal.report.html.HtmlReport;
import prequal.report.html.PdfReport;
import prequal.report.letter.LetterFormat;
import prequal.result.Review;
import prequal.review.letter.Letter;

/** Sends the documents of the command line, in the {@code format} that a request asks for. */
final class Reports {
    private Reports() {}

    static void check(Review review, Request request, Answer answer) throws IOException {
        String format = request.choice("format", "json", "text", "csv", "html", "pdf");
        if (request.parameter("detail").isPresent() && !List.of("html", "pdf").contains(format)) {
            throw new Refusal("detail", "It is for the formats html and pdf.");
        }
        Extent extent = request.choice("detail", Extent.class);
        switch (format) {
            case "text" ->
                answer.text(Answer.PLAIN, out -> new TextReport(out, Style.PLAIN, false, true).write(review));
            case "csv" -> answer.text("text/csv", out -> CsvReport.write(List.of(review), out, false));
            case "html" -> answer.text(Answer.HTML, out -> HtmlReport.write(List.of(review), extent, out));
            case "pdf" -> PdfReport.write(List.of(review), extent, answer.bytes(Answer.PDF));
            default -> answer.text(Answer.JSON, out -> JsonReport.write(review, out));
        }
    }

    /** @param earlier the submittals before this one, the oldest first */
    static void letter(List<Review> earlier, Review review, Request request, Answer answer) throws IOException {
        LetterFormat format = request.choice("format", LetterFormat.class);
        String mediaType = switch (format) {
            case MARKDOWN -> "text/markdown" + Answer.UTF_8;
            case HTML -> Answer.HTML + Answer.UTF_8;
            case PDF -> Answer.PDF;
        };
        format.write(Letter.of(earlier, review), answer.bytes(mediaType));
    }
}
