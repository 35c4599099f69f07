package prequal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import prequal.Prequal;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.Problem;
import prequal.result.ConnectionReview;
import prequal.units.UnitSystem;

class GravityLoadTest {
    @Test
    void aShearBesideALoadIsUsedWithAWarning() {
        Job job = Prequal.read(Path.of("examples/aisc358-05/rbs.yaml"));
        JobConnection both =
                job.connections().get(0).with(Map.of("beam.gravityLoad", "2", "beam.gravityShear", "5"), UnitSystem.US);
        ConnectionReview review = Prequal.check(job).check(both);
        assertThat(review.warnings()).extracting(Problem::field).containsExactly("beam.gravityShear");
        assertThat(review.amount("Vg").orElseThrow().in(UnitSystem.US)).isCloseTo(5, within(1e-9));
    }
}
