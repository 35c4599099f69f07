package prequal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prequal.cli.Watched.Shown;
import prequal.input.JobException;
import prequal.report.CsvReport;
import prequal.report.JsonReport;
import prequal.report.Style;
import prequal.report.TextReport;
import prequal.report.html.Extent;
import prequal.report.html.HtmlReport;
import prequal.report.html.PdfReport;
import prequal.result.Review;
import prequal.result.Verdict;

@Command(description = "Check every connection of one or more jobs.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "JOB",
            description = "A job in YAML or JSON, or a schedule in CSV, TSV or XLSX.")
    List<Path> jobs = new ArrayList<>();

    @Mixin
    CodeOptions rules = new CodeOptions();

    @Mixin
    JobOptions reading = new JobOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, csv, html or pdf.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file; its extension picks the format.")
    @Nullable
    Path output;

    @Option(names = "--only", paramLabel = "ID", description = "Check only this connection. It may be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--all", description = "List every finding, passes too.")
    boolean all;

    @Option(
            names = "--detail",
            paramLabel = "full|brief|summary",
            description = "How much an HTML or PDF report holds; full unless given. brief has only what needs action.")
    @Nullable
    Extent detail;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Format form = Formats.choose(format, output, Format.TEXT);
        if (detail != null && form != Format.HTML && form != Format.PDF) {
            throw new UsageException("--detail is for HTML and PDF reports. Give -o report.pdf, or --format html.");
        }
        if (form == Format.PDF) {
            terminal.requireFileForPdf(output);
        }
        List<Review> read = new ArrayList<>();
        for (Path file : jobs) {
            try {
                read.add(rules.review(reading.read(file, terminal), terminal));
            } catch (JobException e) {
                e.problems().forEach(terminal::error);
            }
        }
        if (read.isEmpty()) {
            return ExitStatus.UNUSABLE;
        }
        List<Watched> reviews = chosen(read).stream()
                .map(review -> new Watched(
                        review, terminal, output == null && form == Format.TEXT ? Shown.AS_IT_GOES : Shown.NOT))
                .toList();

        Output.write(
                output,
                reading.inputs(Stream.concat(jobs.stream(), rules.amendments.files.stream())
                        .toList()),
                terminal,
                stream -> write(form, reviews, stream));
        Verdict start = read.size() < jobs.size() ? Verdict.INVALID : Verdict.PASS;
        return ExitStatus.of(reviews.stream().map(Watched::worst).reduce(start, Verdict::worse));
    }

    private void write(Format form, List<Watched> reviews, OutputStream out) throws IOException {
        Extent extent = Objects.requireNonNullElse(detail, Extent.FULL);
        switch (form) {
            case TEXT -> Output.text(out, text -> text(reviews, text));
            // Several jobs give one JSON document after another.
            case JSON -> Output.text(out, text -> reviews.forEach(review -> JsonReport.write(review, text)));
            case CSV -> Output.text(out, text -> CsvReport.write(reviews, text, all));
            case HTML -> Output.text(out, text -> HtmlReport.write(reviews, extent, text));
            case PDF -> PdfReport.write(reviews, extent, out);
        }
    }

    private void text(List<Watched> reviews, PrintWriter out) {
        TextReport report = new TextReport(out, output == null ? terminal.style() : Style.PLAIN, all, output != null);
        for (int i = 0; i < reviews.size(); i++) {
            out.print(i > 0 ? System.lineSeparator() : "");
            report.write(reviews.get(i));
        }
    }

    private List<Review> chosen(List<Review> reviews) {
        if (only.isEmpty()) {
            return reviews;
        }
        // An id need be in only one of the jobs; one that is in none is an error.
        reviews.get(0)
                .only(only.stream()
                        .filter(id -> reviews.stream().noneMatch(review -> has(review, id)))
                        .toList());
        return reviews.stream()
                .map(review ->
                        review.only(only.stream().filter(id -> has(review, id)).toList()))
                .filter(review -> review.size() > 0 || !review.job().errors().isEmpty())
                .toList();
    }

    private static boolean has(Review review, String id) {
        return review.job().connections().stream()
                .anyMatch(connection -> connection.id().equals(id));
    }
}
