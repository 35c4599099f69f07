package prequal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the sheets of a schedule into a job: the title rows, then tables with one connection to a row. */
final class Schedule {
    private static final Pattern NOTES_SHEET = Pattern.compile("defaults|general notes", Pattern.CASE_INSENSITIVE);
    private static final int TITLE_ROWS = 1000;
    private static final int TELLING_HEADINGS = 3;

    private final JobDraft job;
    private final boolean notes;
    private final ScheduleCells cells;
    private final Map<String, Location> noted = new HashMap<>();
    private boolean headed;

    /** @param notes whether the file holds general notes, not connections */
    Schedule(JobDraft job, boolean notes, boolean semicolons) {
        this.job = job;
        this.notes = notes;
        this.cells = new ScheduleCells(job, semicolons);
    }

    void read(Sheet sheet) {
        if (!sheet.rows().hasNext()) {
            return;
        }
        if (notes || NOTES_SHEET.matcher(sheet.name()).matches()) {
            warnIfHidden(sheet, 1, "its notes apply");
            sheet.rows().forEachRemaining(row -> note(sheet, row));
        } else {
            tables(sheet);
        }
    }

    void finish() {
        cells.finish();
        Location location = new Location(job.file(), 0);
        if (!notes && !job.hasConnections()) {
            job.refuse(
                    new Problem(
                            location,
                            "",
                            headed
                                    ? "The schedule has headings, but no connection below them."
                                    : "No row of headings was found. A schedule needs a column headed Mark, and others such as Type, Beam and Column; `prequal init rbs --format csv` prints one to start from."));
        }
    }

    private void tables(Sheet sheet) {
        Iterator<Sheet.Row> rows = sheet.rows();
        List<Sheet.Row> above = new ArrayList<>();
        Sheet.Row row = rows.next();
        while (!Header.startsAt(row)) {
            above.add(row);
            if (!rows.hasNext() || above.size() == TITLE_ROWS) {
                withoutHeadings(sheet, above);
                return;
            }
            row = rows.next();
        }
        Titles titles = new Titles(job, sheet);
        above.forEach(titles::settings);
        Sheet.Row groups = !above.isEmpty() && Header.groups(above.get(above.size() - 1), row)
                ? above.remove(above.size() - 1)
                : null;
        // Headings with rows below them are a table that would else pass for titles.
        if (!unmarked(sheet, above.subList(0, Math.max(0, above.size() - 1)))) {
            above.forEach(titles::warnOfUnread);
        }
        warnIfHidden(sheet, row.number(), "its connections are checked");
        headed = true;
        new Table(job, sheet, cells, titles).read(new Header(groups, row));
    }

    private void warnIfHidden(Sheet sheet, int row, String effect) {
        if (sheet.hidden()) {
            job.warn(new Problem(sheet.location(row, 0), "", "This sheet is hidden, but " + effect + "."));
        }
    }

    private void withoutHeadings(Sheet sheet, List<Sheet.Row> rows) {
        if (!unmarked(sheet, rows) && !sheet.name().isEmpty()) {
            job.warn(new Problem(
                    sheet.location(rows.get(0).number(), 0),
                    "",
                    "This sheet has no row of headings with a Mark, so it is not read."));
        }
    }

    /** Reports the headings of a table that has no column of marks. Returns whether these rows hold any. */
    private boolean unmarked(Sheet sheet, List<Sheet.Row> rows) {
        Optional<Sheet.Row> headings = rows.stream()
                .filter(row -> Header.fields(row) >= TELLING_HEADINGS)
                .findFirst();
        headings.ifPresent(row -> job.error(new Problem(
                sheet.location(row.number(), 0),
                "id",
                "These headings have no Mark, so the rows below them are not checked.")));
        return headings.isPresent();
    }

    /** General notes have a heading and its value side by side. */
    private void note(Sheet sheet, Sheet.Row row) {
        Titles titles = new Titles(job, sheet);
        if (titles.settings(row)) {
            titles.warnOfUnread(row);
            return;
        }
        // A merged cell repeats its text.
        List<String> texts = row.texts();
        Column column = Column.of(texts.get(0));
        Location location = sheet.location(row.number(), row.cells().indexOf(texts.get(0)));
        if (column.known() && texts.size() == 1) {
            return;
        }
        if (column.known() && (Header.fields(row) >= TELLING_HEADINGS || column.mark())) {
            throw new JobException(
                    location, "", "General notes have one heading to a row, with its value beside it, and no marks.");
        }
        if (!column.known() || column.setting()) {
            job.warn(() -> new Problem(
                    location,
                    "",
                    "This row is not read: it does not start with a known heading."
                            + Headings.suggestion(column.heading())));
            return;
        }
        column.wrongUnit().ifPresent(cause -> job.refuse(new Problem(location, column.path(), cause)));
        if (texts.size() > 2) {
            job.refuse(
                    new Problem(
                            sheet.location(row.number(), row.cells().indexOf(texts.get(2))),
                            column.path(),
                            "A general note has one value. Put its unit in the same cell, and a value with a comma in quotes."));
        }
        ConnectionDraft values = new ConnectionDraft(location, sheet.columns(row.number()));
        cells.read(column, row, row.cells().indexOf(texts.get(1)), values);
        // `PL 3/4 x 6` gives a thickness, which another row may give as well.
        for (String path : values.paths()) {
            Location first = noted.putIfAbsent(path, location);
            if (first != null) {
                job.refuse(Flattener.repeated(location, path, first));
            }
        }
        job.addDefaults(values);
    }
}
