package prequal.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prequal.units.UnitSystem;

/** The rows of a sheet that are not in a table. They may give the job's project, code and units. */
final class Titles {
    private static final Pattern SETTING =
            Pattern.compile("#? ?(project|code|units) ?(?:[:=] ?(.*))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern LABELLED = Pattern.compile("([^:=]{3,}?) ?(?:[:=] ?(.*))?");
    private static final Pattern UNIT_SEPARATORS = Pattern.compile("(?:[ ,;&]|\\band\\b)++");

    /** Words for units in which a system's bare numbers are not. */
    private static final Map<UnitSystem, Pattern> FOREIGN = Map.of(
            UnitSystem.US, unitWords("mm|millimet(?:er|re)s|kN|MPa|metric|SI"),
            UnitSystem.SI, unitWords("inch(?:es)?|kips?|ksi|imperial|US (?:units|customary)"));

    private final JobDraft job;
    private final Sheet sheet;

    Titles(JobDraft job, Sheet sheet) {
        this.job = job;
        this.sheet = sheet;
    }

    /** Takes {@code Units: si}, whether it is in one cell or two. Returns whether the row has any such. */
    boolean settings(Sheet.Row row) {
        boolean found = false;
        for (int column = 0; column < row.cells().size(); column++) {
            Matcher setting = SETTING.matcher(row.cell(column));
            String value = setting.matches() ? value(setting, row, column) : "";
            if (!value.isEmpty()) {
                String key = setting.group(1).toLowerCase(Locale.ROOT);
                job.set(key, key.equals("units") ? system(value) : value, sheet.location(row.number(), column));
                found = true;
            }
        }
        return found;
    }

    /** Warns of what a reader of the schedule would apply to its connections, but the program does not. */
    void warnOfUnread(Sheet.Row row) {
        for (String text : row.texts()) {
            int column = row.cells().indexOf(text);
            Location location = sheet.location(row.number(), column);
            Matcher labelled = LABELLED.matcher(text);
            if (labelled.matches() && statesField(labelled.group(1), value(labelled, row, column))) {
                job.warn(new Problem(
                        location,
                        "",
                        "`" + text
                                + "` is not read here. Give it a column, or a row of its own in the general notes."));
            } else if (!SETTING.matcher(text).matches()) {
                FOREIGN.forEach((system, words) -> {
                    if (words.matcher(text).find()) {
                        job.warnIfIn(
                                system,
                                new Problem(
                                        location,
                                        "",
                                        "`" + text + "` is not read: bare numbers are in " + system.id()
                                                + " units, unless their heading has its own."));
                    }
                });
            }
        }
    }

    private static boolean statesField(String label, String value) {
        Column column = Column.of(label);
        return column.field() != null
                && !column.mark()
                && !column.path().equals("location")
                && !value.isEmpty()
                && !Column.of(value).known();
    }

    /** What follows a label: the rest of its cell, or else the next text in the row. */
    private static String value(Matcher label, Sheet.Row row, int column) {
        String within = Objects.requireNonNullElse(label.group(2), "");
        return !within.isEmpty()
                ? within
                : row.cells().subList(column, row.cells().size()).stream()
                        .filter(text -> !text.isEmpty() && !text.equals(label.group()))
                        .findFirst()
                        .filter(text -> !SETTING.matcher(text).matches())
                        .orElse("");
    }

    /** The id of the system that a title names, as in "metric" or "kips, inches"; else the text itself. */
    private static String system(String text) {
        List<String> words =
                UNIT_SEPARATORS.splitAsStream(text.toLowerCase(Locale.ROOT)).toList();
        for (UnitSystem system : UnitSystem.values()) {
            List<String> names =
                    system == UnitSystem.US ? List.of("us", "u.s.", "customary", "imperial") : List.of("si", "metric");
            if (!words.isEmpty()
                    && words.stream()
                            .allMatch(word -> names.contains(word)
                                    || Column.unit(word)
                                            .filter(unit -> unit.equals(system.unit(unit.dimension())))
                                            .isPresent())) {
                return system.id();
            }
        }
        return text;
    }

    /** These words, and the lengths that neither system uses, unless they follow a figure as in "30 ft bays". */
    private static Pattern unitWords(String words) {
        return Pattern.compile(
                "(?<!\\d[ -])\\b(?:" + words + "|cm|met(?:er|re)s|ft|feet)\\b", Pattern.CASE_INSENSITIVE);
    }
}
