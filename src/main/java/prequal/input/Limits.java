package prequal.input;

import prequal.units.Figures;

/** How much input is read. Beyond a limit the job is refused, with a message that names it. */
public final class Limits {
    /** The size of a file. */
    public static final int BYTES = 100 * 1024 * 1024;

    /** The connections of one job. */
    public static final int CONNECTIONS = 200_000;

    static final int NESTING = 32;
    static final int VALUE_LENGTH = 100_000;
    static final int FIELDS = 1_000;
    static final int ROWS = 1_048_576;
    static final int ALIASED_VALUES = 20_000_000;
    static final int HELD_VALUES = 1_000_000;
    static final int FAULTS = 500_000;
    static final long WORKBOOK_BYTES = 5L * BYTES;

    private Limits() {}

    static void requireFileSize(long bytes, String file) {
        if (bytes > BYTES) {
            throw beyond(new Location(file, 0), "The file is too large", megabytes(BYTES));
        }
    }

    static JobException valueTooLong(Location location) {
        return beyond(location, "A value here is too long", VALUE_LENGTH, "characters");
    }

    static JobException beyond(Location location, String what, int limit, String counted) {
        return beyond(location, what, Figures.show(limit) + " " + counted);
    }

    static JobException beyond(Location location, String what, String limit) {
        return new JobException(location, "", what + ": the limit is " + limit + ".");
    }

    static String megabytes(long bytes) {
        return bytes / (1024 * 1024) + " MB";
    }
}
