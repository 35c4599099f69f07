package prequal.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, from its first headings on. New headings further down start another table. */
final class Table {
    /** A lone text that is a band or a footnote, where any other would be a mark that takes all from the general notes. */
    private static final Pattern REMARK = Pattern.compile(
            "(?:#(?!\\d)|\\*|(?:notes?|level|floor|roof|end)(?:[ :.]|$)).*|.*[ :](?:floor|level|joints|connections)|.*:|\\S+ \\S+ .*|[^\\p{L}\\d]+",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern TOTAL = Pattern.compile("(?:grand |sub-?)?totals?:?|sum:?", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final JobDraft job;
    private final Sheet sheet;
    private final ScheduleCells cells;
    private final Titles titles;
    private final Set<String> warned = new HashSet<>();
    private Sheet.@Nullable Row ahead;

    Table(JobDraft job, Sheet sheet, ScheduleCells cells, Titles titles) {
        this.job = job;
        this.sheet = sheet;
        this.cells = cells;
        this.titles = titles;
    }

    void read(Header first) {
        advance();
        Header header = complete(first);
        for (Sheet.Row row = advance(); row != null; row = advance()) {
            Sheet.Row next = ahead;
            if (headings(row, header)) {
                header = complete(new Header(null, row));
            } else if (next != null && headings(next, header) && groups(row, next, header)) {
                advance();
                header = complete(new Header(row, next));
            } else if (remark(header, row)) {
                if (!titles.settings(row)) {
                    String text = row.first();
                    job.warn(new Problem(
                            sheet.location(row.number(), row.cells().indexOf(text)),
                            "",
                            "`" + text + "` is taken as a remark, not as a connection."));
                }
            } else {
                connection(header, row);
            }
        }
    }

    private Sheet.@Nullable Row advance() {
        Sheet.Row row = ahead;
        ahead = sheet.rows().hasNext() ? sheet.rows().next() : null;
        return row;
    }

    /** Looking up every cell of every row would be slow, and a row of headings has no cell that starts with a digit. */
    private boolean headings(Sheet.Row row, Header current) {
        return row.cells().stream().noneMatch(Sheet::figure)
                && Header.startsAt(row)
                && (row.cells().equals(current.row().cells())
                        || 2 * Header.fields(row) > row.texts().size());
    }

    /** Whether a row names the groups of the next table. The connection {@code A, RBS} might seem to, but has a mark. */
    private static boolean groups(Sheet.Row row, Sheet.Row headings, Header current) {
        String mark = row.cell(current.mark());
        return Header.groups(row, headings)
                && row.cells().stream().noneMatch(Sheet::figure)
                && (mark.isEmpty()
                        || Column.of(mark + " " + headings.cell(current.mark())).known());
    }

    private Header complete(Header header) {
        while (ahead != null && header.extend(ahead)) {
            advance();
        }
        List<Column> columns = header.columns();
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            Location location = sheet.location(header.row().number(), index);
            if (!column.known() && !column.heading().isEmpty()) {
                warnOnce(column.heading(), location, column::unknown);
            }
            column.wrongUnit().ifPresent(cause -> job.refuse(new Problem(location, column.path(), cause)));
            header.doubt(index).ifPresent(cause -> job.warn(new Problem(location, column.path(), cause)));
        }
        return header;
    }

    private static boolean remark(Header header, Sheet.Row row) {
        if (TOTAL.matcher(row.first()).matches()) {
            return true;
        }
        String only = "";
        int count = 0;
        boolean read = false;
        for (int index = 0; index < row.cells().size(); index++) {
            String text = row.cell(index);
            if (!text.isEmpty()
                    && index < header.columns().size()
                    && header.columns().get(index).known()) {
                if (read && !text.equals(only)) {
                    return false;
                }
                only = text;
                read = true;
                count++;
            }
        }
        return !read
                || (ScheduleCells.fault(only) == null
                        && (count > 2 || REMARK.matcher(only).matches()));
    }

    private void connection(Header header, Sheet.Row row) {
        ConnectionDraft draft =
                new ConnectionDraft(sheet.location(row.number(), header.mark()), sheet.columns(row.number()));
        List<Column> columns = header.columns();
        for (int index = 0; index < row.cells().size(); index++) {
            String text = row.cell(index);
            Column column = index < columns.size() ? columns.get(index) : null;
            if (text.isEmpty()) {
                continue;
            }
            if (column == null || column.heading().isEmpty()) {
                warnOnce(
                        "\0" + index,
                        draft.location(index),
                        () -> "This column has no heading, so its values are not read.");
            } else if (column.setting()) {
                job.set(column.path(), text, draft.location(index));
            } else if (column.known()) {
                cells.read(column, row, index, draft);
            }
        }
        if (row.counted()) {
            requireAligned(header, row, draft);
        }
        if (row.hidden()) {
            warnOnce(
                    "\0hidden", draft.location(), () -> "This row is hidden. Hidden rows are checked like the others.");
        }
        job.add(draft);
    }

    /** A separator within a value that is not in quotes moves every later value under the wrong heading. */
    private void requireAligned(Header header, Sheet.Row row, ConnectionDraft draft) {
        int width = header.columns().size();
        int count = row.cells().size();
        if (count < width && header.columns().subList(count, width).stream().anyMatch(Column::known)) {
            warnOnce(
                    "\0short",
                    draft.location(count),
                    () -> "The row ends before the headings do. Such rows are read as blank from there on.");
        }
        if (count <= width) {
            return;
        }
        List<String> afterFigures = IntStream.range(1, count)
                .filter(index -> DIGITS.matcher(row.cell(index - 1)).matches())
                .mapToObj(row::cell)
                .filter(text -> DIGITS.matcher(text).matches())
                .toList();
        String counts = "The row has " + count + " cells under " + width + " headings. ";
        if (afterFigures.stream().anyMatch(text -> text.length() == 3)
                || row.cells().subList(width, count).stream().anyMatch(text -> !text.isEmpty())) {
            draft.reject(
                    draft.location(width),
                    "",
                    counts + "A value with a separator in it, such as 1,250, must be in quotes.");
        } else if (!afterFigures.isEmpty()) {
            warnOnce(
                    "\0long",
                    draft.location(width),
                    () -> counts + "A decimal comma that is not in quotes, as in 5,5, is read as the end of a cell.");
        }
    }

    private void warnOnce(String subject, Location location, Supplier<String> message) {
        if (warned.add(subject)) {
            job.warn(() -> new Problem(location, "", message.get()));
        }
    }
}
