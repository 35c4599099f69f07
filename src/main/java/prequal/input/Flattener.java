package prequal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import prequal.catalog.Spelling;
import prequal.facts.Detail;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;

/** Turns the nested fields of a connection, or of the defaults, into values by path. */
final class Flattener {
    /** Finding the near name is slow, and a file with this many different slips is not helped by more. */
    private static final int SUGGESTIONS = 1000;

    private final JobDraft job;
    private final IntFunction<Location> lines;
    private final Map<String, String> unknown = new HashMap<>();

    Flattener(JobDraft job) {
        String file = job.file();
        this.job = job;
        this.lines = line -> new Location(file, line);
    }

    ConnectionDraft flatten(Node node) {
        ConnectionDraft draft = new ConnectionDraft(node.location(), lines);
        if (node instanceof Node.Mapping mapping) {
            mapping("", mapping, draft);
        } else if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
            draft.reject(node.location(), "", "Expected fields and their values here.");
        }
        return draft;
    }

    /** The field's own path for one that names a section or a grade, as {@code beam.section.name} does. */
    static Optional<Field> field(String path) {
        int dot = path.lastIndexOf('.');
        return Fields.find(path)
                .or(() -> Fields.find(path.substring(0, Math.max(dot, 0)))
                        .filter(parent -> path.substring(dot + 1).equalsIgnoreCase(nameKey(parent))));
    }

    /** The key under which a section or a steel that is given by its properties has its name. */
    static @Nullable String nameKey(Field field) {
        return switch (field.kind()) {
            case SECTION -> "name";
            case STEEL -> "grade";
            default -> null;
        };
    }

    private void mapping(String prefix, Node.Mapping mapping, ConnectionDraft draft) {
        Map<String, Location> seen = new HashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            String path = prefix + Words.tidy(entry.key());
            boolean claim = path.regionMatches(true, 0, JobConnection.CLAIMED, 0, JobConnection.CLAIMED.length());
            Location first = seen.putIfAbsent(claim ? path : path.toLowerCase(Locale.ROOT), entry.location());
            if (first != null) {
                draft.errors().add(repeated(entry.location(), path, first));
            } else if (claim) {
                value(job.shared(JobConnection.CLAIMED + path.substring(JobConnection.CLAIMED.length())), entry, draft);
            } else if (path.equalsIgnoreCase("claimed")) {
                claims(entry, draft);
            } else {
                field(path)
                        .ifPresentOrElse(
                                field -> entry(field, entry, draft),
                                () -> draft.reject(entry.location(), job.shared(path), unknown(prefix, entry)));
            }
        }
    }

    private void claims(Node.Entry entry, ConnectionDraft draft) {
        if (entry.value() instanceof Node.Mapping claims) {
            mapping(JobConnection.CLAIMED, claims, draft);
        } else if (!(entry.value() instanceof Node.Scalar scalar
                && (scalar.text().isEmpty() || Words.none(scalar.text())))) {
            draft.reject(
                    entry.location(),
                    "claimed",
                    "Expected the designer's figures by symbol, such as {Mpr: 374 kip-ft}.");
        }
    }

    private void entry(Field field, Node.Entry entry, ConnectionDraft draft) {
        if (entry.value() instanceof Node.Sequence list && field.path().equals(TestReader.TESTS)) {
            if (list.items().isEmpty()) {
                put(field.path(), Detail.NONE, entry.location(), draft);
            }
            mapping(field.path() + ".", TestReader.numbered(list, draft), draft);
        } else if (!(entry.value() instanceof Node.Mapping mapping)
                || Fields.within(field.path()).isEmpty()) {
            value(field.path(), entry, draft);
        } else if (mapping.entries().isEmpty() && field.kind() == Field.Kind.GROUP) {
            put(field.path(), Detail.PRESENT, entry.location(), draft);
        } else {
            mapping(field.path() + ".", mapping, draft);
        }
    }

    private void value(String path, Node.Entry entry, ConnectionDraft draft) {
        if (entry.value() instanceof Node.Scalar scalar) {
            put(path, Words.tidy(scalar.text()), entry.location(), draft);
        } else {
            draft.reject(entry.location(), path, "Expected a single value, not a list or a group of fields.");
        }
    }

    private void put(String path, String text, Location location, ConnectionDraft draft) {
        if (!text.isEmpty()) {
            draft.location(path)
                    .ifPresentOrElse(
                            first -> draft.errors().add(repeated(location, path, first)),
                            () -> draft.add(path, job.shared(text), location.line()));
        }
    }

    static Problem repeated(Location location, String path, Location first) {
        return new Problem(location, path, "This key is repeated; it is first given on line " + first.line() + ".");
    }

    private String unknown(String prefix, Node.Entry entry) {
        String key = entry.key();
        String message = "There is no such field.";
        if (entry.value() instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
                return message + " A comma within braces starts a new field: write the number before it without one.";
            }
            if (key.contains(":")) {
                return message + " Put a space after the colon.";
            }
        }
        if (unknown.size() < SUGGESTIONS) {
            unknown.computeIfAbsent(prefix + key, path -> message + suggestion(prefix, key));
        }
        return unknown.getOrDefault(prefix + key, message);
    }

    private static String suggestion(String prefix, String key) {
        List<String> siblings = new ArrayList<>();
        Optional<Field> parent = Fields.find(prefix.substring(0, Math.max(prefix.length() - 1, 0)));
        parent.map(Flattener::nameKey).ifPresent(siblings::add);
        Fields.within(parent.map(Field::path).orElse("")).forEach(field -> siblings.add(field.key()));
        if (parent.isEmpty()) {
            siblings.add("claimed");
        }
        List<String> elsewhere = Fields.all().stream()
                .filter(field -> field.key().equalsIgnoreCase(key))
                .map(Field::path)
                .toList();
        if (elsewhere.size() == 1 && key.length() > 3) {
            return " Did you mean " + elsewhere.get(0) + "?";
        }
        String near = Spelling.suggestion(key, siblings);
        return near.isEmpty() ? " The fields here are " + String.join(", ", siblings) + "." : near;
    }
}
