package prequal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;

/** Merges general notes under a connection's own values. */
final class Defaults {
    private Defaults() {}

    static Map<String, Cell> under(Map<String, Cell> written, Map<String, Cell> defaults) {
        // A490-X is two values, and either may override, or be overridden, alone.
        Map<String, Cell> own = BoltReader.withThreads(new LinkedHashMap<>(written));
        if (defaults.isEmpty()) {
            return own;
        }
        Map<String, Cell> merged = new LinkedHashMap<>();
        BoltReader.withThreads(defaults).forEach((path, cell) -> {
            if (!overridden(path, cell, own)) {
                merged.put(path, cell);
            }
        });
        merged.putAll(own);
        return merged;
    }

    /** The values without these fields and all within them. */
    static Map<String, Cell> without(Map<String, Cell> cells, List<String> paths) {
        Map<String, Cell> rest = new LinkedHashMap<>(cells);
        paths.forEach(path -> rest.keySet().removeIf(key -> key.equals(path) || key.startsWith(path + ".")));
        return rest;
    }

    private static boolean overridden(String path, Cell cell, Map<String, Cell> own) {
        Field field = Fields.find(path).orElse(null);
        if (field == null) {
            return false;
        }
        if (field.alternative().filter(own::containsKey).isPresent()) {
            return true;
        }
        if (Words.none(cell.text())
                && field.kind() == Field.Kind.GROUP
                && own.keySet().stream().anyMatch(key -> key.startsWith(path + "."))) {
            return true;
        }
        for (Field whole = field; whole != null; whole = whole.parent()) {
            if (replaced(whole, own)) {
                return true;
            }
        }
        return false;
    }

    /** Another section or steel must not inherit the default one's properties, nor an absent part its sizes. */
    private static boolean replaced(Field whole, Map<String, Cell> own) {
        Cell cell = own.get(whole.path());
        return switch (whole.kind()) {
            case SECTION ->
                cell != null
                        || SectionReader.PLATES.stream().allMatch(key -> own.containsKey(whole.path() + "." + key));
            case STEEL -> cell != null || own.containsKey(whole.path() + ".fy");
            case TEXT -> whole.path().equals(TestReader.TESTS) && TestReader.listed(own);
            default -> cell != null && Words.none(cell.text());
        };
    }
}
