package prequal.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prequal.engine.Amendment;
import prequal.engine.Edition;
import prequal.engine.JobReview;
import prequal.engine.RuleBook;
import prequal.engine.WrittenRule;
import prequal.evaluator.Definition;
import prequal.evaluator.Formula;
import prequal.facts.Origin;
import prequal.result.ConnectionReview;

/**
 * Moves each number in the rules 5% up and 5% down, and lists the moves that no test case notices. Figures in messages
 * and in input guards decide no finding, and are left alone. It is a tool, not a test: tools/nudge-limits runs it.
 */
public final class NudgeLimits {
    private static final Pattern FORMULA = Pattern.compile(
            "\\.(?:define|defineUnlessGiven|require|recommend|exemptIf|satisfiedIf|where)\\(\"(?:[\\w.]+ = )?([^\"]+)\"[,)]");

    /** For each rule, the formulas that it applies word for word. */
    private static final Map<String, Set<String>> VERBATIM = WrittenRule.all().stream()
            .collect(Collectors.toMap(
                    WrittenRule::name,
                    rule -> rule.text().contains(".with(")
                            ? Set.of()
                            : FORMULA.matcher(rule.text())
                                    .results()
                                    .map(found -> found.group(1))
                                    .collect(Collectors.toSet())));

    /** A formula of a rule. One that is applied under several names counts once. */
    private record Use(Set<String> texts, List<RuleCase> cases) {}

    private final List<RuleCase> cases = RuleCase.all();
    private final Map<String, Formula> formulas = cache(Formula.class);
    private final Map<String, Object> definitions = cache(Definition.class);
    private final Map<String, Map<String, Use>> usesByRule = new HashMap<>();
    private int tried;
    private int unnoticed;

    private NudgeLimits() {}

    public static void main(String[] arguments) {
        NudgeLimits tool = new NudgeLimits();
        tool.cases.forEach(tool::recordUses);
        for (WrittenRule rule : WrittenRule.all()) {
            if (rule.file().toString().contains(System.getProperty("rules", ""))) {
                tool.nudgePatterns(rule);
                tool.nudgeFormulas(rule);
            }
        }
        System.out.println(tool.tried + " numbers nudged, " + tool.unnoticed + " unnoticed");
        System.exit(tool.unnoticed == 0 ? 0 : 1);
    }

    private void recordUses(RuleCase each) {
        ConnectionReview review = each.check();
        review.findings()
                .forEach(finding ->
                        finding.criteria().forEach(criterion -> recordUse(finding.rule(), criterion.formula(), each)));
        review.computed().values().forEach(fact -> {
            if (fact.origin() instanceof Origin.Derived derived) {
                recordUse(derived.rule(), derived.formula(), each);
            }
        });
    }

    private void recordUse(String rule, String text, RuleCase each) {
        Use use = usesByRule
                .computeIfAbsent(rule, name -> new LinkedHashMap<>())
                .computeIfAbsent(key(rule, text), key -> new Use(new TreeSet<>(), new ArrayList<>()));
        use.texts.add(text);
        if (use.cases.isEmpty()
                || !use.cases.get(use.cases.size() - 1).expected().equals(each.expected())) {
            use.cases.add(each);
        }
    }

    /** Numbers in formulas are swapped in the evaluator's cache, which is far quicker than compiling the rule again. */
    private void nudgeFormulas(WrittenRule rule) {
        Map<String, Use> uses = usesByRule.getOrDefault(rule.name(), Map.of());
        Map<String, String> places = new HashMap<>();
        for (MatchResult written : FORMULA.matcher(rule.text()).results().toList()) {
            String text = written.group(1);
            String place = rule.place(written.start(1));
            List<String> keys = uses.containsKey(text)
                    ? List.of(text)
                    : uses.keySet().stream().filter(renamings(text)).toList();
            keys.forEach(key -> places.putIfAbsent(key, place));
            if (keys.isEmpty()) {
                Numeral.in(text).forEach(numeral -> tally(place, numeral, direction -> false));
            }
        }
        uses.forEach((key, use) -> {
            List<Numeral> numerals = Numeral.in(use.texts.iterator().next());
            for (int index = 0; index < numerals.size(); index++) {
                int which = index;
                tally(
                        places.getOrDefault(key, rule.place(0)),
                        numerals.get(index),
                        direction -> noticed(use, which, direction));
            }
        });
    }

    private boolean noticed(Use use, int which, int direction) {
        Map<String, Formula> originals = use.texts.stream().collect(Collectors.toMap(text -> text, Formula::of));
        use.texts.forEach(text ->
                formulas.put(text, Formula.of(Numeral.in(text).get(which).nudged(direction))));
        definitions.clear();
        try {
            for (int index = 0; index < use.cases.size(); index++) {
                RuleCase each = use.cases.get(index);
                if (fails(each, each::check)) {
                    // The case that noticed one move is likely to notice the next.
                    use.cases.add(0, use.cases.remove(index));
                    return true;
                }
            }
            return false;
        } finally {
            formulas.putAll(originals);
            definitions.clear();
        }
    }

    /** A number in a rule's patterns is nudged by laying a changed copy of the rule over it. */
    private void nudgePatterns(WrittenRule rule) {
        if (!rule.patterns().matches("(?s).*[<>]=? ?\\d.*")) {
            return;
        }
        for (Numeral numeral : Numeral.in(rule.patterns())) {
            tally(rule.place(rule.text().indexOf(rule.patterns()) + numeral.start()), numeral, direction -> {
                Amendment copy = amendment(rule.text().replace(rule.patterns(), numeral.nudged(direction)));
                Map<String, RuleBook> books = new HashMap<>();
                return cases.stream()
                        .anyMatch(each -> fails(each, () -> {
                            RuleBook book = books.computeIfAbsent(
                                    each.code(),
                                    code -> RuleBook.of(Edition.find(code).orElseThrow())
                                            .amendedBy(copy));
                            return new JobReview(each.job(), book)
                                    .check(each.job().connections().get(0));
                        }));
            });
        }
    }

    private void tally(String place, Numeral numeral, IntPredicate noticedAt) {
        tried++;
        boolean up = noticedAt.test(1);
        boolean down = noticedAt.test(-1);
        if (!up || !down) {
            unnoticed++;
            System.out.println(place + "  " + (up ? "down" : down ? "up" : "up, down") + "  " + numeral.marked());
        }
    }

    private static boolean fails(RuleCase each, Supplier<ConnectionReview> check) {
        try {
            RuleCasesTest.verify(each, check.get());
            return false;
        } catch (AssertionError | RuntimeException e) {
            return true;
        }
    }

    private static String key(String rule, String formula) {
        return VERBATIM.get(rule).contains(formula) ? formula : outline(formula);
    }

    /** A formula without its symbols, which a rule may rename. */
    private static String outline(String formula) {
        return formula.replaceAll("(?<![\\d] )\\b[A-Za-z][\\w.]*(?![\\w.(])", "_");
    }

    /** Tells the outlines that a formula can take: a rule may put a count, such as of rows, in a symbol's place. */
    private static Predicate<String> renamings(String formula) {
        return Pattern.compile(Pattern.quote(outline(formula)).replace("_", "\\E(?:_|\\d+)\\Q"))
                .asMatchPredicate();
    }

    private static Amendment amendment(String drl) {
        try {
            Path file = Files.createTempFile("nudged", ".drl");
            file.toFile().deleteOnExit();
            return Amendment.read(Files.writeString(file, drl));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> Map<String, T> cache(Class<?> owner) {
        try {
            Field field = owner.getDeclaredField("PARSED");
            field.setAccessible(true);
            return (Map<String, T>) field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
