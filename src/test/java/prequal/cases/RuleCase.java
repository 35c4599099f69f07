package prequal.cases;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import prequal.Prequal;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.units.UnitSystem;

/** One case of a file in test-cases, with its connection checked. test-cases/README.md gives the format. */
public record RuleCase(Path file, Case expected, Job job, String code, double tolerance) {
    private static final double TOLERANCE = 0.005;
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .withConfigOverride(
                    List.class, override -> override.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(
                    Map.class, override -> override.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();

    record CaseFile(
            String source,
            String base,
            String code,
            Double tolerance,
            List<String> remove,
            JsonNode set,
            List<Case> cases) {}

    /** A case as its file states it. */
    public record Case(
            String name,
            List<String> remove,
            JsonNode set,
            JsonNode opposite,
            Double tolerance,
            String verdict,
            String error,
            Map<String, String> checks,
            Map<String, String> messages,
            Map<String, String> omits,
            Map<String, Double> ratios,
            Map<String, List<String>> needs,
            Map<String, Double> quantities) {}

    /** Every case, or those of the files whose path contains the property {@code cases}. */
    public static List<RuleCase> all() {
        try (Stream<Path> files = Files.walk(Path.of("test-cases"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")
                            && file.toString().contains(System.getProperty("cases", "")))
                    .sorted()
                    .flatMap(RuleCase::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<RuleCase> read(Path path) {
        CaseFile file;
        try {
            file = YAML.readValue(path.toFile(), CaseFile.class);
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
        Objects.requireNonNull(file.source(), path + " must say where its expected values come from");
        Job base = Prequal.read(Path.of(file.base()));
        JobConnection shared = edit(base.connections().get(0), file.remove(), file.set(), base.units());
        return file.cases().stream().map(each -> {
            JobConnection own = edit(shared, each.remove(), each.set(), base.units());
            List<JobConnection> connections = List.of(own);
            if (each.opposite() != null && !each.opposite().isNull()) {
                JobConnection other = edit(own, List.of(), each.opposite(), base.units())
                        .with(Map.of("id", "other", "opposite", own.id()), base.units());
                connections = List.of(own.with("opposite", "other", base.units()), other);
            }
            return new RuleCase(
                    path,
                    each,
                    base.with(connections),
                    file.code() != null ? file.code() : base.code().text(),
                    Objects.requireNonNullElse(
                            each.tolerance(), Objects.requireNonNullElse(file.tolerance(), TOLERANCE)));
        });
    }

    private static JobConnection edit(JobConnection connection, List<String> remove, JsonNode set, UnitSystem units) {
        JobConnection edited = connection;
        for (String path : remove) {
            edited = edited.without(Fields.get(path).path());
        }
        Map<String, String> changes = new LinkedHashMap<>();
        if (set != null) {
            set.properties().forEach(field -> flatten(field.getKey(), field.getValue(), changes));
        }
        return edited.with(changes, units);
    }

    private static void flatten(String path, JsonNode value, Map<String, String> changes) {
        if (value.isObject()) {
            value.properties().forEach(field -> flatten(path + "." + field.getKey(), field.getValue(), changes));
        } else {
            changes.put(
                    Fields.get(path.replaceAll("(section|cross)\\.name$", "$1").replaceAll("steel\\.grade$", "steel"))
                            .path(),
                    value.asText());
        }
    }

    public ConnectionReview check() {
        return Prequal.check(job, code).check(job.connections().get(0));
    }

    @Override
    public String toString() {
        return file + ": " + expected.name();
    }
}
