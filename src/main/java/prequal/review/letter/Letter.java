package prequal.review.letter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.letter.Comment.Item;
import prequal.review.letter.Comment.Place;
import prequal.review.letter.Comment.State;

/**
 * The plan-check comments on a submittal.
 *
 * @param since the submittal before this one; null for a first letter
 * @param comments in the order of their numbers
 * @param confirmations the checks that no drawing can settle; they are not numbered
 * @param assumptions what was assumed for fields that the job leaves out
 * @param verdicts how many connections have each verdict
 */
public record Letter(
        Review review,
        @Nullable Review since,
        List<Comment> comments,
        List<Comment> confirmations,
        List<Item> assumptions,
        Map<Verdict, Integer> verdicts) {

    /** Comments under one heading. */
    public record Section(String heading, List<Comment> comments) {}

    /** A first letter. */
    public static Letter of(Review review) {
        return of(List.of(), review);
    }

    /**
     * A letter on a resubmittal. A comment keeps the number that it was first given.
     *
     * @param earlier the submittals before it, the oldest first
     */
    public static Letter of(List<Review> earlier, Review review) {
        Map<String, Integer> numbers = new HashMap<>();
        Precedents precedents = new Precedents();
        List<Comment> comments = List.of();
        for (Review old : earlier) {
            comments = next(comments, new Submittal(old, precedents), numbers);
        }
        Submittal submittal = new Submittal(review, precedents);
        return new Letter(
                review,
                earlier.isEmpty() ? null : earlier.get(earlier.size() - 1),
                next(comments, submittal, numbers),
                submittal.confirmations(),
                submittal.assumptions(),
                Collections.unmodifiableMap(submittal.verdicts()));
    }

    /** The worst verdict of any connection. */
    public Verdict verdict() {
        return verdicts.keySet().stream().reduce(Verdict.PASS, Verdict::worse);
    }

    public List<Comment> comments(State state) {
        return comments.stream().filter(comment -> comment.state() == state).toList();
    }

    /** A first letter is arranged by what it asks for, a later one by what has become of each comment. */
    public List<Section> sections() {
        Map<String, List<Comment>> groups = comments.stream()
                .sorted(Comparator.comparing(Comment::state))
                .collect(Collectors.groupingBy(
                        comment -> since == null
                                ? comment.kind().heading()
                                : comment.state().heading(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> new Section(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    private static List<Comment> next(List<Comment> before, Submittal submittal, Map<String, Integer> numbers) {
        Map<String, Comment> raised = new LinkedHashMap<>();
        submittal.comments().forEach(comment -> raised.put(comment.key(), comment));
        List<Comment> comments = new ArrayList<>();
        for (Comment earlier : before) {
            if (earlier.state() != State.RESOLVED) {
                comments.add(follow(earlier, raised.remove(earlier.key()), submittal));
            }
        }
        for (Comment comment : raised.values()) {
            Integer known = numbers.putIfAbsent(comment.key(), numbers.size() + 1);
            comments.add(
                    known == null
                            ? comment.as(numbers.size(), State.NEW, List.of())
                            : comment.as(
                                    known, State.OPEN, List.of("Reopened: an earlier submittal had resolved it.")));
        }
        comments.sort(Comparator.comparingInt(Comment::number));
        return List.copyOf(comments);
    }

    /** A comment is resolved only where the new submittal shows it to be: leaving a dimension off does not close it. */
    private static Comment follow(Comment earlier, @Nullable Comment now, Submittal submittal) {
        List<Item> items = new ArrayList<>(now == null ? List.of() : now.items());
        Set<String> standing = marks(now == null ? List.of() : now.places());
        Map<String, List<Place>> doubtful = new LinkedHashMap<>();
        List<String> resolved = new ArrayList<>();
        List<String> withdrawn = new ArrayList<>();
        for (Place place : earlier.places()) {
            if (!standing.contains(place.mark())) {
                submittal
                        .doubt(earlier, place.mark())
                        .ifPresentOrElse(
                                doubt -> doubtful.computeIfAbsent(doubt, key -> new ArrayList<>())
                                        .add(place),
                                () -> (submittal.has(place.mark()) ? resolved : withdrawn).add(place.mark()));
            }
        }
        doubtful.forEach((doubt, places) -> items.add(new Item(List.copyOf(places), doubt)));
        Set<String> old = marks(earlier.places());
        List<String> history = new ArrayList<>();
        note(history, "Resolved at %s.", resolved);
        note(history, "No longer in the submittal: %s. Confirm the deletion on the plans.", withdrawn);
        note(
                history,
                "New at %s.",
                standing.stream().filter(mark -> !old.contains(mark)).toList());
        return items.isEmpty()
                ? earlier.as(earlier.number(), State.RESOLVED, List.copyOf(history))
                : (now == null ? earlier : now)
                        .with(List.copyOf(items))
                        .as(earlier.number(), State.OPEN, List.copyOf(history));
    }

    private static Set<String> marks(List<Place> places) {
        return places.stream().map(Place::mark).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void note(List<String> history, String sentence, List<String> marks) {
        if (!marks.isEmpty()) {
            history.add(sentence.replace("%s", String.join(", ", marks)));
        }
    }
}
