package prequal.review.letter;

import static prequal.review.letter.FieldWords.describe;
import static prequal.review.letter.FieldWords.lower;
import static prequal.review.letter.FieldWords.subject;
import static prequal.review.letter.FieldWords.words;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import prequal.facts.Check;
import prequal.facts.Citation;
import prequal.facts.Comparison;
import prequal.facts.Finding;
import prequal.input.Problem;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.result.ConnectionReview;
import prequal.result.Review;
import prequal.result.Verdict;
import prequal.review.Audit;
import prequal.review.Claim;
import prequal.review.Demand;
import prequal.review.letter.Comment.Item;
import prequal.review.letter.Comment.Kind;
import prequal.review.letter.Comment.Place;

/** What there is to say about one submittal, gathered by matter and not yet numbered. */
final class Submittal {
    private final Review review;
    private final Precedents precedents;
    private final Map<String, Matter> matters = new LinkedHashMap<>();
    private final Map<String, Matter> confirmations = new LinkedHashMap<>();
    private final Map<String, Set<Place>> assumptions = new LinkedHashMap<>();
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Set<String> marks = new HashSet<>();

    /** By mark: why none of its earlier comments can be closed. */
    private final Map<String, String> unchecked = new HashMap<>();
    /** By the key of a comment and a mark: why the matter can be neither raised nor closed there. */
    private final Map<List<String>, String> doubts = new HashMap<>();

    private final Set<List<String>> agreeing = new HashSet<>();

    Submittal(Review review, Precedents precedents) {
        this.review = review;
        this.precedents = precedents;
        Place whole = new Place("The submittal", "");
        marks.add(whole.mark());
        review.job().errors().forEach(error -> unusable(whole, error));
        review.forEach(this::add);
    }

    List<Comment> comments() {
        return matters.values().stream()
                .map(Matter::comment)
                .sorted(Comparator.comparing(Comment::kind))
                .toList();
    }

    List<Comment> confirmations() {
        return confirmations.values().stream().map(Matter::comment).toList();
    }

    List<Item> assumptions() {
        return assumptions.entrySet().stream()
                .map(entry -> new Item(List.copyOf(entry.getValue()), entry.getKey()))
                .toList();
    }

    Map<Verdict, Integer> verdicts() {
        return verdicts;
    }

    boolean has(String mark) {
        return marks.contains(mark);
    }

    /** Why an earlier comment cannot be closed at a mark where this submittal does not raise it. */
    Optional<String> doubt(Comment earlier, String mark) {
        if (unchecked.containsKey(mark) && earlier.kind() != Kind.UNREADABLE) {
            return Optional.of(unchecked.get(mark));
        }
        if (!has(mark) && !review.job().errors().isEmpty()) {
            return Optional.of("Not confirmed: the connection is not found, and part of the submittal cannot be read.");
        }
        List<String> matter = List.of(earlier.key(), mark);
        // A wrong figure of the calculation has to be given again; a section property may simply give way to the table.
        boolean dropped = earlier.kind() == Kind.CALCULATION
                && !earlier.citations().isEmpty()
                && has(mark)
                && !agreeing.contains(matter);
        return Optional.ofNullable(doubts.get(matter))
                .or(() -> dropped ? Optional.of("Not confirmed: the figure is no longer given.") : Optional.empty());
    }

    private void add(ConnectionReview connection) {
        Place place = new Place(connection.id(), connection.location());
        marks.add(place.mark());
        verdicts.merge(connection.verdict(), 1, Integer::sum);
        for (Problem error : connection.errors()) {
            unchecked.put(place.mark(), "Not confirmed: the description of the connection cannot be read.");
            unusable(place, error);
        }
        if (connection
                .type()
                .filter(type -> !review.code().types().contains(type))
                .isPresent()) {
            unchecked.putIfAbsent(
                    place.mark(),
                    "Not confirmed: the code does not cover the connection's type, so nothing else was checked.");
        }
        for (Finding finding : connection.findings()) {
            for (String path : precedents.unanswered(finding, connection)) {
                doubts.put(
                        List.of(Comment.key(Kind.REQUEST, subject(path)), place.mark()),
                        "Still not shown: " + describe(path) + ".");
            }
            switch (finding.status()) {
                case FAIL -> {
                    raise(matters, Kind.CORRECTION, finding, place, "Revise the design to comply.");
                    precedents.raised(finding, connection);
                }
                case ADVISORY -> {
                    raise(matters, Kind.RECOMMENDATION, finding, place, "Revise the design, or state why it stands.");
                    precedents.raised(finding, connection);
                }
                case MANUAL -> {
                    raise(confirmations, Kind.REQUEST, finding, place, "");
                    List<String> withheld = precedents.withheld(finding, connection);
                    if (!withheld.isEmpty()) {
                        leaveOpen(finding, place, "The submittal no longer shows " + String.join(", ", withheld) + ".");
                    }
                }
                case MISSING -> {
                    leaveOpen(finding, place, finding.message());
                    precedents.requested(finding, connection);
                }
                case PASS, NOT_APPLICABLE -> {}
            }
        }
        request(connection, place);
        if (connection.errors().isEmpty()) {
            List<Claim> claims = Audit.of(connection, review.units());
            claims.forEach(claim -> question(claim, claims, place));
        }
        connection
                .assumptions()
                .forEach(assumption -> assumptions
                        .computeIfAbsent(assumption, key -> new LinkedHashSet<>())
                        .add(place));
    }

