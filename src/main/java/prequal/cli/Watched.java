package prequal.cli;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import prequal.facts.Code;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.Problem;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;

/** A review that tells the user of errors, warnings and progress as a report draws on it, and keeps the worst verdict. */
final class Watched implements Review {
    /** Fewer connections than this are checked too quickly for a progress bar to be of use. */
    private static final int MANY = 200;

    private static final int BAR = 30;

    /** Whether the report itself lists the connections' errors as text on standard output, and when. */
    enum Shown {
        NOT,
        AS_IT_GOES,
        AT_THE_END
    }

    private final Review review;
    private final Terminal terminal;
    private final boolean progress;
    private final boolean errorsShown;
    private final Set<Problem> told = new HashSet<>();
    private Verdict worst;
    private int done;

    Watched(Review review, Terminal terminal) {
        this(review, terminal, Shown.NOT);
    }

    Watched(Review review, Terminal terminal, Shown shown) {
        this.review = review;
        this.terminal = terminal;
        this.progress =
                terminal.watched() && !(shown == Shown.AS_IT_GOES && terminal.interactive()) && review.size() >= MANY;
        this.errorsShown = shown != Shown.NOT && terminal.merged();
        this.worst = review.job().errors().isEmpty() ? Verdict.PASS : Verdict.INVALID;
    }

    Verdict worst() {
        return worst;
    }

    @Override
    public void forEach(Consumer<ConnectionReview> action) {
        done = 0;
        review.forEach(connection -> {
            worst = worst.worse(connection.verdict());
            connection.errors().stream()
                    .filter(error -> !errorsShown && told.add(error))
                    .forEach(terminal::error);
            connection.warnings().stream().filter(told::add).forEach(terminal::warn);
            action.accept(connection);
            advance();
        });
    }

    private void advance() {
        done++;
        if (progress && (done == size() || done % (size() / 100) == 0)) {
            int filled = BAR * done / size();
            String bar = "[" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] " + done + " of " + size();
            terminal.err().print(done == size() ? "\r" + " ".repeat(bar.length()) + "\r" : "\r" + bar + "\r");
            terminal.err().flush();
        }
    }

    @Override
    public Job job() {
        return review.job();
    }

    @Override
    public Code code() {
        return review.code();
    }

    @Override
    public ConnectionReview check(JobConnection connection) {
        return review.check(connection);
    }

    @Override
    public Review only(Collection<String> ids) {
        return review.only(ids);
    }

    @Override
    public Review with(List<JobConnection> connections) {
        return review.with(connections);
    }

    @Override
    public int size() {
        return review.size();
    }

    @Override
    public List<String> amendments() {
        return review.amendments();
    }
}
