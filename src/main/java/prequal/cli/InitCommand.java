package prequal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prequal.catalog.Example;
import prequal.engine.Edition;
import prequal.facts.Code;
import prequal.facts.ConnectionType;
import prequal.input.Job;
import prequal.input.JobReader;
import prequal.input.ReadOptions;
import prequal.input.fields.Fields;
import prequal.report.JobTemplate;
import prequal.report.ScheduleTemplate;

@Command(description = "Print a commented job, or a schedule, to start from.", sortOptions = false)
final class InitCommand implements Callable<Integer> {
    /** What a template is written as. */
    enum Template {
        YAML,
        CSV,
        XLSX
    }

    private final Terminal terminal;

    @Parameters(
            paramLabel = "TYPE",
            description = "The connection type: rbs, 4E, 4ES, 8ES, 6E, 6ES, haunched, wuf-w, bfp or welded.")
    String type = "";

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "The code; the first that covers the type unless given.")
    @Nullable
    String code;

    @Option(
            names = "--format",
            paramLabel = "yaml|csv|xlsx",
            description = "A job in YAML, or a schedule; else by the extension of -o.")
    @Nullable
    Template format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, which must not exist yet.")
    @Nullable
    Path output;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ConnectionType wanted = Fields.get("type")
                .choice(type)
                .flatMap(ConnectionType::find)
                .orElseThrow(() -> new UsageException("`" + type + "` is not one of "
                        + String.join(", ", Fields.get("type").choices()) + "."));
        Code chosen = (code == null ? Edition.all() : List.of(CodeOptions.named(code, terminal)))
                .stream()
                        .map(Edition::code)
                        .filter(candidate -> candidate.types().contains(wanted))
                        .findFirst()
                        .orElseThrow(() -> new UsageException(Objects.requireNonNullElse(code, "The program")
                                + " does not cover " + wanted.id() + "."));
        Example example = new Example(chosen.id(), wanted.id());
        Job job = JobReader.read(example.text().getBytes(StandardCharsets.UTF_8), example.fileName(), ReadOptions.NONE);
        Template template = Formats.choose(format, output, Template.YAML);
        if (output != null && Files.isRegularFile(output) && Files.size(output) > 0) {
            throw new UsageException(output + " exists already, and will not be overwritten.");
        }
        if (template == Template.XLSX && output == null && terminal.interactive()) {
            throw new UsageException("A workbook cannot be shown on a terminal. Name a file, as in -o schedule.xlsx.");
        }
        Output.write(output, List.of(), terminal, stream -> {
            switch (template) {
                case YAML -> Output.text(stream, out -> JobTemplate.write(job, chosen, wanted, out));
                case CSV -> new ScheduleTemplate(job, chosen, wanted).writeCsv(stream);
                case XLSX -> new ScheduleTemplate(job, chosen, wanted).writeXlsx(stream);
            }
        });
        return ExitStatus.PASS;
    }
}
