package prequal.report;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import prequal.facts.Basis;
import prequal.facts.Citation;
import prequal.facts.Comparison;
import prequal.facts.ConnectionType;
import prequal.facts.Detail;
import prequal.facts.Finding;
import prequal.facts.Part;
import prequal.input.Job;
import prequal.result.ConnectionReview;
import prequal.result.Verdict;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** The wording that every kind of report shares. */
public final class Phrases {
    private Phrases() {}

    /** The clause, with its basis where that is not the standard's own text. */
    public static String clause(Citation citation) {
        return citation.clause()
                + (citation.basis() == Basis.TEXT ? "" : " [" + citation.basis().id() + "]");
    }

    /** The value against its limit, with the ratio. */
    public static String comparison(Comparison comparison, UnitSystem units) {
        OptionalDouble ratio = comparison.ratio();
        return comparison.show(units)
                + (ratio.isPresent() ? " (ratio " + Figures.ratio(ratio.getAsDouble()) + ")" : "");
    }

    /** What the connection is: "rbs, W24x76 to W14x176". */
    public static String summary(ConnectionReview connection) {
        String type = connection.type().map(ConnectionType::id).orElse("no type");
        return type + ", " + named(connection, Part.BEAM) + " to " + named(connection, Part.COLUMN);
    }

    private static String named(ConnectionReview connection, Part part) {
        String name = section(connection, part);
        return name.isEmpty() ? "unnamed " + part.path() : name;
    }

    /** The name of a member's section; empty if it has none. */
    public static String section(ConnectionReview connection, Part part) {
        return connection.find(part.path() + ".section") instanceof Detail section ? section.value() : "";
    }

    /** The project, or else the job's file. */
    public static String title(Job job) {
        return job.project().isEmpty() ? job.file() : job.project();
    }

    /** What a finding's message says beyond its comparison. */
    public static String remark(Finding finding, UnitSystem units) {
        Comparison comparison = finding.comparison();
        return comparison == null
                ? finding.message()
                : finding.message().replace(comparison.show(units) + ".", "").strip();
    }

    /** How many connections have each verdict: "30 pass, 8 fail". */
    public static String tally(Map<Verdict, Integer> verdicts) {
        return verdicts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().id())
                .collect(Collectors.joining(", "));
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
