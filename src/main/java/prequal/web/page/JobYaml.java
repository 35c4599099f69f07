package prequal.web.page;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prequal.input.Job;
import prequal.input.JobConnection;
import prequal.input.fields.Fields;

/** Writes a draft as a job file, with its fields nested and in the order of the field table. */
public final class JobYaml {
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .build();
    private static final Map<String, Integer> ORDER = IntStream.range(
                    0, Fields.all().size())
            .boxed()
            .collect(Collectors.toMap(index -> Fields.all().get(index).path(), Function.identity()));

    private JobYaml() {}

    /** The file to save. What is unread is listed under a key that no job has, so it stays an error. */
    public static String of(Draft draft) {
        return write(draft, true);
    }

    static String valuesOf(Draft draft) {
        return write(draft, false);
    }

    private static String write(Draft draft, boolean withUnread) {
        ObjectNode root = YAML.createObjectNode().put("format", Job.FORMAT);
        put(root, "project", draft.project());
        put(root, "code", draft.code());
        put(root, "units", draft.units());
        if (!draft.defaults().isEmpty()) {
            nest(draft.defaults(), root.putObject("defaults"));
        }
        for (Draft.Entry entry : draft.connections()) {
            ObjectNode connection = root.withArrayProperty("connections").addObject();
            nest(entry.values(), connection);
            if (withUnread) {
                list(entry.unread(), connection);
            }
        }
        if (withUnread) {
            list(draft.unread(), root);
        }
        try {
            return YAML.writeValueAsString(root);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void list(List<Draft.Unread> errors, ObjectNode into) {
        errors.forEach(error ->
                into.withArrayProperty("unread").add(error.place() + ": " + error.field() + ": " + error.message()));
    }

    /** A field with a value of its own cannot hold others too, so those stand beside it under dotted keys. */
    private static void nest(Map<String, String> values, ObjectNode into) {
        List<String> paths = new ArrayList<>(values.keySet());
        paths.sort(Comparator.comparingInt(path -> ORDER.getOrDefault(path, ORDER.size())));
        for (String path : paths) {
            ObjectNode group = into;
            int start = 0;
            for (int dot = path.indexOf('.');
                    dot >= 0 && holdsOthers(path.substring(0, dot), values);
                    dot = path.indexOf('.', start)) {
                group = group.withObjectProperty(path.substring(start, dot));
                start = dot + 1;
            }
            put(group, path.substring(start), values.getOrDefault(path, ""));
        }
    }

    private static boolean holdsOthers(String path, Map<String, String> values) {
        return !values.containsKey(path) && (ORDER.containsKey(path) || JobConnection.CLAIMED.equals(path + "."));
    }

    private static void put(ObjectNode node, String key, String text) {
        if (text.equals("true") || text.equals("false")) {
            node.put(key, Boolean.parseBoolean(text));
        } else if (!text.isEmpty()) {
            node.put(key, text);
        }
    }
}
