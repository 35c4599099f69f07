package prequal.catalog;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** The candidates, most alike first. */
    public static Stream<String> ranked(String written, Collection<String> candidates) {
        return candidates.stream()
                .map(candidate -> Map.entry(candidate, distance(written, candidate)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The candidate that is near enough to be worth suggesting, if any. */
    public static Optional<String> nearest(String written, Collection<String> candidates) {
        return ranked(written, candidates)
                .findFirst()
                .filter(best -> distance(written, best) <= Math.max(2, best.length() / 2));
    }

    /** " Did you mean x?", or nothing. */
    public static String suggestion(String written, Collection<String> candidates) {
        return nearest(written, candidates)
                .map(best -> " Did you mean " + best + "?")
                .orElse("");
    }

    private static int distance(String written, String candidate) {
        String start = written.substring(0, Math.min(written.length(), LONGEST));
        return LevenshteinDistance.getDefaultInstance()
                .apply(start.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
    }
}
