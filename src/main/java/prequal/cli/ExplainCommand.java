package prequal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import prequal.catalog.Spelling;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.report.Explanation;
import prequal.report.SpecimenReport;
import prequal.result.ConnectionReview;
import prequal.result.Verdict;
import prequal.review.SpecimenSurvey;

@Command(description = "Show a clause, its comparison, and the working down to the inputs.", sortOptions = false)
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "JOB", description = "The job or schedule.")
    Path job = Path.of("");

    @Parameters(index = "1", paramLabel = "ID", description = "The connection's id.")
    String id = "";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "CHECK|SYMBOL",
            description = "A check such as rbs.face-moment, or a symbol such as Mf. Left out: every failure.")
    @Nullable
    String subject;

    @Mixin
    CodeOptions rules = new CodeOptions();

    @Mixin
    JobOptions reading = new JobOptions();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Watched review =
                new Watched(rules.review(reading.read(job, terminal), terminal).only(List.of(id)), terminal);
        ConnectionReview connection = review.connections().get(0);
        if (connection.verdict() != Verdict.INVALID) {
            terminal.print(out -> {
                review.amendments().forEach(out::println);
                explain(connection, new Explanation(connection, review.units(), out, terminal.style()), out);
                if (subject != null && SpecimenSurvey.concerns(connection, subject)) {
                    SpecimenReport.write(SpecimenSurvey.of(review, connection), out);
                }
            });
        }
        return ExitStatus.of(review.worst());
    }

    private void explain(ConnectionReview connection, Explanation explanation, PrintWriter out) {
        if (subject == null) {
            failures(connection, explanation, out);
        } else if (connection.finding(subject).isPresent()) {
            explanation.finding(connection.finding(subject).orElseThrow());
        } else if (connection.find(subject) != null) {
            explanation.working(List.of(subject));
        } else {
            List<String> known = Stream.concat(
                            connection.findings().stream()
                                    .map(finding -> finding.check().id()),
                            connection.computed().keySet().stream())
                    .toList();
            throw new UsageException(
                    id + " has no check or symbol `" + subject + "`." + Spelling.suggestion(subject, known));
        }
    }

    private void failures(ConnectionReview connection, Explanation explanation, PrintWriter out) {
        for (Finding failure : connection.findings(Status.FAIL)) {
            explanation.finding(failure);
            out.println();
        }
        String missing = connection.findings(Status.MISSING).stream()
                .map(finding -> finding.check().id())
                .collect(Collectors.joining(", "));
        if (connection.findings(Status.FAIL).isEmpty()) {
            out.println("No check of " + id + " fails. Name a check or a symbol to see its working.");
        }
        if (!missing.isEmpty()) {
            out.println("Inputs are missing for " + missing + ".");
        }
    }
}
