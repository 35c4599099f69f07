package prequal.input;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prequal.facts.Detail;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Dimension;
import prequal.units.UnitSystem;

/** Turns a schedule's cells into the values that a job would write. */
final class ScheduleCells {
    private static final Pattern ERROR = Pattern.compile("#(?:N/A|NAME\\?|[A-Z/0]+!|#+)");
    private static final Pattern DASH = Pattern.compile("[-‐‑‒–—−?]+|n/?a|n\\.a\\.|tbd", Pattern.CASE_INSENSITIVE);
    private static final Pattern ABSENT = Pattern.compile("none|not req(?:uired|['’]?d\\.?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PLATE = Pattern.compile(
            "(?:\\((\\d)\\) ?)?(?:PL\\.? ?)?([\\d.¼-¾⅐-⅞][^x×]*?)(?: ?[x×] ?([^x×]+))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNT_OR_THICKNESS = Pattern.compile("[12] ?[xX×]");
    private static final Pattern BOLT =
            Pattern.compile("(.+) ((?:A|F)\\d{3,4}(?: ?-? ?[NX])?|8[.,]8|10[.,]9)", Pattern.CASE_INSENSITIVE);

    private static final Pattern CALLOUT_UNIT = Pattern.compile("([mc]m)|[\"'”″’′]|in|ft", Pattern.CASE_INSENSITIVE);

    /** What no part is without. A slab with no first stud is still a slab. */
    private static final Set<String> ESSENTIALS = Set.of("thickness", "width", "count", "steel", "material");

    /** The day numbers of the years 2010 to 2049, which is what a date becomes when its format is cleared. */
    private static final int FIRST_DAY = 40_179;

    private static final int LAST_DAY = 54_788;
    private static final int LONGEST = 200;

    private final JobDraft job;
    private final DecimalMarks decimals;
    private final Set<String> dashed = new HashSet<>();

    ScheduleCells(JobDraft job, boolean semicolons) {
        this.job = job;
        this.decimals = new DecimalMarks(semicolons);
    }

    void read(Column column, Sheet.Row row, int index, ConnectionDraft draft) {
        String text = row.cell(index);
        Field field = column.field();
        Place place = new Place(column, index, row.numbers().get(index), draft);
        String fault = fault(text);
        if (fault != null) {
            place.reject(fault);
        } else if (text.length() < 5
                && !Character.isDigit(text.charAt(0))
                && DASH.matcher(text).matches()) {
            dash(place, text);
        } else if (field == null) {
            number(place, null, text, column.unit());
        } else if (absent(field, text)) {
            put(place, absentPart(field).path(), Detail.NONE);
        } else if (field.numeric()) {
            number(place, field, text, column.unit());
        } else if (field.kind() == Field.Kind.GROUP) {
            group(place, field, text);
        } else {
            // The bolt grade 10.9 gets a decimal comma like any number.
            put(place, field.path(), field.kind() == Field.Kind.CHOICE ? text.replace(',', '.') : text);
        }
    }

    /** Why a cell has no value to read, or null if it may have one. */
    static @Nullable String fault(String text) {
        return switch (text) {
            case Sheet.NO_RESULT ->
                "The formula has no saved result. Open the workbook in a spreadsheet program, recalculate it and save it.";
            case Sheet.RESHAPED ->
                "The cell's number format shows other figures than the cell holds. Type the value as it is meant, in a plain format.";
            default ->
                text.startsWith("#") && ERROR.matcher(text).matches()
                        ? "The cell holds the spreadsheet error " + text + "."
                        : null;
        };
    }

    void finish() {
        decimals.settle();
    }

    private record Place(Column column, int index, boolean number, ConnectionDraft draft) {
        void reject(String message) {
            draft.reject(draft.location(index), column.path(), message);
        }
    }

    /** A dash may mean that there is none or that it is not known, so it never passes for either `none` or the default. */
    private void dash(Place place, String text) {
        Column column = place.column();
        Field field = column.field();
        place.draft().leaveUnshown(column.path());
        if (field != null && absentPart(field).mayBeNone() && dashed.add(column.path())) {
            job.warn(new Problem(
                    place.draft().location(place.index()),
                    column.path(),
                    "`" + text + "` is read as not shown, here and below. Write `none` where the detail has none."));
        }
    }

    private static boolean absent(Field field, String text) {
        if (field.kind() == Field.Kind.GROUP
                && (text.equalsIgnoreCase("no") || text.equalsIgnoreCase("n") || text.equalsIgnoreCase("false"))) {
            return true;
        }
        return (text.charAt(0) == 'n' || text.charAt(0) == 'N')
                && !field.path().equals("id")
                && ABSENT.matcher(text).matches();
    }

    /** What `none` in this field's column is said of: a plate with no thickness is no plate. */
    private static Field absentPart(Field field) {
        Field parent = field.parent();
        return parent != null && parent.mayBeNone() && ESSENTIALS.contains(field.key()) ? parent : field;
    }

    /** A part in one cell, as drawings call it out: {@code PL 3/4 x 6}, {@code (2) 1/2}, {@code 1 1/4 A490-N}. */
    private void group(Place place, Field group, String text) {
        Matcher plate = PLATE.matcher(text.length() > LONGEST ? "" : text);
        Matcher bolt = BOLT.matcher(text.length() > LONGEST ? "" : text);
        if (plate.matches()
                && has(group, "thickness")
                && (plate.group(1) == null || has(group, "count"))
                && (plate.group(3) == null || has(group, "width"))) {
            if (plate.group(1) != null) {
                put(place, group.path() + ".count", plate.group(1));
            }
            String unit = calloutUnit(text, place.column());
            size(place, group, "thickness", plate.group(2), unit);
            if (plate.group(3) != null) {
                size(place, group, "width", plate.group(3), unit);
                if (has(group, "count") && COUNT_OR_THICKNESS.matcher(text).lookingAt()) {
                    place.reject(
                            "`" + text
                                    + "` may be a count by a thickness, or a thickness by a width. Write (2) PL 1/2, or PL 1 x 12.");
                } else if (roughly(plate.group(2), unit) > roughly(plate.group(3), unit)) {
                    place.reject("A plate is written as its thickness by its width, as in PL 3/4 x 6.");
                }
            }
        } else if (bolt.matches() && has(group, "diameter")) {
            size(place, group, "diameter", bolt.group(1), place.column().unit());
            put(place, group.path() + ".grade", bolt.group(2).replace(',', '.'));
        } else {
            put(place, group.path(), text.equalsIgnoreCase("y") ? Detail.PRESENT : text);
        }
    }

    /** The unit of a plate's bare sizes: {@code 20 x 150 mm} is all in millimetres, {@code 1/2 x 1'-0"} in inches. */
    private static String calloutUnit(String text, Column column) {
        Matcher unit = CALLOUT_UNIT.matcher(text);
        return unit.find() ? Objects.requireNonNullElse(unit.group(1), "in") : column.unit();
    }

    /** A size to compare with another of its cell, or NaN if it is none; the field's own reading reports that. */
    private static double roughly(String size, String unit) {
        try {
            return Measurements.parse(
                            Measurements.inUnit(size.replace(',', '.'), unit), Dimension.LENGTH, UnitSystem.US)
                    .amount()
                    .value();
        } catch (ValueException e) {
            return Double.NaN;
        }
    }

    private static boolean has(Field group, String key) {
        return Fields.find(group.path() + "." + key).isPresent();
    }

    private void size(Place place, Field group, String key, String text, String unit) {
        number(place, Fields.get(group.path() + "." + key), text, unit);
    }

    /** @param field null for a claimed figure */
    private void number(Place place, @Nullable Field field, String written, String unit) {
        String path = field == null ? place.column().path() : field.path();
        String text =
                path.endsWith(".diameter") && !unit.isEmpty() ? FieldReader.withoutDiameterSign(written) : written;
        Dimension dimension = field == null ? Dimension.NONE : field.dimension();
        if (dimension.equals(Dimension.LENGTH) && dayNumber(text)) {
            place.reject("`" + text + "` looks like the day number of a date." + Measurements.DATE_ADVICE);
        }
        if (unit.equals(Column.EITHER) && Measurements.bare(text)) {
            place.reject("Under this heading `" + text + "` may be feet or inches. Write the unit.");
            return;
        }
        String value = Measurements.inUnit(text, unit);
        if (put(place, path, place.number() ? value : decimals.withPoint(value)) && !place.number()) {
            decimals.watch(place.draft(), path, value, dimension);
        }
    }

    private static boolean dayNumber(String text) {
        if (text.length() != 5 || !text.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            return false;
        }
        int day = Integer.parseInt(text);
        return day >= FIRST_DAY && day <= LAST_DAY;
    }

    /** Returns whether this is the first column to give the field. */
    private boolean put(Place place, String path, String text) {
        ConnectionDraft draft = place.draft();
        String earlier = draft.text(path);
        if (earlier == null) {
            draft.add(job.shared(path), job.shared(text), place.index());
        } else if (path.equals("location")) {
            draft.replace(path, earlier.equals(text) ? text : earlier + ", " + text);
        } else if (!earlier.equalsIgnoreCase(text)) {
            place.reject("`" + text + "` differs from `" + earlier + "` in cell "
                    + draft.location(path).orElseThrow().cell() + ", whose column is the same field.");
        }
        return earlier == null;
    }
}
