package prequal.engine;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import prequal.Prequal;
import prequal.evaluator.Expression;
import prequal.evaluator.Formula;
import prequal.facts.Criterion;
import prequal.facts.Fact;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.input.Cell;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** Times the launcher against {@code java --version}. It is a tool, not a test: tools/benchmark runs it. */
public final class Benchmark {
    private static final String CODE = "aisc358-05";
    private static final String EUROPEAN = "equaljoints-2018";
    private static final String ONE = "examples/" + CODE + "/rbs.yaml";

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        String some = job(folder, CODE, 10_000).toString();
        String many = job(folder, CODE, 100_000).toString();
        String european = job(folder, EUROPEAN, 10_000).toString();
        String rules = allRules(folder).toString();
        seconds(1, "./prequal", "--version");

        double java = seconds(21, "java", "--version");
        double tenThousand = toCsv(3, "", some, CODE, "us");
        double hundredThousand = toCsv(1, "-Xmx1g", many, CODE, "us");
        row("java --version", java, java);
        row("One connection", seconds(11, "./prequal", "check", ONE), java);
        row("One connection, DRL compiled at start-up", seconds(3, "./prequal", "check", ONE, "--rules", rules), java);
        row("10,000 connections", tenThousand, java);
        row("10,000, DRL compiled at start-up", toCsv(1, "", some, CODE, "us", "--rules", rules), java);
        row("10,000, the evaluator alone on one thread", evaluatorAlone(Path.of(some)), java);
        row("10,000 under " + EUROPEAN, toCsv(3, "", european, EUROPEAN, "si"), java);
        row("100,000 connections in a 1 GB heap", hundredThousand, java);
        System.out.printf(Locale.ROOT, "100,000 take %.1f times as long as 10,000%n", hundredThousand / tenThousand);
    }

    private static void row(String what, double seconds, double java) {
        System.out.printf(Locale.ROOT, "%-45s %7.3f s %7.1f x%n", what, seconds, seconds / java);
    }

    private static double toCsv(int runs, String javaOptions, String job, String code, String units, String... more)
            throws IOException, InterruptedException {
        Stream<String> check = Stream.of(
                "env",
                "JAVA_OPTS=" + javaOptions,
                "./prequal",
                "check",
                job,
                "--code",
                code,
                "--units",
                units,
                "--format",
                "csv");
        return seconds(runs, Stream.concat(check, Stream.of(more)).toArray(String[]::new));
    }

    /** The median of some runs. */
    private static double seconds(int runs, String... command) throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            int status = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.INHERIT)
                    .start()
                    .waitFor();
            times[run] = (System.nanoTime() - start) / 1e9;
            if (status != 0 && status != 1) {
                throw new IllegalStateException(String.join(" ", command) + " ended with status " + status);
            }
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    /** Complete connections of every type of the code in turn, each with a span and loads of its own. */
    private static Path job(Path folder, String code, int size) throws IOException {
        List<Job> examples = Edition.find(code).orElseThrow().code().types().stream()
                .map(type -> Prequal.read(Path.of("examples", code, type.id() + ".yaml")))
                .toList();
        // A schedule has one system of units.
        List<JobConnection> types = examples.stream()
                .filter(example -> example.units() == examples.get(0).units())
                .map(example -> example.connections().get(0))
                .toList();
        Random random = new Random(size);
        Path file = folder.resolve(code + "-" + size + ".csv");
        List<String> headings = Stream.concat(
                        Stream.of("beam.span"), types.stream().flatMap(type -> type.cells().keySet().stream()))
                .distinct()
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", headings) + "\n");
            for (int index = 0; index < size; index++) {
                Map<String, Cell> cells = types.get(index % types.size())
                        .with(
                                Map.of(
                                        "id", "J" + index,
                                        "beam.span", Figures.plain(300 + 120 * random.nextDouble(), 6) + " in",
                                        "beam.gravityLoad", Figures.plain(0.5 + 2 * random.nextDouble(), 3) + " klf",
                                        "column.axialLoad", Figures.plain(100 + 500 * random.nextDouble(), 4) + " kip"),
                                UnitSystem.US)
                        .cells();
                out.write(headings.stream()
                        .map(path -> cells.containsKey(path)
                                ? '"' + cells.get(path).text().replace("\"", "\"\"") + '"'
                                : "")
                        .collect(Collectors.joining(",", "", "\n")));
            }
        }
        return file;
    }

    /** The code's own rules as one amendment, which replaces each of them by a copy that Drools compiles at start-up. */
    private static Path allRules(Path folder) throws IOException {
        StringBuilder drl = new StringBuilder();
        for (String name : Edition.find(CODE).orElseThrow().packages()) {
            try (Stream<Path> files = Files.list(Path.of("rules", name))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".drl"))
                        .sorted()
                        .toList()) {
                    drl.append(Files.readString(file).replaceAll("(?m)^(package|global) .*", ""));
                }
            }
        }
        return Files.writeString(folder.resolve("all.drl"), drl);
    }

    /** The time to compute every formula and statement of each connection again, with no rules and no report. */
    private static double evaluatorAlone(Path job) {
        Review review = Prequal.check(Prequal.read(job), CODE);
        long nanos = 0;
        for (JobConnection written : review.job().connections()) {
            ConnectionReview connection = review.check(written);
            List<Formula> formulas = Stream.concat(
                            connection.computed().values().stream()
                                    .map(Fact::origin)
                                    .filter(Origin.Derived.class::isInstance)
                                    .map(origin -> ((Origin.Derived) origin).formula()),
                            connection.findings().stream()
                                    .flatMap(finding -> finding.criteria().stream())
                                    .map(Criterion::formula))
                    .map(Formula::of)
                    .toList();
            long start = System.nanoTime();
            for (Formula formula : formulas) {
                boolean statement = formula.expression().logical()
                        || (formula.expression() instanceof Expression.Name name
                                && !(connection.get(name.symbol()) instanceof Quantity));
                Objects.requireNonNull(statement ? formula.truth(connection) : formula.value(connection));
            }
            nanos += System.nanoTime() - start;
        }
        return nanos / 1e9;
    }
}
