package prequal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.units.UnitSystem;

/** What a file of any format says, gathered while it is read. */
final class JobDraft {
    /** What a job says of itself, apart from its connections. */
    static final List<String> SETTINGS = List.of("format", "project", "code", "units");

    private static final int POOL = 200_000;
    private static final int WARNINGS = 200;
    private static final int SHOWN_FAULTS = 10;

    private record Setting(String text, Location location) {}

    private final String file;
    private final Map<String, Setting> settings = new HashMap<>();
    private final List<ConnectionDraft> defaults = new ArrayList<>();
    private final List<ConnectionDraft> connections = new ArrayList<>();
    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<UnitSystem, Problem> warningsIn = new EnumMap<>(UnitSystem.class);
    private final Map<String, String> pool = new HashMap<>();
    private boolean unusable;
    private int faults;

    JobDraft(String file) {
        this.file = file;
    }

    String file() {
        return file;
    }

    /** One copy of a text for all the connections that repeat it. */
    String shared(String text) {
        String known = pool.size() < POOL ? pool.putIfAbsent(text, text) : pool.get(text);
        return known == null ? text : known;
    }

    /** Takes one of the {@link #SETTINGS}. A schedule may state it many times, but not in two ways. */
    void set(String key, String text, Location location) {
        if (key.equals("format")) {
            requireReadableFormat(text, location);
        }
        if (key.equals("units") && UnitSystem.find(text).isEmpty()) {
            throw new JobException(location, key, "`" + text + "` is not us or si.");
        }
        Setting first = settings.putIfAbsent(key, new Setting(text, location));
        if (first != null && !first.text().equalsIgnoreCase(text) && !key.equals("project")) {
            throw new JobException(
                    location,
                    key,
                    "`" + text + "` differs from `" + first.text() + "` at " + first.location()
                            + ". A job has only one.");
        }
    }

    static void requireReadableFormat(String format, Location location) {
        if (!format.matches("0*" + Job.FORMAT + "(\\.0*)?")) {
            String cause = format.matches("[1-9]\\d*(\\.\\d+)?")
                    ? "This job is of format " + format + ", which is newer than this program."
                    : "`" + format + "` is not a format.";
            throw new JobException(location, "format", cause + " It reads format " + Job.FORMAT + ".");
        }
    }

    void addDefaults(ConnectionDraft values) {
        defaults.add(values);
    }

    void add(ConnectionDraft connection) {
        if (connections.size() == Limits.CONNECTIONS) {
            throw Limits.beyond(
                    connection.location(), "The job has too many connections", Limits.CONNECTIONS, "connections");
        }
        connections.add(connection);
        faults += connection.errors().size();
        if (faults > Limits.FAULTS) {
            List<Problem> first = new ArrayList<>(connections.stream()
                    .flatMap(each -> each.errors().stream())
                    .limit(SHOWN_FAULTS)
                    .toList());
            first.addAll(Limits.beyond(
                            connection.location(), "The job has too many errors to read on", Limits.FAULTS, "errors")
                    .problems());
            throw new JobException(first);
        }
    }

    boolean hasConnections() {
        return !connections.isEmpty();
    }

    /** A fault that leaves the connections usable. */
    void error(Problem problem) {
        errors.add(problem);
    }

    /** A fault that could change any number, so that nothing is checked beside it. */
    void refuse(Problem problem) {
        errors.add(problem);
        unusable = true;
    }

    void warn(Problem problem) {
        warn(() -> problem);
    }

    /** For a warning that is slow to word, and may never be listed. */
    void warn(Supplier<Problem> problem) {
        if (warnings.size() < WARNINGS) {
            warnings.add(problem.get());
        } else if (warnings.size() == WARNINGS) {
            warnings.add(new Problem(
                    problem.get().location(),
                    "",
                    "More warnings follow from here on; only the first " + WARNINGS + " are listed."));
        }
    }

    /** For a warning that holds only if the job's bare numbers turn out to be in these units. */
    void warnIfIn(UnitSystem units, Problem problem) {
        warningsIn.putIfAbsent(units, problem);
    }

    Job toJob(
            String checksum, Job.@Nullable Notes notesFile, @Nullable JobDraft notes, @Nullable UnitSystem requested) {
        JobDraft general = notes != null ? notes : new JobDraft(file);
        errors.addAll(general.errors);
        warnings.addAll(general.warnings);
        if (general.hasConnections()) {
            warnings.add(new Problem(
                    general.connections.get(0).location(),
                    JobDocument.CONNECTIONS,
                    "This file is given as general notes, so its connections are not checked."));
        }
        List<Problem> shared = Stream.concat(defaults.stream(), general.defaults.stream())
                .flatMap(values -> values.errors().stream())
                .toList();
        if (unusable || general.unusable) {
            errors.addAll(shared);
            connections.forEach(connection -> errors.addAll(connection.errors()));
            throw new JobException(errors.stream().distinct().toList());
        }
        UnitSystem units = units().or(general::units).orElse(requested);
        if (units == null) {
            units = UnitSystem.US;
            warnings.add(
                    new Problem(new Location(file, 0), "units", "Not stated, so bare numbers are read in US units."));
        }
        Optional.ofNullable(warningsIn.get(units)).ifPresent(warnings::add);
        List<String> unshown =
                defaults.stream().flatMap(values -> values.unshown().stream()).toList();
        Map<String, Cell> merged = Defaults.under(
                defaults(units),
                Defaults.without(general.defaults(general.units().orElse(units)), unshown));
        general.settings.forEach(settings::putIfAbsent);
        Setting project = settings.get("project");
        Setting code = settings.get("code");
        return new Job(
                file,
                project == null ? "" : project.text(),
                code == null ? null : new Cell(code.text(), code.location(), units),
                requested != null ? requested : units,
                checksum,
                notesFile,
                connections(units, Collections.unmodifiableMap(merged), shared),
                List.copyOf(errors),
                List.copyOf(warnings));
    }

    private Optional<UnitSystem> units() {
        return Optional.ofNullable(settings.get("units")).flatMap(units -> UnitSystem.find(units.text()));
    }

    private Map<String, Cell> defaults(UnitSystem units) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        defaults.forEach(values -> cells.putAll(values.cells(units)));
        return cells;
    }

    private List<JobConnection> connections(UnitSystem units, Map<String, Cell> general, List<Problem> shared) {
        Marks.matchOpposites(connections);
        Marks marks = new Marks();
        Map<List<String>, Map<String, Cell>> generalWithout = new HashMap<>(Map.of(List.of(), general));
        List<JobConnection> written = new ArrayList<>();
        for (ConnectionDraft draft : connections) {
            Map<String, Cell> own = draft.cells(units);
            String id = marks.next(own.get("id"), draft.location(), draft.errors());
            List<Problem> problems = draft.errors().isEmpty()
                    ? shared
                    : Stream.concat(shared.stream(), draft.errors().stream()).toList();
            written.add(new JobConnection(
                    id,
                    draft.location(),
                    own,
                    generalWithout.computeIfAbsent(draft.unshown(), paths -> Defaults.without(general, paths)),
                    problems));
        }
        return List.copyOf(written);
    }
}