    private void leaveOpen(Finding finding, Place place, String reason) {
        for (Kind kind : List.of(Kind.CORRECTION, Kind.RECOMMENDATION)) {
            doubts.put(List.of(Comment.key(kind, finding.check().id()), place.mark()), "Not confirmed. " + reason);
        }
    }

    private void unusable(Place place, Problem error) {
        matter(matters, Kind.UNREADABLE, "", "Unusable description", "Correct or clarify the description.")
                .add(
                        place,
                        "What is described impossibly or ambiguously cannot be checked at all.",
                        (error.field().isEmpty() ? "" : error.field() + ": ") + error.message(),
                        List.of());
    }

    private void raise(Map<String, Matter> into, Kind kind, Finding finding, Place place, String action) {
        Check check = finding.check();
        Comparison comparison = finding.comparison();
        String numbers = comparison == null ? "" : comparison.show(review.units()) + ". ";
        String text = finding.message().contains(numbers.strip()) ? finding.message() : numbers + finding.message();
        matter(into, kind, check.id(), check.title(), action)
                .add(place, Demand.of(finding), text, List.of(check.citation()));
    }

    /** One request for each part of the detail, and for each single fact about the members or the frame. */
    private void request(ConnectionReview connection, Place place) {
        Map<String, Set<String>> fields = new LinkedHashMap<>();
        Map<String, Set<Check>> checks = new HashMap<>();
        for (Finding finding : connection.findings()) {
            // What the opposite connection lacks, its own findings ask for.
            for (String path : finding.needs().stream()
                    .filter(need -> !need.contains(": "))
                    .toList()) {
                String subject = subject(path);
                fields.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(path);
                checks.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(finding.check());
            }
        }
        fields.forEach((subject, paths) -> {
            boolean part = Fields.find(subject)
                    .filter(field -> field.kind() == Field.Kind.GROUP)
                    .isPresent();
            boolean optional = paths.contains(subject)
                    && Fields.find(subject).filter(Field::mayBeNone).isPresent();
            Set<Check> waiting = checks.getOrDefault(subject, Set.of());
            String text = "Not shown: "
                    + paths.stream().map(FieldWords::describe).collect(Collectors.joining("; ")) + ". Needed to check: "
                    + waiting.stream()
                            .map(check -> lower(check.title()))
                            .distinct()
                            .collect(Collectors.joining("; ")) + ".";
            matter(
                            matters,
                            Kind.REQUEST,
                            subject,
                            "Show " + words(subject) + (part ? " in full" : ""),
                            "Show this on the plans or in the calculations"
                                    + (optional ? ", or state that there is none." : "."))
                    .add(place, "", text, waiting.stream().map(Check::citation).toList());
        });
    }

    /** An error is raised where it starts. The steps that carry it are put right with it. */
    private void question(Claim claim, List<Claim> all, Place place) {
        List<String> carriers = all.stream()
                .filter(other -> other.status() == Claim.Status.CARRIED
                        && other.follows().contains(claim.symbol()))
                .map(Claim::symbol)
                .toList();
        Citation citation = claim.citation();
        String title = "Calculation of " + claim.symbol()
                + (claim.meaning().isEmpty() ? "" : " (" + lower(claim.meaning()) + ")");
        switch (claim.status()) {
            case ORIGIN ->
                matter(
                                matters,
                                Kind.CALCULATION,
                                claim.symbol(),
                                title,
                                "Correct this figure and all that follows from it, or justify it.")
                        .add(
                                place,
                                "",
                                claim.message()
                                        + (carriers.isEmpty()
                                                ? ""
                                                : " It carries into " + String.join(", ", carriers) + "."),
                                citation == null ? List.of() : List.of(citation));
            case UNCHECKED -> {
                doubts.put(
                        List.of(Comment.key(Kind.CALCULATION, claim.symbol()), place.mark()),
                        "Not confirmed. " + claim.message());
                matter(
                                matters,
                                Kind.CALCULATION,
                                "",
                                "Figures that could not be audited",
                                "Clarify these figures, or show what they rest on.")
                        .add(place, "", claim.symbol() + " = " + claim.written() + ". " + claim.message(), List.of());
            }
            case CARRIED ->
                doubts.put(List.of(Comment.key(Kind.CALCULATION, claim.symbol()), place.mark()), claim.message());
            case AGREES -> agreeing.add(List.of(Comment.key(Kind.CALCULATION, claim.symbol()), place.mark()));
        }
    }

    private static Matter matter(Map<String, Matter> among, Kind kind, String subject, String title, String action) {
        return among.computeIfAbsent(Comment.key(kind, subject), key -> new Matter(kind, subject, title, action));
    }
}
