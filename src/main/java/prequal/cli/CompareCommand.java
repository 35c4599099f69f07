package prequal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prequal.Prequal;
import prequal.cli.Watched.Shown;
import prequal.engine.Edition;
import prequal.engine.JobReview;
import prequal.input.Job;
import prequal.report.CompareReport;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.CodeComparison;

@Command(description = "Check the same details under several codes, side by side.", sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", description = "The job or schedule.")
    Path job = Path.of("");

    @Option(
            names = "--code",
            paramLabel = "CODE",
            split = ",",
            description =
                    "A code to compare; repeat it. Given once, it is compared with the job's own. Left out: every code.")
    List<String> codes = new ArrayList<>();

    @Mixin
    AmendmentOptions amendments = new AmendmentOptions();

    @Mixin
    JobOptions reading = new JobOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Mixin
    OnlyOption only = new OnlyOption();

    @Option(names = "--all", description = "List the checks on which the codes agree too.")
    boolean all;

    private Verdict worst = Verdict.PASS;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Job read = reading.read(job, terminal);
        List<Review> reviews = new ArrayList<>();
        editions(read).forEach(edition -> reviews.add(new JobReview(read, amendments.book(edition))));
        Watched first = new Watched(
                only.of(reviews.get(0)), terminal, format == TextOrJson.TEXT ? Shown.AT_THE_END : Shown.NOT);
        reviews.set(0, first);
        CodeComparison comparison = new CodeComparison(reviews);
        terminal.print(out -> worst = switch (format) {
            case TEXT -> CompareReport.text(comparison, out, terminal.style(), all);
            case JSON -> CompareReport.json(comparison, out);
        });
        return ExitStatus.of(worst.worse(first.worst()));
    }

    private Set<Edition> editions(Job read) {
        Set<Edition> editions = new LinkedHashSet<>(codes.isEmpty() ? Edition.all() : List.of());
        if (codes.size() == 1 && read.code() != null) {
            editions.add(Prequal.edition(read, null));
        }
        codes.forEach(code -> editions.add(CodeOptions.named(code, terminal)));
        if (editions.size() < 2) {
            throw new UsageException(
                    "Name two different codes, as in --code A --code B. The codes are " + Edition.names() + ".");
        }
        return editions;
    }
}
