package prequal.cli;

/** The forms in which {@code check} writes its report. */
enum Format {
    TEXT,
    JSON,
    CSV,
    HTML,
    PDF
}
