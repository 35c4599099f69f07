package prequal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an XLSX workbook, with each merged cell's value in all the cells that it covers. */
final class Spreadsheet {
    private record Merge(CellRangeAddress range, String text, boolean number) {}

    private final String file;
    private final String name;
    private final Iterator<Row> rows;
    private final Deque<CellRangeAddress> coming;
    private final List<Merge> open = new ArrayList<>();
    private final CellText cellText;

    private Spreadsheet(
            String file, String name, Iterator<Row> rows, List<CellRangeAddress> merges, CellText cellText) {
        this.cellText = cellText;
        this.file = file;
        this.name = name;
        this.rows = rows;
        this.coming = merges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    static void read(JobFile file, Consumer<Sheet> sheets) {
        WorkbookArchive archive = guarded(file.location(), () -> WorkbookArchive.of(file));
        CellText cellText = new CellText(archive);
        ReadingOptions options = new ReadingOptions(archive.styled(), true);
        try (ReadableWorkbook workbook = guarded(
                file.location(), () -> new ReadableWorkbook(new ByteArrayInputStream(archive.content()), options))) {
            boolean several = workbook.getSheets().count() > 1;
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                String name = several ? Words.tidy(String.valueOf(sheet.getName())) : "";
                try (Stream<Row> stream = guarded(file.location(), sheet::openStream)) {
                    Spreadsheet source = new Spreadsheet(
                            file.name(),
                            name,
                            stream.iterator(),
                            guarded(file.location(), () -> archive.merges(sheet.getId())),
                            cellText);
                    Supplier<Optional<Sheet.Row>> next = () -> guarded(file.location(), source::next);
                    Iterator<Sheet.Row> rows = Stream.generate(next)
                            .takeWhile(Optional::isPresent)
                            .map(Optional::orElseThrow)
                            .iterator();
                    sheets.accept(new Sheet(file.name(), name, sheet.getVisibility() != SheetVisibility.VISIBLE, rows));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The libraries meet a damaged file with exceptions of every kind. */
    private static <T> T guarded(Location location, Callable<T> step) {
        try {
            return step.call();
        } catch (JobException e) {
            throw e;
        } catch (Exception e) {
            throw new JobException(
                    location,
                    "",
                    "This workbook is damaged or cut short. Open it in a spreadsheet program and save it again as XLSX.");
        }
    }

    private Optional<Sheet.Row> next() {
        while (rows.hasNext()) {
            Sheet.Row row = row(rows.next());
            if (!row.blank()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private Sheet.Row row(Row row) {
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        int number = row.getRowNum();
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
            if (cell != null) {
                int column = cell.getColumnIndex();
                number = cell.getAddress().getRow() + 1;
                set(
                        cells,
                        column,
                        Sheet.text(
                                cellText.of(cell),
                                column,
                                () -> Sheet.location(
                                        file, name, cell.getAddress().getRow() + 1, column)));
                numbers.set(column, cell.getValue() instanceof BigDecimal);
            }
        }
        Sheet.Row read = new Sheet.Row(number, cells, numbers, row.isHidden(), false);
        spreadMerges(read);
        return read;
    }

    private void spreadMerges(Sheet.Row row) {
        int index = row.number() - 1;
        open.removeIf(merge -> merge.range().getLastRow() < index);
        // A row that merged cells alone reach into is the lower half of the one above, not a connection.
        boolean blank = row.blank();
        while (!coming.isEmpty() && coming.getFirst().getFirstRow() <= index) {
            CellRangeAddress range = coming.removeFirst();
            int column = range.getFirstColumn();
            if (range.getFirstRow() == index && !row.cell(column).isEmpty() && open.size() < Limits.FIELDS) {
                open.add(new Merge(range, row.cell(column), row.numbers().get(column)));
            }
        }
        for (Merge merge : blank ? List.<Merge>of() : open) {
            for (int column = merge.range().getFirstColumn();
                    column <= merge.range().getLastColumn() && column < Limits.FIELDS;
                    column++) {
                set(row.cells(), column, merge.text());
                row.numbers().set(column, merge.number());
            }
        }
    }

    private static void set(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }
}
