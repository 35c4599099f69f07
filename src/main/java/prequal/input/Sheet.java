package prequal.input;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One table of a schedule: a worksheet, or a whole CSV file.
 *
 * @param name the worksheet's name; empty if there is no other to tell it from
 * @param rows the rows that are not blank, which can be gone through once
 */
record Sheet(String file, String name, boolean hidden, Iterator<Row> rows) {
    /** What stands for a formula whose result the workbook does not hold. */
    static final String NO_RESULT = "#NO-RESULT!";

    /** What stands for a number whose format shows other figures than the cell holds. */
    static final String RESHAPED = "#FORMAT!";

    /**
     * One row.
     *
     * @param number from 1, as a spreadsheet shows it
     * @param numbers the columns that a workbook holds as numbers, whose decimal point is beyond doubt
     * @param counted whether separators alone place its cells, so that one too many shifts the rest
     */
    record Row(int number, List<String> cells, BitSet numbers, boolean hidden, boolean counted) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The different texts in the row. */
        List<String> texts() {
            return cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        }

        /** The first text in the row. */
        String first() {
            return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        }

        boolean blank() {
            return first().isEmpty();
        }
    }

    Location location(int row, int column) {
        return location(file, name, row, column);
    }

    /** The locations within a row. They hold nothing of the sheet's rows, which can then be let go. */
    IntFunction<Location> columns(int row) {
        String inFile = file;
        String inSheet = name;
        return column -> location(inFile, inSheet, row, column);
    }

    static Location location(String file, String sheet, int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return new Location(file, row, (sheet.isEmpty() ? "" : sheet + "!") + letters + row);
    }

    /** Whether a text starts with a digit, as no heading does. */
    static boolean figure(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    /** The text of a cell, tidied and within the limits. */
    static String text(String written, int column, Supplier<Location> location) {
        if (written.length() > Limits.VALUE_LENGTH) {
            throw Limits.valueTooLong(location.get());
        }
        String text = Words.tidy(written);
        if (column >= Limits.FIELDS && !text.isEmpty()) {
            throw Limits.beyond(location.get(), "The schedule has too many columns", Limits.FIELDS, "columns");
        }
        return text;
    }
}
