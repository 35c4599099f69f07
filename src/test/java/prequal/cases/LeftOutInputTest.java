package prequal.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prequal.Prequal;
import prequal.facts.Fact;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.facts.Status;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.result.Verdict;

/**
 * Leaving an input out never clears a failure in silence. The finding still fails, or is missing, or the report lists
 * an assumption that names the field. A verdict of fail can turn to pass in no other way, so this holds verdicts too.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class LeftOutInputTest {
    private static final Pattern NAMED_FIELDS = Pattern.compile("\\(([\\w., ]+)\\)$");

    @Property(seed = TrustPropertiesTest.SEED, tries = 200)
    void anInputThatTheJobGivesIsLeftOut(@ForAll long seed) {
        assertThat(removals(new RandomJobs(seed))).isEmpty();
    }

    @Property(seed = TrustPropertiesTest.SEED, tries = 100)
    void anInputThatTheJobLacksIsGivenAndThenLeftOut(@ForAll long seed) {
        assertThat(additions(new RandomJobs(seed))).isEmpty();
    }

    /** Fallbacks that decide a finding too rarely for the properties' few tries to meet. */
    @ParameterizedTest
    @CsvSource({
        "equaljoints-2018/4ES, stiffener.fillet",
        "equaljoints-2018/rbs, column.shear",
        "aisc341-97/rbs, beam.steel.ry"
    })
    void aRareFallbackIsListed(String example, String path) {
        Job job = Prequal.read(Path.of("examples", example + ".yaml"));
        JobConnection connection = job.connections().get(0).without(path);
        assertThat(assumed(Prequal.check(job).check(connection), path)).isTrue();
    }

    /** Takes out each field in turn, and each group of fields. */
    static List<String> removals(RandomJobs jobs) {
        JobConnection connection = jobs.connection();
        ConnectionReview given = jobs.check(connection);
        Set<String> paths = new TreeSet<>();
        if (given.verdict() == Verdict.FAIL) {
            for (String path : connection.cells().keySet()) {
                Stream.iterate(Fields.find(path).orElse(null), field -> field != null, Field::parent)
                        .forEach(field -> paths.add(field.path()));
            }
        }
        List<String> silent = new ArrayList<>();
        paths.forEach(path -> silent.addAll(cleared(jobs, given, path, jobs.check(connection.without(path)))));
        return silent;
    }

    /** Gives each field in turn that the findings do without: an override, a declaration, a further detail. */
    static List<String> additions(RandomJobs jobs) {
        JobConnection connection = jobs.connection();
        ConnectionReview leftOut = jobs.check(connection);
        Set<String> read =
                new TreeSet<>(leftOut.used().stream().map(Fact::symbol).toList());
        List<String> silent = new ArrayList<>();
        for (Field field : Fields.all()) {
            if (read.contains(field.symbol()) && !gives(connection, field)) {
                JobConnection fuller = jobs.given(connection, field);
                // A value within a group that was `none` is a change of design, not a further input.
                if (fuller.cells().size() > connection.cells().size()
                        && fuller.cells()
                                .keySet()
                                .containsAll(connection.cells().keySet())) {
                    silent.addAll(cleared(jobs, jobs.check(fuller), field.path(), leftOut));
                }
            }
        }
        return silent;
    }

    private static boolean gives(JobConnection connection, Field field) {
        return connection.cells().keySet().stream().anyMatch(path -> within(path, field.path()));
    }

    private static List<String> cleared(
            RandomJobs jobs, ConnectionReview given, String path, ConnectionReview leftOut) {
        if (leftOut.verdict() == Verdict.INVALID || assumed(leftOut, path)) {
            return List.of();
        }
        List<String> silent = new ArrayList<>();
        for (Finding failure : given.findings(Status.FAIL)) {
            Finding now = leftOut.finding(failure.check().id()).orElseThrow();
            if (now.status() != Status.FAIL && now.status() != Status.MISSING && !excused(now, path, leftOut)) {
                silent.add("Without %s, %s is %s: %s"
                        .formatted(
                                path,
                                now.check().id(),
                                now.status().id(),
                                jobs.describe(given.input().written())));
            }
        }
        return silent;
    }

    /** Criteria for cyclic tests judge those that are relied on, so they may clear while the connection cannot pass. */
    private static boolean excused(Finding now, String path, ConnectionReview leftOut) {
        boolean wholeTest = path.matches("tests\\.test\\d(\\.specimen)?");
        return leftOut.verdict() != Verdict.PASS
                && (wholeTest || (now.check().id().startsWith("test.") && assumed(leftOut, "tests")));
    }

    private static boolean assumed(ConnectionReview review, String path) {
        for (String assumption : review.assumptions()) {
            Matcher named = NAMED_FIELDS.matcher(assumption);
            if (named.find()
                    && Stream.of(named.group(1).split(", "))
                            .anyMatch(field -> within(field, path) || within(path, field))) {
                return true;
            }
        }
        return tabulated(review, Fields.get(path))
                && review.assumptions().stream().anyMatch(assumption -> assumption.contains("tabulated values"));
    }

    private static boolean tabulated(ConnectionReview review, Field field) {
        // A name in the table also says that the section is a plain I-shape, whose symbols a boxed one renames.
        Fact fact = review.find(field.symbol());
        if (field.path().matches("column\\.section\\.(shape|A|Zx)")) {
            fact = review.find("ryc");
        }
        return fact != null && fact.origin() instanceof Origin.Tabulated;
    }

    private static boolean within(String path, String group) {
        return path.equals(group) || path.startsWith(group + ".");
    }
}
