package prequal.review.letter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prequal.facts.Citation;

/**
 * One numbered plan-check comment: one matter, wherever on the plans it occurs.
 *
 * @param subject what it is about, the same in every submittal: a check, a field or a symbol
 * @param concern what the code asks, in plain words; empty where the items say it
 * @param items the particulars, each with all the marks at which they are the same
 * @param action what the designer is asked to do
 * @param history what has become of it since the earlier submittal; empty in a first letter
 */
public record Comment(
        int number,
        Kind kind,
        String subject,
        String title,
        String concern,
        List<Citation> citations,
        List<Item> items,
        String action,
        State state,
        List<String> history) {

    /** A part of a clause that names another standard, as in "AISC 341-05, 9.3a". */
    private static final Pattern STANDARD = Pattern.compile("((?:[A-Z/]{2,}|\\d{4}) [^,]+), (.+)");

    /** What a comment asks for, in the order of a letter. */
    public enum Kind {
        UNREADABLE("Details that could not be checked"),
        CORRECTION("Corrections"),
        CALCULATION("Calculations"),
        REQUEST("Information to show"),
        RECOMMENDATION("Recommendations");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    /** How a comment stands to the letter before. In a first letter all are new. */
    public enum State {
        OPEN("Still open"),
        NEW("New"),
        RESOLVED("Resolved");

        private final String heading;

        State(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    /**
     * A connection, and where the plans show it.
     *
     * @param location empty if the job does not say
     */
    public record Place(String mark, String location) {}

    /** What was found, and where. */
    public record Item(List<Place> places, String text) {
        /** The marks, with each location once: "MC-1, MC-2 (Detail 4/S-501); MC-7". */
        public String where() {
            Map<String, List<String>> marks = new LinkedHashMap<>();
            places.forEach(place -> marks.computeIfAbsent(place.location, location -> new ArrayList<>())
                    .add(place.mark));
            return marks.entrySet().stream()
                    .map(group -> String.join(", ", group.getValue())
                            + (group.getKey().isEmpty() ? "" : " (" + group.getKey() + ")"))
                    .collect(Collectors.joining("; "));
        }
    }

    /** The clauses, with each standard named once, so that none is read as belonging to the standard before it. */
    public String reference() {
        Map<String, Set<String>> clauses = new LinkedHashMap<>();
        for (Citation citation : citations) {
            String basis = switch (citation.basis()) {
                case TEXT -> "";
                case SECONDARY -> " [from a secondary source]";
                case INTERPRETATION -> " [an interpretation]";
                case AMENDMENT -> " [local amendment]";
            };
            String standard = citation.standard();
            for (String part : (citation.clause() + basis).split("; ", -1)) {
                Matcher other = STANDARD.matcher(part);
                standard = other.matches() ? other.group(1) : standard;
                clauses.computeIfAbsent(standard, key -> new LinkedHashSet<>())
                        .add(other.matches() ? other.group(2) : part);
            }
        }
        return clauses.entrySet().stream()
                .map(entry -> entry.getKey() + ", " + String.join("; ", entry.getValue()))
                .collect(Collectors.joining(". "));
    }

    public List<Place> places() {
        return items.stream().flatMap(item -> item.places.stream()).distinct().toList();
    }

    /** What tells this comment from the others of any letter. */
    String key() {
        return key(kind, subject);
    }

    static String key(Kind kind, String subject) {
        return kind + " " + subject;
    }

    Comment as(int newNumber, State newState, List<String> newHistory) {
        return new Comment(newNumber, kind, subject, title, concern, citations, items, action, newState, newHistory);
    }

    Comment with(List<Item> newItems) {
        return new Comment(number, kind, subject, title, concern, citations, newItems, action, state, history);
    }
}
