package prequal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prequal.report.letter.LetterFormat;
import prequal.result.Review;
import prequal.review.letter.Letter;

@Command(description = "Write numbered plan-check comments.", sortOptions = false)
final class LetterCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", description = "The job or schedule.")
    Path job = Path.of("");

    @Option(
            names = "--since",
            paramLabel = "OLD_JOB",
            description =
                    "The earlier submittal, whose comments keep their numbers. Repeat it for several, the oldest first.")
    List<Path> since = new ArrayList<>();

    @Mixin
    CodeOptions rules = new CodeOptions();

    @Mixin
    JobOptions reading = new JobOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "markdown, html or pdf.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file; its extension picks the format.")
    @Nullable
    Path output;

    LetterCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        LetterFormat form = form();
        Watched review = new Watched(rules.review(reading.read(job, terminal), terminal), terminal);
        List<Review> earlier = since.stream()
                .map(file -> rules.review(reading.read(file, terminal), terminal))
                .toList();
        Letter letter = Letter.of(earlier, review);
        List<Path> inputs = reading.inputs(Stream.of(List.of(job), since, rules.amendments.files)
                .flatMap(List::stream)
                .toList());
        Output.write(output, inputs, terminal, stream -> form.write(letter, stream));
        return ExitStatus.of(review.worst());
    }

    private LetterFormat form() {
        LetterFormat given = format == null
                ? null
                : Formats.named(format, LetterFormat.class)
                        .orElseThrow(
                                () -> new UsageException("`" + format + "` is not a format of a letter. Give --format: "
                                        + Formats.names(LetterFormat.class) + "."));
        LetterFormat form = Formats.choose(given, output, LetterFormat.MARKDOWN);
        if (form == LetterFormat.PDF) {
            terminal.requireFileForPdf(output);
        }
        return form;
    }
}
