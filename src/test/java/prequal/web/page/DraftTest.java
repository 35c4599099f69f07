package prequal.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import prequal.Prequal;
import prequal.catalog.Example;
import prequal.input.Job;
import prequal.input.JobFile;
import prequal.input.JobReader;
import prequal.input.Problem;
import prequal.result.Review;
import prequal.result.Verdict;

/** The page edits a draft of a file and saves it as another. Neither step may change a result. */
class DraftTest {
    static List<Example> examples() {
        return Example.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsSavedAsItWasReadAndCanBeShown(Example example) {
        Job job = read(example.text(), example.fileName());
        Job saved = read(JobYaml.of(Opened.of(job).draft()), "saved.yaml");

        assertThat(Opened.texts(saved.connections().get(0).cells()))
                .isEqualTo(Opened.texts(job.connections().get(0).cells()));
        Review review = Prequal.check(saved);
        ConnectionView view =
                ConnectionView.of(new Panes(review, review.connections().get(0), null), "");
        assertThat(view.html().get("drawing")).startsWith("<svg");
        assertThat(view.html().get("findings")).contains("data-check=\"" + view.check() + "\"");
    }

    @Test
    void aDashStillKeepsAGeneralNoteFromItsRow() {
        Job job = JobReader.read(
                file("s.csv", "Mark,Type,Beam,beam.steel\nA,rbs,W24x76,\nB,rbs,W24x76,-\n"),
                file("n.yaml", "code: 2005\nunits: us\nframe: SMF\nbeam: {steel: A992}\n"),
                null);

        Draft draft = Opened.of(job).draft();

        assertThat(draft.defaults()).isEqualTo(Map.of("frame", "SMF"));
        assertThat(draft.connections().get(0).values()).containsEntry("beam.steel", "A992");
        assertThat(draft.connections().get(1).values()).doesNotContainKey("beam.steel");
        assertThat(outcomes(draft.job(null))).isEqualTo(outcomes(job));
    }

    @Test
    void generalNotesInOtherUnitsKeepTheirMeaning() {
        Job job = JobReader.read(
                file("j.yaml", "units: us\nconnections: [{id: A, type: rbs}]\n"),
                file("n.yaml", "units: si\nrbs: {a: 140, b: 18 in}\ndoublers: {count: 2}\n"),
                null);

        assertThat(Opened.of(job).draft().defaults())
                .isEqualTo(Map.of("rbs.a", "140 mm", "rbs.b", "18 in", "doublers.count", "2"));
    }

    @Test
    void whatCouldNotBeReadKeepsItsConnectionInvalid() {
        Job job = read(
                new Example("aisc358-05", "rbs").text().replace("axialLoad:", "sheer: 100\n      axialLoad:"),
                "job.yaml");

        Draft draft = Opened.of(job).draft();

        assertThat(draft.connections().get(0).unread())
                .extracting(Draft.Unread::field)
                .containsExactly("column.sheer");
        assertThat(Prequal.check(draft.job(null)).connections().get(0).verdict())
                .isEqualTo(Verdict.INVALID);
        assertThat(Prequal.check(read(JobYaml.of(draft), "saved.yaml"))
                        .connections()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.INVALID);
    }

    @Test
    void anErrorOutsideTheConnectionsIsKeptToo() {
        Draft draft = Opened.of(read(new Example("aisc358-05", "rbs").text() + "annex: [{id: B}]\n", "job.yaml"))
                .draft();
        assertThat(draft.job(null).errors()).extracting(Problem::field).containsExactly("annex");
        assertThat(read(JobYaml.of(draft), "saved.yaml").errors())
                .extracting(Problem::field)
                .containsExactly("unread");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"007", "1e3", "null", "~", "No", "true", "7'-6\"", "a: b", "#4", "*x", "- y", "{z}", "Δ, é"})
    void anyTextSurvivesSaving(String text) {
        Map<String, String> values =
                Map.of("id", text, "beam.section", text, "beam.section.d", text, "claimed.opposite.Mpr", text);
        Draft draft =
                new Draft("job", text, "", "us", Map.of(), List.of(new Draft.Entry(values, List.of())), List.of());

        assertThat(Opened.of(read(JobYaml.of(draft), "job.yaml")).draft()).isEqualTo(draft);
    }

    private static List<Tuple> outcomes(Job job) {
        return Prequal.check(job).connections().stream()
                .flatMap(connection -> connection.findings().stream())
                .map(finding -> Tuple.tuple(finding.check().id(), finding.status(), finding.ratio()))
                .toList();
    }

    private static JobFile file(String name, String text) {
        return new JobFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Job read(String text, String name) {
        return JobReader.read(file(name, text), null, null);
    }
}
