package prequal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prequal.Prequal;
import prequal.facts.Status;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.Problem;
import prequal.result.ConnectionReview;
import prequal.units.UnitSystem;

class OppositeBeamTest {
    private static final Job JOB = Prequal.read(Path.of("examples/aisc358-05/rbs.yaml"));
    private static final JobConnection LEFT = JOB.connections().get(0).with("opposite", "R", UnitSystem.US);

    private static ConnectionReview facing(String path, String value) {
        JobConnection right = LEFT.with(Map.of("id", "R", "opposite", "MC-1", path, value), UnitSystem.US);
        return Prequal.check(JOB.with(List.of(LEFT, right))).check(LEFT);
    }

    @Test
    void anotherColumnIsAnError() {
        assertThat(facing("column.section", "W14x193").errors().toString()).contains("another section or steel");
    }

    @ParameterizedTest
    @CsvSource({"column.storyAbove, none", "column.axialLoad, 500", "frame, IMF", "doublers.thickness, 1"})
    void aDisagreementAboutTheJointGetsAWarning(String path, String value) {
        assertThat(facing(path, value).warnings()).extracting(Problem::field).containsExactly(path);
    }

    @ParameterizedTest
    @CsvSource({"type, bfp, does not cover the type of R", "rbs.c, -1, R has errors"})
    void aBeamThatCannotBeCheckedLeavesTheJointMissing(String path, String value, String warning) {
        ConnectionReview review = facing(path, value);
        assertThat(review.warnings().toString()).contains(warning);
        assertThat(review.finding("panel.shear").orElseThrow().status()).isEqualTo(Status.MISSING);
    }
}
