package prequal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prequal.facts.ConnectionType;
import prequal.facts.Origin;
import prequal.facts.Quantity;

class RuleFilesTest {
    private static final Pattern ANNOTATION = Pattern.compile("@(\\w+)\\(");

    private static List<String> names() {
        return WrittenRule.all().stream().map(WrittenRule::name).toList();
    }

    private static Stream<RuleSet> sets() {
        return Edition.all().stream()
                .flatMap(edition -> Arrays.stream(ConnectionType.values()).map(RuleBook.of(edition)::set));
    }

    /** A rule with no citation, or in a folder that no code lists, would be dropped in silence. */
    @Test
    void everyRuleOnDiskIsLoadedForSomeCode() {
        Set<String> loaded =
                sets().flatMap(set -> set.rules().stream()).map(CitedRule::name).collect(Collectors.toSet());
        assertThat(names()).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(loaded);
    }

    @Test
    void noMetadataIsMisspelt() {
        Set<String> known =
                new HashSet<>(Set.of("check", "title", "requires", "kind", "basis", "replaces", "every_code"));
        Edition.all().forEach(edition -> known.addAll(List.of(edition.annotation(), edition.annotation() + "_basis")));
        assertThat(WrittenRule.matches(ANNOTATION)).isSubsetOf(known);
    }

    @Test
    void everyReplacedRuleExists() {
        assertThat(names())
                .containsAll(sets().flatMap(set -> set.rules().stream())
                        .flatMap(rule -> rule.replaces().stream())
                        .toList());
    }

    @Test
    void everyCheckHasACitationAndAnExplanation() {
        assertThat(sets().flatMap(set -> set.checks().values().stream()))
                .isNotEmpty()
                .allSatisfy(check -> {
                    assertThat(check.id()).matches("[a-z]+\\.[a-z0-9-]+");
                    assertThat(check.citation().clause()).isNotBlank();
                    assertThat(check.title()).isNotBlank();
                    assertThat(check.requirement()).endsWith(".");
                });
    }

    @Test
    void noRuleHasEveryQuantityInserted() {
        Quantity unnamed = Quantity.absent("unnamed", "", new Origin.Given("", null));
        assertThat(sets().filter(set -> set.couldMatch(unnamed))
                        .map(set -> set.code().id()))
                .isEmpty();
    }

    @Test
    void everyCodeSaysWhatItDoesNotCheck() {
        assertThat(Edition.all())
                .allSatisfy(edition -> assertThat(edition.notChecked()).isNotEmpty());
    }
}
