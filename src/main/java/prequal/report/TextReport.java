package prequal.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import prequal.facts.Check;
import prequal.facts.Comparison;
import prequal.facts.Finding;
import prequal.facts.Status;
import prequal.input.Problem;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.Audit;
import prequal.review.Claim;
import prequal.units.UnitSystem;

/** The short report for a terminal: a line for each connection, its failures, what is missing, and a count of the rest. */
public final class TextReport {
    private static final List<Status> QUIET = List.of(Status.PASS, Status.NOT_APPLICABLE, Status.MANUAL);

    /** The check whose message names the class of strength, which is worth a line even when it passes. */
    private static final String STRENGTH_CLASS = "joint.class";

    private final PrintWriter out;
    private final Style style;
    private final boolean all;
    private final boolean alone;

    /**
     * @param all whether to list every finding
     * @param alone whether it is read away from standard error, and so must give the job's errors and warnings itself
     */
    public TextReport(PrintWriter out, Style style, boolean all, boolean alone) {
        this.out = out;
        this.style = style;
        this.all = all;
        this.alone = alone;
    }

    public void write(Review review) {
        heading(review, out, style);
        if (alone) {
            errors(review.job().errors());
            warnings(review.job().warnings());
        }
        Map<Verdict, Integer> tally = new EnumMap<>(Verdict.class);
        Set<String> assumptions = new LinkedHashSet<>();
        review.forEach(connection -> {
            connection(connection, review.units());
            tally.merge(connection.verdict(), 1, Integer::sum);
            assumptions.addAll(connection.assumptions());
        });
        if (!assumptions.isEmpty()) {
            out.println();
            out.println("Assumed where the job is silent:");
            assumptions.forEach(assumption -> out.println("  " + assumption));
        }
        out.println();
        tally(review, tally, out);
    }

    static void tally(Review review, Map<Verdict, Integer> verdicts, PrintWriter out) {
        out.println(Phrases.count(review.size(), "connection") + ": " + Phrases.tally(verdicts));
        unread(review, out);
    }

    /** Verdicts must not read as the whole story where part of the job could not be read. */
    static void unread(Review review, PrintWriter out) {
        int errors = review.job().errors().size();
        if (errors > 0) {
            out.println("The job has " + Phrases.count(errors, "error") + " besides, so part of it was not checked.");
        }
    }

    static void heading(Review review, PrintWriter out, Style style) {
        out.println(style.bold(Style.printable(Phrases.title(review.job()))) + ", checked against "
                + review.code().standard());
        review.amendments().forEach(out::println);
    }

    static void title(ConnectionReview connection, PrintWriter out, Style style) {
        Verdict verdict = connection.verdict();
        String place = connection.location().isEmpty() ? "" : " (" + connection.location() + ")";
        out.println();
        out.println(style.bold(Style.printable(connection.id())) + "  " + style.of(verdict, verdict.name()) + "  "
                + Style.printable(Phrases.summary(connection) + place));
    }

    private void connection(ConnectionReview connection, UnitSystem units) {
        Verdict verdict = connection.verdict();
        title(connection, out, style);
        errors(connection.errors());
        if (alone) {
            warnings(connection.warnings());
        }
        connection.findings(Status.FAIL).forEach(finding -> finding(finding, units));
        missing(connection, units);
        connection.findings(Status.ADVISORY).forEach(finding -> finding(finding, units));
        audit(Audit.of(connection, units));
        if (all) {
            QUIET.forEach(status -> connection.findings(status).forEach(finding -> finding(finding, units)));
        } else if (verdict != Verdict.INVALID) {
            connection
                    .finding(STRENGTH_CLASS)
                    .filter(finding -> finding.status() == Status.PASS)
                    .ifPresent(finding -> line(Status.PASS, "class", remark(finding, units)));
            out.println("  "
                    + style.faint(connection.findings(Status.PASS).size() + " pass, "
                            + connection.findings(Status.NOT_APPLICABLE).size() + " not applicable, "
                            + connection.findings(Status.MANUAL).size()
                            + " for the reviewer to confirm (--all lists them)"));
        }
        if (all || connection.findings(Status.MISSING).isEmpty()) {
            unused(connection);
        }
    }

    private void unused(ConnectionReview connection) {
        // General notes are bound to hold fields that some connections have no use for.
        List<String> unused = connection.unused().stream()
                .filter(path -> all || connection.input().written().own().containsKey(path))
                .toList();
        if (!unused.isEmpty()) {
            out.println("  " + style.faint("Not used by any check: " + String.join(", ", unused)));
        }
    }

    private void errors(List<Problem> errors) {
        errors.forEach(error -> line(Status.FAIL, "error", Style.printable(error.toString())));
    }

    private void warnings(List<Problem> warnings) {
        warnings.forEach(warning -> line(Status.ADVISORY, "warning", Style.printable(warning.toString())));
    }

    private void audit(List<Claim> claims) {
        List<String> agreeing = new ArrayList<>();
        for (Claim claim : claims) {
            if (claim.status() == Claim.Status.AGREES && !all) {
                agreeing.add(claim.symbol());
                continue;
            }
            Status colour = claim.status() == Claim.Status.AGREES ? Status.PASS : Status.ADVISORY;
            String outcome = switch (claim.status()) {
                case AGREES -> "agrees";
                case ORIGIN -> "the error starts here";
                case CARRIED -> "carries an earlier error";
                case UNCHECKED -> "not checked";
            };
            line(colour, "audit", Style.printable(claim.symbol() + " = " + claim.written()) + "  " + outcome);
            line(colour, "", Style.printable(claim.message()));
        }
        if (!agreeing.isEmpty()) {
            line(Status.PASS, "audit", String.join(", ", agreeing) + (agreeing.size() == 1 ? " agrees" : " agree"));
        }
    }

    private void missing(ConnectionReview connection, UnitSystem units) {
        if (all) {
            connection.findings(Status.MISSING).forEach(finding -> finding(finding, units));
            return;
        }
        Lacking.fields(connection).forEach((field, checks) -> {
            String more = checks.size() > 3 ? " and " + (checks.size() - 3) + " more" : "";
            line(
                    Status.MISSING,
                    "missing",
                    Style.printable(field) + ", for "
                            + checks.stream().limit(3).map(Check::id).collect(Collectors.joining(", ")) + more);
        });
    }

    private void finding(Finding finding, UnitSystem units) {
        Status status = finding.status();
        line(
                status,
                status == Status.NOT_APPLICABLE ? "n/a" : status.id(),
                finding.check().id() + "  " + Phrases.clause(finding.check().citation()));
        particulars(finding, units).forEach(text -> line(status, "", text));
    }

    /** A finding's comparison and its message, without saying anything twice. */
    static List<String> particulars(Finding finding, UnitSystem units) {
        Comparison comparison = finding.comparison();
        return Stream.of(comparison == null ? "" : Phrases.comparison(comparison, units), remark(finding, units))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String remark(Finding finding, UnitSystem units) {
        return Style.printable(Phrases.remark(finding, units));
    }

    private void line(Status status, String label, String text) {
        out.println("  " + (label.isEmpty() ? "" : style.of(status, label)) + " ".repeat(10 - label.length()) + text);
    }
}
