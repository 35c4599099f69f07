package prequal.cases;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import prequal.Prequal;
import prequal.catalog.Example;
import prequal.catalog.Sections;
import prequal.catalog.Steels;
import prequal.engine.Edition;
import prequal.facts.Quantity;
import prequal.input.Cell;
import prequal.input.ConnectionFacts;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.JobReader;
import prequal.input.Measurements;
import prequal.input.ReadOptions;
import prequal.input.ValueException;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.units.Amount;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** Varies the shipped examples and the test cases at random, so that every code and type is reached. */
public final class RandomJobs {
    private static final List<Job> EXAMPLES = Example.all().stream()
            .map(example -> JobReader.read(
                    example.text().getBytes(StandardCharsets.UTF_8), example.fileName(), ReadOptions.NONE))
            .toList();
    private static final List<RuleCase> CASES = RuleCase.all().stream()
            .filter(each ->
                    each.expected().error() == null && each.job().connections().size() == 1)
            .toList();
    private static final List<Field> FIELDS = Fields.all().stream()
            .filter(field -> !Set.of("id", "type", "location").contains(field.path()) && !field.property())
            .toList();

    /** For each field, the values that the cases give it. */
    private static final Map<String, List<Cell>> WRITTEN = CASES.stream()
            .flatMap(each -> each.job().connections().get(0).cells().entrySet().stream())
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

    private final Random random;
    private final Job base;
    private final String code;

    public RandomJobs(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        if (random.nextBoolean()) {
            base = pick(EXAMPLES);
            code = random.nextInt(4) == 0
                    ? pick(Edition.all()).code().id()
                    : base.code().text();
        } else {
            RuleCase each = pick(CASES);
            base = each.job();
            code = each.code();
        }
    }

    public <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    public UnitSystem units() {
        return base.units();
    }

    public Review review(JobConnection... connections) {
        return Prequal.check(base.with(List.of(connections)), code);
    }

    public ConnectionReview check(JobConnection connection) {
        return review(connection).check(connection);
    }

    /** The base connection with a few fields changed or left out. It may be invalid. */
    public JobConnection connection() {
        JobConnection connection = base.connections().get(0);
        for (int changes = random.nextInt(6); changes > 0; changes--) {
            String own = pick(List.copyOf(connection.cells().keySet()));
            Field field = random.nextBoolean()
                    ? Fields.find(own).filter(FIELDS::contains).orElse(pick(FIELDS))
                    : pick(FIELDS);
            connection = changed(connection, field);
        }
        return connection;
    }

    public JobConnection changed(JobConnection connection, Field field) {
        String value = random.nextInt(4) == 0 ? null : value(connection, field);
        return value == null ? connection.without(field.path()) : connection.with(field.path(), value, units());
    }

    /** The connection with a value for a field that it leaves out. */
    public JobConnection given(JobConnection connection, Field field) {
        String value = value(connection, field);
        return value == null ? connection : connection.with(field.path(), value, units());
    }

    private Optional<Amount> borrowed(Field field) {
        return Optional.ofNullable(WRITTEN.get(field.path())).flatMap(cells -> amount(pick(cells), field));
    }

    static Optional<Amount> amount(Cell cell, Field field) {
        try {
            return Optional.of(Measurements.parse(cell.text(), field.dimension(), cell.units())
                    .amount());
        } catch (ValueException word) {
            return Optional.empty();
        }
    }

    /** The connection as a failed property should show it. */
    String describe(JobConnection connection) {
        return code + " "
                + connection.cells().entrySet().stream()
                        .map(cell -> cell.getKey() + ": " + cell.getValue().text())
                        .toList();
    }

    private String value(JobConnection connection, Field field) {
        if (field.mayBeNone() && random.nextInt(3) == 0) {
            return "none";
        }
        Optional<Amount> now = ConnectionFacts.of(connection).inputs().get(field.symbol()) instanceof Quantity quantity
                ? quantity.amount()
                : Optional.empty();
        return switch (field.kind()) {
            case MEASURE ->
                now.or(() -> borrowed(field))
                        .map(amount -> Figures.plain(amount.in(units()) * (0.5 + 1.2 * random.nextDouble()), 4))
                        .orElse(null);
            case COUNT -> String.valueOf(1 + random.nextInt(field.range().isPresent() ? 2 : 6));
            case CHOICE, FLAG -> pick(field.choices());
            case SECTION -> pick(Sections.all()).name();
            case STEEL -> pick(Steels.grades());
            default -> field.path().equals("opposite") ? "same" : null;
        };
    }
}
