package prequal.report.html;

/** How much an HTML or PDF report holds. */
public enum Extent {
    /** The summary, and everything about each connection. */
    FULL,
    /** The summary, and of each connection only what the reviewer must act on. */
    BRIEF,
    SUMMARY
}
