package prequal.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prequal.input.fields.Field;
import prequal.units.Dimension;
import prequal.units.Unit;

/**
 * What a schedule's heading says of the cells below it.
 *
 * @param path the field, the claimed figure or the job's setting; empty if the heading names none
 * @param field the field, if the path is one
 * @param unit the unit of its bare numbers as the heading spells it, or empty
 */
record Column(String heading, String path, @Nullable Field field, String unit) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("(.*?) ?[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?:, ?|[ _])([^ ,_]+)");
    private static final Pattern CLAIM = Pattern.compile("claimed[ ._:]+([^ ()\\[\\],]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern FEET_AND_INCHES = Pattern.compile("ft\\.?[ -]*in\\.?", Pattern.CASE_INSENSITIVE);
    private static final Memo<Column> READ = new Memo<>(Column::read);

    /** The unit of a heading such as {@code Span (ft-in)}, under which a bare number could be either. */
    static final String EITHER = "ft-in";

    /** A heading's words, and the unit in brackets after them; empty if there is none. */
    record Name(String words, String unit) {
        static Name of(String heading) {
            Matcher brackets = brackets(heading);
            return brackets != null && Column.unit(brackets.group(2)).isPresent()
                    ? new Name(brackets.group(1), brackets.group(2).strip())
                    : new Name(heading, "");
        }
    }

    static Column of(String heading) {
        return heading.length() > LONGEST || Sheet.figure(heading) ? unnamed(heading) : READ.get(heading);
    }

    private static Column unnamed(String heading) {
        return new Column(heading, "", null, "");
    }

    private static Column read(String heading) {
        // A unit in brackets comes first: `Beam section (k)` must not be taken for the property k.
        Name name = Name.of(heading);
        Column column = named(heading, name.words(), name.unit());
        return Optional.ofNullable(column != null ? column : withAside(heading)).orElse(unnamed(heading));
    }

    private static @Nullable Column withAside(String heading) {
        Matcher parts = parts(heading);
        if (parts == null) {
            return null;
        }
        String aside = parts.group(2).strip();
        if (unit(aside).isPresent()) {
            // Only a number has a unit: `Joint K` is a mark, not a heading in kips.
            Column column = named(heading, parts.group(1), aside);
            return column != null && column.measured() ? column : null;
        }
        if (FEET_AND_INCHES.matcher(aside).matches()) {
            return named(heading, parts.group(1), EITHER);
        }
        // An aside that is no unit may explain a word, but on a number it might change the meaning.
        Column plain = parts.pattern().equals(BRACKETS) ? named(heading, parts.group(1), "") : null;
        return plain != null && (!plain.measured() || aside.equals("-")) ? plain : null;
    }

    private static @Nullable Column named(String heading, String name, String unit) {
        Matcher claim = CLAIM.matcher(name);
        if (claim.matches()) {
            return new Column(heading, JobConnection.CLAIMED + claim.group(1), null, unit);
        }
        String setting = name.toLowerCase(Locale.ROOT);
        if (JobDraft.SETTINGS.contains(setting)) {
            return new Column(heading, setting, null, "");
        }
        // In `Unbraced length (Lb)` the symbol is no pound.
        return Headings.find(name)
                .or(() -> beforeItsSymbol(name))
                .map(field -> new Column(heading, field.path(), field, unit.equals(field.symbol()) ? "" : unit))
                .orElse(null);
    }

    /** The field of a heading such as {@code Span L} or {@code Axial load (Pu)}. */
    private static Optional<Field> beforeItsSymbol(String name) {
        Matcher parts = parts(name);
        return parts == null
                ? Optional.empty()
                : Headings.find(parts.group(1))
                        .filter(field -> parts.group(2).equals(field.symbol())
                                || Headings.find(parts.group(2)).equals(Optional.of(field)));
    }

    /** A heading's name and what follows it, in brackets or as a last word. */
    private static @Nullable Matcher parts(String heading) {
        Matcher brackets = brackets(heading);
        if (brackets != null) {
            return brackets;
        }
        Matcher last = LAST_WORD.matcher(heading);
        return last.matches() ? last : null;
    }

    private static @Nullable Matcher brackets(String heading) {
        if (heading.length() > LONGEST || !(heading.endsWith(")") || heading.endsWith("]"))) {
            return null;
        }
        Matcher brackets = BRACKETS.matcher(heading);
        return brackets.matches() ? brackets : null;
    }

    /** The unit that a heading, or a cell of a row of units, spells. */
    static Optional<Unit> unit(String spelling) {
        return Unit.find(Measurements.tidy(spelling));
    }

    boolean known() {
        return !path.isEmpty();
    }

    boolean setting() {
        return JobDraft.SETTINGS.contains(path);
    }

    boolean mark() {
        return path.equals("id");
    }

    /** Whether its cells can be numbers. */
    boolean measured() {
        return field == null
                ? path.startsWith(JobConnection.CLAIMED)
                : field.numeric() || field.kind() == Field.Kind.GROUP;
    }

    /** Whether its numbers have a unit, as a count or a ratio has not. */
    boolean dimensioned() {
        return measured()
                && !(field != null && field.numeric() && field.dimension().equals(Dimension.NONE));
    }

    /** Why the heading's unit cannot be that of its field. */
    Optional<String> wrongUnit() {
        if (field == null || unit.isEmpty() || !measured()) {
            return Optional.empty();
        }
        Dimension wanted = field.numeric() ? field.dimension() : Dimension.LENGTH;
        return Unit.find(Measurements.tidy(unit), wanted)
                .filter(found -> !found.dimension().equals(wanted))
                .map(found -> "The heading's unit, " + unit + ", is "
                        + found.dimension().description() + ", but " + wanted.description() + " is needed.");
    }

    /** Why the column is not read. */
    String unknown() {
        Matcher brackets = brackets(heading);
        String name = brackets == null || brackets.group(1).isEmpty() ? heading : brackets.group(1);
        String cause =
                brackets != null && of(name).known() && unit(brackets.group(2)).isEmpty()
                        ? " `" + brackets.group(2) + "` is not a known unit."
                        : Headings.suggestion(name);
        return "`" + heading + "` is not a known heading, so its values are not read." + cause;
    }
}
