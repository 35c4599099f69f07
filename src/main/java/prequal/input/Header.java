package prequal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings of one table. They may take up to three rows: groups, names and units. */
final class Header {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");

    /** What a row of units has under a heading that takes none. */
    private static final Pattern NO_UNIT = Pattern.compile("[(\\[]?[-–—]?[)\\]]?");

    private static final Pattern UNITS_LABEL = Pattern.compile("units?:?", Pattern.CASE_INSENSITIVE);

    private final List<Sheet.Row> rows = new ArrayList<>();
    private final Map<Integer, String> doubts = new HashMap<>();
    private final Sheet.Row main;
    private final int mark;
    private List<Column> columns = List.of();

    /** @param groups the row that names the groups of the one with the marks' heading, if there is one */
    Header(Sheet.@Nullable Row groups, Sheet.Row main) {
        this.main = main;
        this.mark = markColumn(main);
        if (groups != null) {
            rows.add(groups);
        }
        add(main);
    }

    /** Whether a table starts here: the row has a heading for the marks, and one for another field. */
    static boolean startsAt(Sheet.Row row) {
        return markColumn(row) >= 0 && fields(row) > 1;
    }

    /** How many different fields a row names. */
    static long fields(Sheet.Row row) {
        return row.texts().stream()
                .map(Column::of)
                .filter(column -> column.known() && !column.setting())
                .map(Column::path)
                .distinct()
                .count();
    }

    /** Whether a row names the groups of the headings just below it, as Beam does over Size and Steel. */
    static boolean groups(Sheet.Row above, Sheet.Row below) {
        return above.number() == below.number() - 1
                && IntStream.range(0, above.cells().size())
                        .anyMatch(index -> groups(above.cell(index), below.cell(index)));
    }

    private static boolean groups(String above, String below) {
        if (above.isEmpty() || below.isEmpty()) {
            return false;
        }
        Column.Name group = Column.Name.of(above);
        return Column.of(group.words() + " " + below).known()
                || (!group.unit().isEmpty() && Column.of(below).measured());
    }

    private static int markColumn(Sheet.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(index ->
                        !row.cell(index).isEmpty() && Column.of(row.cell(index)).mark())
                .findFirst()
                .orElse(-1);
    }

    /** Takes the next row if it goes on with the headings, or gives their units. */
    boolean extend(Sheet.Row row) {
        String underMark = row.cell(mark);
        boolean unmarked = NO_UNIT.matcher(underMark).matches()
                || UNITS_LABEL.matcher(underMark).matches()
                || underMark.equals(main.cell(mark));
        if (rows.size() > 2 || !unmarked) {
            return false;
        }
        List<String> texts = row.texts();
        boolean units =
                texts.stream().anyMatch(text -> Column.unit(unbracketed(text)).isPresent());
        boolean values = texts.stream().anyMatch(Sheet::figure);
        if (values || !(units || groups(rows.get(rows.size() - 1), row))) {
            return false;
        }
        add(row);
        return true;
    }

    List<Column> columns() {
        return columns;
    }

    /** Why a column's bare numbers may not be in the unit that they are read in. */
    Optional<String> doubt(int index) {
        return Optional.ofNullable(doubts.get(index));
    }

    int mark() {
        return mark;
    }

    Sheet.Row row() {
        return main;
    }

    private void add(Sheet.Row row) {
        rows.add(row);
        doubts.clear();
        List<Column> found = new ArrayList<>();
        String group = "";
        int width = rows.stream().mapToInt(each -> each.cells().size()).max().orElseThrow();
        for (int index = 0; index < width; index++) {
            String top = rows.get(0).cell(index);
            group = top.isEmpty() ? group : top;
            found.add(index == mark ? Column.of(main.cell(mark)) : column(index, group));
        }
        columns = List.copyOf(found);
    }

    /** @param group the top row's text here or, since a text file has it only over a group's first column, to the left */
    private Column column(int index, String group) {
        List<String> below = rows.stream()
                .skip(1)
                .map(row -> row.cell(index))
                .filter(text -> !NO_UNIT.matcher(text).matches())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        String top = rows.get(0).cell(index);
        below.remove(top);
        if (below.isEmpty()) {
            return Column.of(top);
        }
        Column.Name name = Column.Name.of(group);
        Column column = top.isEmpty()
                ? named(below, name.words())
                : named(Stream.concat(Stream.of(name.words()), below.stream()).toList(), "");
        if (name.unit().isEmpty() || !column.dimensioned() || !column.unit().isEmpty()) {
            return column;
        }
        Column inUnit = new Column(column.heading(), column.path(), column.field(), name.unit());
        boolean ofGroup =
                !top.isEmpty() || Column.of(name.words() + " " + joined(below)).known();
        if (ofGroup && inUnit.wrongUnit().isEmpty()) {
            return inUnit;
        }
        doubts.put(index, "The unit of `" + group + "` is not applied here. Give this heading a unit of its own.");
        return column;
    }

    /** @param group a name to the left, which may or may not reach this far */
    private static Column named(List<String> words, String group) {
        Column own = Column.of(joined(words));
        Column grouped = group.isEmpty() ? own : Column.of(group + " " + joined(words));
        if (grouped.known() || own.known()) {
            return grouped.known() ? grouped : own;
        }
        // A group that is no part of a connection, such as Loads, only decorates the headings below it.
        Column below = words.size() > 1 && !Column.of(words.get(0)).known()
                ? Column.of(joined(words.subList(1, words.size())))
                : own;
        return below.known() ? below : own;
    }

    private static String joined(List<String> words) {
        String heading = String.join(" ", words);
        if (words.size() < 2 || Column.of(heading).known()) {
            return heading;
        }
        String last = words.get(words.size() - 1);
        return Column.unit(last).isPresent()
                ? String.join(" ", words.subList(0, words.size() - 1)) + " (" + last + ")"
                : heading;
    }

    private static String unbracketed(String text) {
        Matcher brackets = BRACKETED.matcher(text);
        return brackets.matches() ? brackets.group(1) : text;
    }
}
