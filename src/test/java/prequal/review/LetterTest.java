package prequal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static prequal.review.Jobs.rbs;
import static prequal.review.Jobs.review;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prequal.Prequal;
import prequal.cli.Run;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.Location;
import prequal.input.Problem;
import prequal.report.letter.LetterFormat;
import prequal.result.Review;
import prequal.review.letter.Comment;
import prequal.review.letter.Comment.Kind;
import prequal.review.letter.Comment.State;
import prequal.review.letter.Letter;

class LetterTest {
    private static final String DEEP_CUT = "rbs.c=2.5";
    private static final String FIRST = "examples/audit/first-submittal.yaml";
    private static final String SECOND = "examples/audit/resubmittal.yaml";

    private static Comment only(Review earlier, Review now, String subject) {
        return Letter.of(List.of(earlier), now).comments().stream()
                .filter(comment -> comment.subject().equals(subject))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] write(LetterFormat format, Letter letter) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(letter, out);
        return out.toByteArray();
    }

    @Test
    void identicalFaultsMakeOneComment() {
        Letter letter = Letter.of(
                review(rbs("A", DEEP_CUT), rbs("B"), rbs("C", DEEP_CUT), rbs("D", "rbs.c=2.75", "location=S-502")));
        assertThat(letter.comments()).hasSize(1);
        Comment comment = letter.comments().get(0);
        assertThat(comment.items())
                .extracting(Comment.Item::where)
                .containsExactly("A, C (Detail 4/S-501)", "D (S-502)");
        assertThat(comment.items().get(0).text()).contains("2.5 in", "2.248 in");
        assertThat(comment.concern()).startsWith("Required: ");
        assertThat(comment.reference()).isEqualTo("ANSI/AISC 358-05, Eq. 5.8-3");
    }

    @Test
    void eachTypeIsHeldToItsOwnRequirement() {
        List<JobConnection> plates = new ArrayList<>();
        for (String type : List.of("4E", "8ES")) {
            Job job = Prequal.read(Path.of("examples/aisc358-05", type + ".yaml"));
            plates.add(job.connections().get(0).with("beam.section", "W16x57", job.units()));
        }
        Comment depth = Letter.of(Prequal.check(Jobs.RBS.with(plates))).comments().stream()
                .filter(comment -> comment.subject().equals("beam.depth"))
                .findFirst()
                .orElseThrow();
        assertThat(depth.concern()).isEmpty();
        assertThat(depth.items().get(0).text()).contains("from 25 in");
        assertThat(depth.items().get(1).text()).contains("18").doesNotContain("25 in");
    }

    @Test
    void everyKindOfMatterGetsItsComment() {
        Letter letter = Letter.of(review(
                rbs("A", "beam.unbracedLength=", "claimed.Ze=168.4", "claimed.Mpr=10651", "claimed.Q=1"),
                rbs("B", DEEP_CUT),
                rbs("C", "rbs.c=wide")));
        assertThat(letter.comments())
                .extracting(Comment::number, Comment::kind, Comment::subject)
                .containsExactly(
                        tuple(1, Kind.UNREADABLE, ""),
                        tuple(2, Kind.CORRECTION, "rbs.cut"),
                        tuple(3, Kind.CALCULATION, "Ze"),
                        tuple(4, Kind.CALCULATION, ""),
                        tuple(5, Kind.REQUEST, "beam.unbracedLength"));
        assertThat(letter.comments().get(2).items().get(0).text()).contains("It carries into Mpr.");
    }

    @Test
    void aSoundSubmittalHasNoCommentsButStillHasThingsToConfirm() {
        Letter letter = Letter.of(review(rbs("A")));
        assertThat(letter.comments()).isEmpty();
        assertThat(letter.confirmations()).isNotEmpty();
    }

    @Test
    void commentsKeepTheirNumbersThroughSeveralRounds() {
        Review first = review(rbs("A", "rbs.a=7"), rbs("B", DEEP_CUT));
        Review second = review(rbs("A", "beam.unbracedLength=100"), rbs("B", DEEP_CUT));
        assertThat(Letter.of(List.of(first), second).comments())
                .extracting(Comment::number, Comment::subject, Comment::state)
                .containsExactly(
                        tuple(1, "rbs.start", State.RESOLVED),
                        tuple(2, "rbs.cut", State.OPEN),
                        tuple(3, "beam.bracing", State.NEW));
        assertThat(Letter.of(
                                List.of(first, second),
                                review(rbs("A", "rbs.a=7", "beam.unbracedLength=100"), rbs("B", "rbs.b=21")))
                        .comments())
                .extracting(Comment::number, Comment::subject, Comment::state)
                .containsExactly(
                        tuple(1, "rbs.start", State.OPEN),
                        tuple(2, "rbs.cut", State.RESOLVED),
                        tuple(3, "beam.bracing", State.OPEN),
                        tuple(4, "rbs.length", State.NEW));
    }

    @Test
    void hidingAFaultDoesNotResolveIt() {
        Review first = review(rbs("A", DEEP_CUT));
        for (String edit : List.of("rbs.c=", "rbs.c=wide")) {
            Comment comment = only(first, review(rbs("A", edit)), "rbs.cut");
            assertThat(comment.state()).isEqualTo(State.OPEN);
            assertThat(comment.items().get(0).text()).startsWith("Not confirmed");
        }
        assertThat(only(review(rbs("A", "claimed.Lh=337")), review(rbs("A")), "Lh")
                        .state())
                .isEqualTo(State.OPEN);
        assertThat(only(review(rbs("A", "claimed.Lh=337")), review(rbs("A", "claimed.Lh=315.8")), "Lh")
                        .state())
                .isEqualTo(State.RESOLVED);
    }

    @Test
    void anOpenCommentSaysWhichMarksCameAndWent() {
        Comment comment =
                only(review(rbs("A", DEEP_CUT), rbs("B", DEEP_CUT)), review(rbs("A"), rbs("C", DEEP_CUT)), "rbs.cut");
        assertThat(String.join(" ", comment.history()))
                .contains("Resolved at A.", "No longer in the submittal: B.", "New at C.");
    }

    @Test
    void aJobsTextStaysText() throws IOException {
        Letter letter =
                Letter.of(review(rbs("<b>A</b>", DEEP_CUT, "location=[x](http://example.com) *S*\n# 1 \u0001&lt;")));
        assertThat(new String(write(LetterFormat.MARKDOWN, letter), StandardCharsets.UTF_8))
                .contains("&lt;b&gt;A", "\\[x\\]", "\\*S\\*", "&amp;lt;")
                .doesNotContain("<b>", "\n# 1", "http://");
        assertThat(new String(write(LetterFormat.HTML, letter), StandardCharsets.UTF_8))
                .contains("&lt;b&gt;A")
                .doesNotContain("<b>A", "\u0001");
        try (PDDocument pdf = Loader.loadPDF(write(LetterFormat.PDF, letter))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("<b>A</b>", "Eq. 5.8-3", "Response");
        }
    }

    @Test
    void theCommandFollowsTheShippedResubmittal() {
        Run run = Run.of("letter", SECOND, "--since", FIRST);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("Resolved: 2. Still open: 2. New: 1.")
                .containsSubsequence(
                        "## Still open",
                        "### 1.",
                        "Resolved at MC-1.",
                        "## New",
                        "### 5.",
                        "## Resolved",
                        "### 3.",
                        "### 4.");
    }

    @Test
    void theExtensionPicksTheFormatAndAnInputIsNeverOverwritten(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("letter.html");
        assertThat(Run.of("letter", FIRST, "-o", page.toString()).out()).isEmpty();
        assertThat(Files.readString(page)).contains("<h3>1. ");
        assertThat(Run.of("letter", FIRST, "-o", folder.resolve("letter.docx").toString())
                        .err())
                .contains("names no format");

        Path old = Files.copy(Path.of(FIRST), folder.resolve("old.yaml"));
        Run run = Run.of("letter", SECOND, "--since", old.toString(), "--format", "md", "-o", old.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(old).hasSameTextualContentAs(Path.of(FIRST));
    }

    @Test
    void aFailureLeftToTheReviewerIsResolvedOnlyIfNothingWasWithheld() {
        Review drifting = review(rbs("A", "drift.ratio=0.03", "drift.limit=0.02"));
        Comment withheld = only(drifting, review(rbs("A")), "rbs.drift");
        assertThat(withheld.state()).isEqualTo(State.OPEN);
        assertThat(withheld.items().get(0).text()).contains("no longer shows", "drift.ratio");
        // A sound clip is manual too, since the job gives no detailing k.
        assertThat(only(review(rbs("A", "continuityPlates.webClip=1")), review(rbs("A")), "continuity.clips")
                        .state())
                .isEqualTo(State.RESOLVED);
    }

    @Test
    void aTypeThatTheCodeDoesNotCoverResolvesNothing() {
        Review first = review(rbs("A", "doublers=none", "beam.unbracedLength="));
        Review second = review(rbs("A", "doublers=none", "beam.unbracedLength=", "rbs=", "type=welded"));
        assertThat(Letter.of(List.of(first), second).comments(State.RESOLVED)).isEmpty();
    }

    @Test
    void aRequestStaysOpenWhileAFailureHidesIt() {
        Review first = review(rbs("A", "continuityPlates.flangeClip="));
        Review second = review(rbs("A", "continuityPlates.flangeClip=", "continuityPlates.webClip=1"));
        assertThat(only(first, second, "continuityPlates").state()).isEqualTo(State.OPEN);
        assertThat(only(first, review(rbs("A", "continuityPlates.webClip=1")), "continuityPlates")
                        .state())
                .isEqualTo(State.RESOLVED);
    }

    @Test
    void aMarkThatCouldNotBeReadIsNotTakenForDeleted() {
        Job job = Jobs.RBS;
        Job torn = new Job(
                job.file(),
                job.project(),
                job.code(),
                job.units(),
                job.checksum(),
                null,
                List.of(rbs("B")),
                List.of(new Problem(new Location(job.file(), 9), "id", "These headings have no Mark.")),
                List.of());
        assertThat(only(review(rbs("A", DEEP_CUT)), Prequal.check(torn), "rbs.cut")
                        .state())
                .isEqualTo(State.OPEN);
    }

    @Test
    void eachClauseStandsUnderItsOwnStandard() {
        String reference = Letter.of(review(rbs("A", "column.axialLoad=")))
                .comments()
                .get(0)
                .reference();
        assertThat(reference.replaceAll(" \\[.*?]", "").split("\\. (?=A)", -1))
                .contains("ANSI/AISC 358-05, 5.3.2(6); 5.4(2)(a); 5.4(1)", "AISC 341-05, Table I-8-1; 9.6; 9.3a");
    }

    @Test
    void theHeadingNamesTheGeneralNotesAndAChangeOfCode() throws IOException {
        assertThat(Run.of(
                                "letter",
                                "examples/schedule/submittal.csv",
                                "--defaults",
                                "examples/schedule/general-notes.yaml")
                        .out())
                .contains("**General notes:** general-notes.yaml, SHA-256 ");
        Letter letter = Letter.of(List.of(Prequal.check(Jobs.RBS, "aisc358-16")), review(rbs("A")));
        assertThat(new String(write(LetterFormat.MARKDOWN, letter), StandardCharsets.UTF_8))
                .contains("which was checked against ANSI/AISC 358-16");
    }

    @Test
    void aRequestStaysOpenWhileANewGapHidesIt() {
        // The strength of S355 depends on the thickness, so its Ry is asked for only once the section is known.
        Review first = review(rbs("A", "beam.steel=S355"));
        assertThat(only(first, review(rbs("A", "beam.steel=S355", "beam.section=")), "beam.steel")
                        .state())
                .isEqualTo(State.OPEN);
        assertThat(only(first, review(rbs("A", "rbs.a=")), "beam.steel").state())
                .isEqualTo(State.RESOLVED);
    }
}
