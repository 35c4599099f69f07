package prequal.report.letter;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import prequal.catalog.Resources;
import prequal.report.html.Pdf;
import prequal.report.html.Templates;
import prequal.review.letter.Letter;

/** The forms in which a letter is written. */
public enum LetterFormat {
    MARKDOWN,
    HTML,
    PDF;

    /** What the template fills in. */
    public record Page(Wording wording, String style) {}

    /** Writes a letter, as UTF-8 where it is text, and leaves the stream open. */
    public void write(Letter letter, OutputStream out) throws IOException {
        switch (this) {
            case MARKDOWN -> out.write(markdown(letter).getBytes(StandardCharsets.UTF_8));
            case HTML -> out.write(html(letter).getBytes(StandardCharsets.UTF_8));
            case PDF -> Pdf.write(html(letter), out);
        }
    }

    private static String markdown(Letter letter) {
        StringWriter text = new StringWriter();
        new MarkdownLetter(new PrintWriter(text)).write(letter);
        return text.toString();
    }

    private static String html(Letter letter) {
        String paper = prequal.report.html.Page.paper(letter.review().units());
        String style = "@page { size: " + paper + "; }\n" + Resources.text("prequal/report/letter.css");
        return Templates.text("letter/letter.jte", new Page(new Wording(letter), style))
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }
}
