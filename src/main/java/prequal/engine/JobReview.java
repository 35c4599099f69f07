package prequal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prequal.catalog.Spelling;
import prequal.evaluator.OppositeBeam;
import prequal.evaluator.Scope;
import prequal.facts.Code;
import prequal.facts.ConnectionType;
import prequal.facts.Detail;
import prequal.facts.Fact;
import prequal.facts.Quantity;
import prequal.input.ConnectionFacts;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.JobException;
import prequal.input.Location;
import prequal.input.Problem;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;

/** Checks the connections of a job under one code, each with the beam opposite it. */
public final class JobReview implements Review {
    /** What two connections on one column must agree on. */
    private static final List<String> COLUMN = List.of("dc", "bcf", "tcf", "tcw", "Fyc");

    /** What they should agree on, though each can be checked with its own. */
    private static final List<String> JOINT = List.of(
            "frame",
            "column.axialLoad",
            "column.storyAbove",
            "column.storyBelow",
            "continuityPlates",
            "doublers",
            "doublers.thickness",
            "doublers.count");

    private final Job job;
    private final RuleBook book;
    private final Map<String, JobConnection> byId;
    private final List<JobConnection> selected;

    public JobReview(Job job, RuleBook book) {
        this(
                job,
                book,
                job.connections().stream()
                        .collect(Collectors.toMap(JobConnection::id, Function.identity(), (first, second) -> first)),
                job.connections());
    }

    private JobReview(Job job, RuleBook book, Map<String, JobConnection> byId, List<JobConnection> selected) {
        this.job = job;
        this.book = book;
        this.byId = byId;
        this.selected = selected;
    }

    @Override
    public Job job() {
        return job;
    }

    @Override
    public Code code() {
        return book.edition().code();
    }

    @Override
    public List<String> amendments() {
        return book.amendments();
    }

    @Override
    public int size() {
        return selected.size();
    }

    @Override
    public Review only(Collection<String> ids) {
        for (String id : ids) {
            if (!byId.containsKey(id)) {
                throw new JobException(new Location(job.file(), 0), "", noSuchConnection(id));
            }
        }
        return new JobReview(
                job,
                book,
                byId,
                selected.stream()
                        .filter(connection -> ids.contains(connection.id()))
                        .toList());
    }

    @Override
    public Review with(List<JobConnection> connections) {
        return new JobReview(job.with(connections), book);
    }

    @Override
    public void forEach(Consumer<ConnectionReview> action) {
        InOrder.map(selected, this::check, action);
    }

    @Override
    public ConnectionReview check(JobConnection connection) {
        ConnectionFacts input = ConnectionFacts.of(connection);
        List<Problem> errors = new ArrayList<>(input.errors());
        List<Problem> warnings = new ArrayList<>();
        if (input.cells().containsKey("beam.gravityLoad") && input.cells().containsKey("beam.gravityShear")) {
            warnings.add(input.problem(
                    "beam.gravityShear", "This is used in place of beam.gravityLoad, and not added to it."));
        }
        OppositeBeam opposite = input.oppositeId()
                .map(id -> another(input, id, errors, warnings))
                .orElseGet(() -> ownOpposite(input));
        return run(input, opposite, errors, warnings);
    }

    private ConnectionReview run(
            ConnectionFacts input, OppositeBeam opposite, List<Problem> errors, List<Problem> warnings) {
        ConnectionType type = input.type();
        if (type == null || !errors.isEmpty()) {
            return new ConnectionReview(input, List.of(), Map.of(), List.copyOf(errors), List.copyOf(warnings));
        }
        try {
            return new Session(book.set(type), input, opposite).run(type, job.units(), List.copyOf(warnings));
        } catch (RuleException e) {
            throw book.blame(e);
        }
    }

    private static OppositeBeam ownOpposite(ConnectionFacts input) {
        Detail opposite = (Detail) Objects.requireNonNull(input.inputs().get("opposite"));
        if (!opposite.needs().isEmpty()) {
            return OppositeBeam.unknown();
        }
        return opposite.value().equals(Detail.NONE) ? OppositeBeam.none() : OppositeBeam.same();
    }

    private OppositeBeam another(ConnectionFacts input, String id, List<Problem> errors, List<Problem> warnings) {
        JobConnection written = byId.get(id);
        if (written == null) {
            errors.add(input.problem("opposite", noSuchConnection(id) + " Expected none, same, or an id."));
            return OppositeBeam.unknown();
        }
        if (id.equals(input.written().id())) {
            return OppositeBeam.same();
        }
        ConnectionFacts theirs = ConnectionFacts.of(written);
        // A beam's own moments do not depend on what is opposite it, so this never recurses.
        ConnectionReview other = run(theirs, OppositeBeam.unknown(), theirs.errors(), List.of());
        if (other.verdict() == Verdict.INVALID) {
            warnings.add(input.problem("opposite", id + " has errors, so the checks that need its beam are missing."));
            return OppositeBeam.unknown();
        }
        if (COLUMN.stream().anyMatch(symbol -> differ(input.inputs().get(symbol), other.find(symbol)))) {
            errors.add(
                    input.problem("opposite", id + " is on the same column, but gives it another section or steel."));
        }
        if (theirs.inputs().get("opposite") instanceof Detail back
                && back.value().equals(Detail.NONE)) {
            warnings.add(input.problem("opposite", id + " says that no beam is opposite it, and is checked so."));
        }
        for (String field : JOINT) {
            String symbol = Fields.get(field).symbol();
            if (differ(input.inputs().get(symbol), other.find(symbol))) {
                warnings.add(input.problem(
                        field, id + " is at the same joint, but gives another value. Each is checked with its own."));
            }
        }
        if (other.type().filter(code().types()::contains).isEmpty()) {
            warnings.add(input.problem(
                    "opposite",
                    "The code does not cover the type of " + id + ", so the checks that need its beam are missing."));
        }
        return OppositeBeam.of(id, new Facing(input, other));
    }

    /**
     * The facts of the opposite connection. Some, such as the resistance of the column web that the two share, depend
     * on this beam in turn; the first of those that is asked for has that connection checked again, facing this one.
     */
    private final class Facing implements Scope {
        private final ConnectionFacts own;
        private final ConnectionReview alone;
        private @Nullable ConnectionReview facing;

        Facing(ConnectionFacts own, ConnectionReview alone) {
            this.own = own;
            this.alone = alone;
        }

        @Override
        public @Nullable Fact find(String symbol) {
            Fact fact = alone.find(symbol);
            if (fact == null || !fact.needs().contains("opposite")) {
                return fact;
            }
            if (facing == null) {
                ConnectionReview ours = run(own, OppositeBeam.unknown(), List.of(), List.of());
                facing = run(alone.input(), OppositeBeam.of(ours.id(), ours), List.of(), List.of());
            }
            return facing.find(symbol);
        }
    }

    private static boolean differ(@Nullable Fact one, @Nullable Fact other) {
        if (one == null
                || other == null
                || !one.needs().isEmpty()
                || !other.needs().isEmpty()) {
            return false;
        } else if (one instanceof Quantity a && other instanceof Quantity b) {
            return a.state() != b.state() || Math.abs(a.value() - b.value()) > 0.005 * a.value();
        }
        return one instanceof Detail a
                && other instanceof Detail b
                && !a.value().equals(b.value());
    }

    private String noSuchConnection(String id) {
        return "No connection has the id `" + id + "`."
                + (byId.size() > 1000 ? "" : Spelling.suggestion(id, new TreeSet<>(byId.keySet())));
    }
}
