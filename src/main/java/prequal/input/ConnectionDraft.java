package prequal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prequal.units.UnitSystem;

/** The values of one connection, or of the defaults, as a file gives them and before their units are known. */
final class ConnectionDraft {
    private final Location location;
    private final IntFunction<Location> locate;
    private String[] paths = new String[8];
    private String[] texts = new String[8];
    private int[] places = new int[8];
    private int size;
    private final List<Problem> errors = new ArrayList<>();
    private final List<String> unshown = new ArrayList<>();

    /** @param locate turns a place, which is a line or a column, into a location */
    ConnectionDraft(Location location, IntFunction<Location> locate) {
        this.location = location;
        this.locate = locate;
    }

    Location location() {
        return location;
    }

    Location location(int place) {
        return locate.apply(place);
    }

    /** Where the value of this path stands, if it has one. */
    Optional<Location> location(String path) {
        int index = indexOf(path);
        return index < 0 ? Optional.empty() : Optional.of(location(places[index]));
    }

    @Nullable
    String text(String path) {
        int index = indexOf(path);
        return index < 0 ? null : texts[index];
    }

    /** The paths that have a value, or are marked as not shown. */
    List<String> paths() {
        return Stream.concat(Arrays.stream(paths, 0, size), unshown.stream()).toList();
    }

    /** Sets a value that the path does not have yet. */
    void add(String path, String text, int place) {
        if (size == Limits.FIELDS) {
            throw Limits.beyond(location(place), "The connection has too many values", Limits.FIELDS, "values");
        }
        if (size == paths.length) {
            resize(size * 3 / 2 + 1);
        }
        paths[size] = path;
        texts[size] = text;
        places[size++] = place;
    }

    void replace(String path, String text) {
        texts[indexOf(path)] = text;
    }

    /** Keeps a default from standing in for a field that is marked, but has no usable value. */
    void leaveUnshown(String path) {
        unshown.add(path);
    }

    List<String> unshown() {
        return unshown;
    }

    void reject(Location at, String path, String message) {
        errors.add(new Problem(at, path, message));
    }

    List<Problem> errors() {
        return errors;
    }

    Map<String, Cell> cells(UnitSystem units) {
        resize(size);
        return new PackedCells(paths, texts, places, locate, units);
    }

    private void resize(int capacity) {
        paths = Arrays.copyOf(paths, capacity);
        texts = Arrays.copyOf(texts, capacity);
        places = Arrays.copyOf(places, capacity);
    }

    private int indexOf(String path) {
        for (int i = 0; i < size; i++) {
            if (paths[i].equals(path)) {
                return i;
            }
        }
        return -1;
    }
}
