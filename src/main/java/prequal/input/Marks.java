package prequal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each connection of a job an id that no other has, so that results never overwrite each other. */
final class Marks {
    private final Map<String, Location> taken = new HashMap<>();

    /** Spells each {@code opposite} as the one id that differs from it in letter case alone. */
    static void matchOpposites(List<ConnectionDraft> connections) {
        Map<String, String> ids = new HashMap<>();
        for (ConnectionDraft connection : connections) {
            String id = connection.text("id");
            if (id != null) {
                ids.merge(id.toLowerCase(Locale.ROOT), id, (one, other) -> "");
            }
        }
        for (ConnectionDraft connection : connections) {
            String opposite = connection.text("opposite");
            String id = opposite == null ? "" : ids.getOrDefault(opposite.toLowerCase(Locale.ROOT), "");
            if (!id.isEmpty()) {
                connection.replace("opposite", id);
            }
        }
    }

    String next(@Nullable Cell written, Location connection, List<Problem> errors) {
        int number = taken.size() + 1;
        String id = written == null ? "#" + number : written.text();
        if (written == null) {
            errors.add(new Problem(connection, "id", "Every connection needs an id."));
        } else if (Words.none(id) || id.equalsIgnoreCase("same")) {
            errors.add(new Problem(
                    written.location(),
                    "id",
                    "`" + id + "` has a meaning of its own in `opposite`. Choose another id."));
        }
        Location at = written == null ? connection : written.location();
        Location first = taken.get(id);
        if (first != null) {
            errors.add(new Problem(at, "id", "`" + id + "` is already the id of the connection at " + first + "."));
        }
        while (taken.containsKey(id)) {
            id = id + " #" + number;
        }
        taken.put(id, at);
        return id;
    }
}
