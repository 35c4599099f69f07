package prequal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static prequal.review.Jobs.rbs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import prequal.Prequal;
import prequal.catalog.Example;
import prequal.cli.Run;
import prequal.facts.Status;
import prequal.input.JobConnection;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.review.fix.Change;
import prequal.review.fix.Fix;
import prequal.review.fix.Remedy;

class FixTest {
    private static Fix.Failure failure(String check, JobConnection... connections) {
        Review review = Jobs.review(connections);
        return Fix.of(review, review.check(connections[0])).failures().stream()
                .filter(failure -> failure.finding().check().id().equals(check))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, String> changes(Remedy remedy) {
        return remedy.changes().stream().collect(Collectors.toMap(Change::field, Change::text));
    }

    private static Map<String, String> smallest(String check, String... edits) {
        return changes(failure(check, rbs("A", edits)).smallest().orElseThrow());
    }

    private static List<String> failing(ConnectionReview connection) {
        return connection.findings(Status.FAIL).stream()
                .map(finding -> finding.check().id())
                .toList();
    }

    @Test
    void aDimensionMovesToTheFirstEighthOfAnInchThatPasses() {
        // 0.25 bf = 2.2475 in, 0.5 bf = 4.495 in, 0.086 ry E/Fy = 95.8 in.
        assertThat(smallest("rbs.cut", "rbs.c=2.5")).containsOnly(entry("rbs.c", "2 1/8 in"));
        assertThat(smallest("rbs.start", "rbs.a=3.9")).containsOnly(entry("rbs.a", "4 1/2 in"));
        assertThat(smallest("beam.bracing", "beam.unbracedLength=15 ft"))
                .containsOnly(entry("beam.unbracedLength", "95 in"));
    }

    @Test
    void aDimensionInMillimetresMovesByFive() {
        assertThat(smallest("rbs.cut", "rbs.c=68 mm")).containsOnly(entry("rbs.c", "55 mm"));
    }

    @Test
    void aMissingDoublerIsAddedInAStockThickness() {
        // Each inch of doubler adds 0.6(50)(15.2) = 456 kip to the bare panel's 480; the demand is 693.
        assertThat(smallest("panel.shear", "doublers=none"))
                .containsOnly(
                        entry("doublers.thickness", "1/2 in"),
                        entry("doublers.count", "1"),
                        entry("doublers.steel", "A572-50"));
    }

    @Test
    void newContinuityPlatesSayWhatElseThePlansMustShow() {
        Remedy remedy = failure("continuity.required", rbs("A", "continuityPlates=none"))
                .smallest()
                .orElseThrow();
        // With two beams they are as thick as the 0.68 in flange.
        assertThat(changes(remedy)).contains(entry("continuityPlates.thickness", "3/4 in"));
        assertThat(remedy.needs()).contains("continuityPlates.webClip");
    }

    @Test
    void aWeldNoteIsGivenWhole() {
        assertThat(smallest("weld.bottom-backing", "welds.bottomBacking=", "welds.bottomBacking.removed=false"))
                .containsOnly(
                        entry("welds.bottomBacking.removed", "true"),
                        entry("welds.bottomBacking.backgouged", "true"),
                        entry("welds.bottomBacking.fillet", "5/16 in"));
    }

    @Test
    void aWeakColumnGivesWayToAHeavierOneAndNeverToALighterLoad() {
        // The columns give 19,727 kip-in as W14x193 and 23,700 as W14x211; the beams ask for about 19,750.
        Fix.Failure failure = failure("joint.strong-column", rbs("A", "column.axialLoad=1500"));
        assertThat(failure.remedies())
                .extracting(FixTest::changes)
                .containsExactly(Map.of("column.section", "W14x211"), Map.of("column.steel", "A913-65"));
    }

    @Test
    void aChangeToTheColumnMustSuitTheOppositeConnectionToo() {
        String[] weak = {"column.axialLoad=1500", "opposite=B"};
        Remedy remedy = failure("joint.strong-column", rbs("A", weak), rbs("B", weak[0], "opposite=A"))
                .smallest()
                .orElseThrow();
        assertThat(remedy.alsoAt()).containsExactly("B");
        // A shallower cut at A loads the panel that both share, and B describes a thinner doubler than A does.
        JobConnection other = rbs("B", "opposite=A", "rbs.c=2.125", "doublers.thickness=0.40");
        Fix.Failure cut = failure("rbs.cut", rbs("A", "opposite=B", "rbs.c=2.75"), other);
        assertThat(cut.remedies().stream().map(FixTest::changes))
                .isNotEmpty()
                .doesNotContain(Map.of("rbs.c", "2 1/8 in"));
    }

    @Test
    void aFailureThatNoChangeToTheDetailClearsHasNoRemedy() {
        Fix.Failure shear = failure("rbs.face-moment", rbs("A", "beam.gravityLoad=30"));
        assertThat(shear.remedies()).isEmpty();
        assertThat(shear.reason()).contains("rbs.");
    }

    @Test
    void aStrengthThatNoOneChangeGivesIsReachedBySeveral() {
        Review review = Prequal.check(Prequal.read(Path.of("examples/equaljoints-2018/4ES-failing.yaml")));
        Remedy remedy = Fix.of(review, review.connections().get(0))
                .failures()
                .get(0)
                .smallest()
                .orElseThrow();
        assertThat(changes(remedy))
                .containsKeys("bolts.diameter", "endPlate.thickness")
                .doesNotContainKey("objective.connection");
        assertThat(failing(remedy.result())).doesNotContain("joint.moment");
    }

    @Test
    void theJsonHasTheChangesByField() throws IOException {
        Run run = Run.of("fix", "examples/aisc358-05/rbs-failing.yaml", "--format", "json");
        JsonNode connection = new ObjectMapper().readTree(run.out()).at("/connections/0");
        assertThat(run.status()).isEqualTo(1);
        // Mf is 11,063 kip-in at c = 1 3/8 and 10,790 at 1 1/2, against Mpe = 11,000.
        assertThat(connection.at("/remedies/0/check").asText()).isEqualTo("rbs.face-moment");
        assertThat(connection.at("/remedies/0/changes")).hasToString("{\"rbs.c\":1.5}");
        assertThat(connection
                        .at("/together/changes/welds.bottomBacking.removed")
                        .booleanValue())
                .isTrue();
        assertThat(connection.at("/together/verdict").asText()).isEqualTo("pass");
        assertThat(Run.of("fix", "examples/aisc358-05/rbs.yaml").out()).contains("No check fails.");
    }

    /** Makes each remedy's changes as a user would, and checks the job afresh. */
    @TestFactory
    Stream<DynamicTest> everyRemedyOfAFailingExampleOfEachTypeHolds() {
        Set<String> types = new HashSet<>();
        return Example.all().stream()
                .filter(example -> example.name().endsWith("-failing") && types.add(example.name()))
                .map(example -> DynamicTest.dynamicTest(example.toString(), () -> {
                    Review review =
                            Prequal.check(Prequal.read(Path.of("examples", example.code(), example.fileName())));
                    ConnectionReview before = review.connections().get(0);
                    for (Fix.Failure failure : Fix.of(review, before).failures()) {
                        for (Remedy remedy : failure.remedies()) {
                            JobConnection edited = before.input().written();
                            for (Change change : remedy.changes()) {
                                edited = edited.with(change.field(), change.text(), review.units());
                            }
                            ConnectionReview after = review.check(edited);
                            assertThat(after.errors()).isEmpty();
                            assertThat(failing(after))
                                    .as("%s", remedy.changes())
                                    .doesNotContain(failure.finding().check().id());
                            assertThat(failing(before)).containsAll(failing(after));
                        }
                    }
                }));
    }

    @Test
    void anotherColumnIsNoRemedyForAClipThatItOnlyLeavesUnchecked() {
        Fix.Failure clips = failure("continuity.clips", rbs("A", "column.kDetail=3.5", "column.k1=1.625"));
        assertThat(clips.remedies())
                .extracting(FixTest::changes)
                .containsExactly(Map.of("continuityPlates.webClip", "3 3/4 in"));
    }

    @Test
    void aRemedyNamesTheFieldsThatItLeavesOut() {
        Fix.Failure weak = failure("joint.strong-column", rbs("A", "column.axialLoad=1500", "column.kDetail=2.625"));
        assertThat(weak.remedies())
                .filteredOn(remedy -> changes(remedy).containsKey("column.section"))
                .singleElement()
                .extracting(Remedy::dropped)
                .isEqualTo(List.of("column.kDetail"));
        assertThat(failure("panel.shear", rbs("A", "doublers=none"))
                        .remedies()
                        .get(0)
                        .dropped())
                .isEmpty();
    }

    @Test
    void aJobThatWasNotWhollyCheckedDoesNotEndAsAPass() {
        assertThat(Run.of("fix", "examples/aisc358-05/rbs-incomplete.yaml").out())
                .contains("1 connection: 1 incomplete", "not every check could be made");
    }
}
