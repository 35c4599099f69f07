package prequal.report.letter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import prequal.Prequal;
import prequal.input.Job;
import prequal.report.Phrases;
import prequal.result.Review;
import prequal.review.letter.Comment;
import prequal.review.letter.Comment.State;
import prequal.review.letter.Letter;

/** What a letter says around its comments, the same in every format. */
public record Wording(Letter letter) {
    public static final String TITLE = "Plan-check comments";
    public static final String CONFIRM = "To be confirmed";
    public static final String CONFIRM_NOTE =
            "The description of the connections cannot settle these requirements. They are to be met in the specifications, the frame analysis or the inspections.";
    public static final String ASSUMED = "Assumed where the submittal is silent";
    public static final List<String> SIGNATURE = List.of("Reviewer", "Signature", "Date");

    /** Beyond this a closing note counts its marks. A numbered comment always names them all. */
    private static final int MOST_MARKS = 12;

    public String project() {
        Job job = letter.review().job();
        return job.project().isEmpty() ? name(job.file()) : job.project();
    }

    /** The heading block, as labels and their texts. */
    public List<Map.Entry<String, String>> facts() {
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        facts.add(Map.entry("Checked against", letter.review().code().standard()));
        letter.review().amendments().forEach(amendment -> facts.add(Map.entry("Amendment", amendment)));
        facts.add(Map.entry("Submittal", identity(letter.review().job())));
        Job.Notes notes = letter.review().job().notes();
        if (notes != null) {
            facts.add(Map.entry("General notes", identity(notes.file(), notes.checksum())));
        }
        Review since = letter.since();
        if (since != null) {
            String code = since.code().equals(letter.review().code())
                    ? ""
                    : ", which was checked against " + since.code().standard();
            facts.add(Map.entry("Earlier submittal", identity(since.job()) + code));
        }
        facts.add(Map.entry("Connections", letter.review().size() + ": " + Phrases.tally(letter.verdicts())));
        return facts;
    }

    public String opening() {
        int open = letter.comments(State.OPEN).size();
        int fresh = letter.comments(State.NEW).size();
        String reply = open + fresh == 0
                ? ""
                : " Please answer each in writing, and say where on the plans or in the calculations the change is made.";
        if (letter.since() == null) {
            return "The review of the steel moment connections gave "
                    + (fresh == 0 ? "no comments" : Phrases.count(fresh, "comment")) + "." + reply;
        }
        return "Comments keep their earlier numbers. Resolved: "
                + letter.comments(State.RESOLVED).size() + ". Still open: " + open + ". New: " + fresh + "."
                + reply.replace("each", "each open and new comment");
    }

    /** A requirement to confirm, without the marks where it concerns every connection. */
    public String confirmation(Comment comment) {
        String reference = " (" + comment.reference() + ")";
        if (comment.concern().isEmpty()) {
            return comment.items().stream().map(this::placed).collect(Collectors.joining(" ")) + reference;
        }
        // Where only the numbers differ from mark to mark, the report of each connection has them.
        return (comment.items().size() == 1 ? comment.items().get(0).text() : comment.concern())
                + reference
                + at(comment.places());
    }

    public String placed(Comment.Item item) {
        return item.text() + at(item.places());
    }

    public String closing() {
        String code = letter.review().code().id();
        return "Prepared with Prequal " + Prequal.version()
                + ", which aids a licensed reviewer and does not replace one. The review covers the"
                + " connections as they are described, not the frame; \"prequal rules --code " + code
                + "\" lists the clauses that are and are not checked.";
    }

    private String at(List<Comment.Place> places) {
        int all = letter.review().size();
        if (places.size() == all) {
            return "";
        }
        return places.size() > MOST_MARKS
                ? " At " + places.size() + " of the " + all + " connections."
                : " At " + places.stream().map(Comment.Place::mark).collect(Collectors.joining(", ")) + ".";
    }

    private static String identity(Job job) {
        return identity(job.file(), job.checksum());
    }

    private static String identity(String file, String checksum) {
        return name(file) + ", SHA-256 " + checksum.substring(0, Math.min(16, checksum.length()));
    }

    /** A letter leaves the office, so it names a file without the reviewer's folders. */
    private static String name(String file) {
        return file.replaceFirst("^.*[/\\\\]", "");
    }
}
