package prequal.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import prequal.engine.Edition;
import prequal.engine.RuleBook;
import prequal.facts.Check;
import prequal.facts.Finding;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.facts.Status;
import prequal.input.Cell;
import prequal.input.JobConnection;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.report.Explanation;
import prequal.report.Json;
import prequal.report.JsonReport;
import prequal.report.Style;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.units.Amount;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** What must hold of every connection, under every code. */
@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class TrustPropertiesTest {
    static final String SEED = "358";

    /** The checks that look at both beams of a joint alike. */
    private static final List<String> JOINT_CHECKS = List.of("joint.strong-column", "panel.shear", "panel.thickness");

    private static ConnectionReview valid(RandomJobs jobs, JobConnection connection) {
        ConnectionReview review = jobs.check(connection);
        Assume.that(review.verdict() != Verdict.INVALID);
        return review;
    }

    private static Map<String, Status> statuses(ConnectionReview review) {
        return review.findings().stream()
                .collect(Collectors.toMap(finding -> finding.check().id(), Finding::status));
    }

    @Property(seed = SEED, tries = 5000)
    void everyCheckHasOneFindingAndEveryNumberIsFinite(@ForAll long seed) {
        RandomJobs jobs = new RandomJobs(seed);
        JobConnection connection = jobs.connection();
        ConnectionReview review = valid(jobs, connection);
        RuleBook book =
                RuleBook.of(Edition.find(jobs.review(connection).code().id()).orElseThrow());

        assertThat(review.findings())
                .extracting(finding -> finding.check().id())
                .isEqualTo(book.checks(review.type().orElseThrow()).stream()
                        .map(Check::id)
                        .toList());
        for (Finding finding : review.findings()) {
            assertThat(finding.needs().isEmpty()).as("%s", finding).isEqualTo(finding.status() != Status.MISSING);
            assertThat(finding.ratio().orElse(0)).as("%s", finding).isFinite();
            assertThat(finding.status() == Status.PASS && finding.ratio().orElse(0) > 1 + 1e-8)
                    .as("%s", finding)
                    .isFalse();
        }
        StringWriter text = new StringWriter();
        review.findings()
                .forEach(
                        new Explanation(
                                review,
                                jobs.units(),
                                new PrintWriter(seed % 20 == 0 ? text : Writer.nullWriter()),
                                Style.PLAIN)::finding);
        assertThat(text.toString()).doesNotContain("NaN", "Infinity");
    }

    @Property(seed = SEED)
    void usAndSiDescriptionsAgree(@ForAll long seed) {
        RandomJobs jobs = new RandomJobs(seed);
        JobConnection connection = jobs.connection();
        ConnectionReview review = valid(jobs, connection);
        UnitSystem other = jobs.units() == UnitSystem.US ? UnitSystem.SI : UnitSystem.US;
        Map<String, Cell> cells = new LinkedHashMap<>();
        connection.cells().forEach((path, cell) -> {
            Optional<Amount> amount =
                    Fields.find(path).filter(Field::numeric).flatMap(field -> RandomJobs.amount(cell, field));
            cells.put(
                    path,
                    amount.map(value -> new Cell(
                                    Figures.exact(value.in(other)) + " "
                                            + other.unit(value.dimension()).label(),
                                    cell.location(),
                                    other))
                            .orElse(cell));
        });
        ConnectionReview converted =
                jobs.check(new JobConnection(connection.id(), connection.location(), cells, Map.of(), List.of()));

        assertThat(statuses(converted)).as(() -> jobs.describe(connection)).isEqualTo(statuses(review));
        for (Quantity quantity : review.quantities()) {
            assertThat(converted.amount(quantity.symbol()).orElseThrow().value())
                    .as(quantity.symbol())
                    .isCloseTo(quantity.value(), within(1e-7 * Math.abs(quantity.value()) + 1e-3));
        }
    }

    @Property(seed = SEED)
    void swappingTheBeamsChangesNothing(@ForAll long seed) {
        RandomJobs jobs = new RandomJobs(seed);
        JobConnection left = jobs.connection().with(Map.of("id", "L", "opposite", "R"), jobs.units());
        JobConnection right = left.with(Map.of("id", "R", "opposite", "L"), jobs.units());
        for (String path : List.of("beam.section", "beam.span", "beam.gravityLoad", "rbs.c")) {
            right = jobs.changed(right, Fields.get(path));
        }
        List<ConnectionReview> pair = jobs.review(left, right).connections();
        Assume.that(pair.stream().noneMatch(review -> review.verdict() == Verdict.INVALID));

        assertThat(jobs.review(right, left).connections().get(1).findings())
                .isEqualTo(pair.get(0).findings());
        for (String symbol : List.of("sumMpb", "Vpz", "phiRpz", "VwpEd")) {
            if (pair.get(0).amount(symbol).isPresent()
                    && pair.get(1).amount(symbol).isPresent()) {
                double value = pair.get(0).amount(symbol).orElseThrow().value();
                assertThat(pair.get(1).amount(symbol).orElseThrow().value())
                        .as(() -> symbol + " of " + jobs.describe(left))
                        .isCloseTo(value, within(1e-9 * Math.abs(value)));
            }
        }
        for (String check : JOINT_CHECKS) {
            Set<Status> both = pair.stream()
                    .flatMap(review -> review.finding(check).stream())
                    .map(Finding::status)
                    .collect(Collectors.toSet());
            assertThat(both)
                    .as(() -> check + " of " + jobs.describe(left))
                    .isNotEqualTo(Set.of(Status.PASS, Status.FAIL));
        }
    }

    @Property(seed = SEED, tries = 500)
    void anInputIsUsedOrReportedAsUnused(@ForAll long seed) {
        RandomJobs jobs = new RandomJobs(seed);
        JobConnection connection = jobs.connection();
        ConnectionReview before = valid(jobs, connection);
        for (String path : before.unused()) {
            Field field = Fields.get(path);
            ConnectionReview after = jobs.check(jobs.changed(connection, field));
            if (field.numeric()
                    && after.verdict() != Verdict.INVALID
                    && after.unused().contains(path)) {
                assertThat(statuses(after))
                        .as(() -> path + " of " + jobs.describe(connection))
                        .isEqualTo(statuses(before));
            }
        }
        Set<String> traced = before.used().stream()
                .map(fact -> fact.origin() instanceof Origin.Given given ? given.field() : "")
                .collect(Collectors.toSet());
        assertThat(connection.cells().keySet())
                .allMatch(path -> Set.of("id", "type", "location").contains(path)
                        || before.unused().contains(path)
                        || traced.stream().anyMatch(field -> field.equals(path) || field.startsWith(path + ".")));
    }

    @Property(seed = SEED, tries = 10)
    void oneThreadAndManyGiveTheSameBytes(@ForAll long seed) {
        RandomJobs jobs = new RandomJobs(seed);
        JobConnection[] many = IntStream.range(0, 100)
                .mapToObj(index -> jobs.connection().with("id", "J" + index, jobs.units()))
                .toArray(JobConnection[]::new);
        Review review = jobs.review(many);

        assertThat(json(review.connections(), jobs.units()))
                .isEqualTo(json(Stream.of(many).map(review::check).toList(), jobs.units()));
    }

    private static String json(List<ConnectionReview> connections, UnitSystem units) {
        StringWriter out = new StringWriter();
        connections.forEach(connection -> Json.write(out, json -> JsonReport.connection(json, connection, units)));
        return out.toString();
    }
}
