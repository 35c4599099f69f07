package prequal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prequal.report.FixReport;
import prequal.result.Review;

@Command(description = "For each failure, find the smallest practical change that clears it.", sortOptions = false)
final class FixCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", description = "The job or schedule. It is not changed.")
    Path job = Path.of("");

    @Mixin
    CodeOptions rules = new CodeOptions();

    @Mixin
    JobOptions reading = new JobOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Mixin
    OnlyOption only = new OnlyOption();

    FixCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Review whole = rules.review(reading.read(job, terminal), terminal);
        Watched review = new Watched(only.of(whole), terminal);
        terminal.print(out -> {
            switch (format) {
                case TEXT -> FixReport.text(review, out, terminal.style());
                case JSON -> FixReport.json(review, out);
            }
        });
        return ExitStatus.of(review.worst());
    }
}
