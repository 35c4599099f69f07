package prequal.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import prequal.facts.Finding;
import prequal.result.ConnectionReview;

class RuleCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseComesOutAsItsSourceSays() {
        return RuleCase.all().stream()
                .map(each -> DynamicTest.dynamicTest(each.toString(), () -> verify(each, each.check())));
    }

    static void verify(RuleCase each, ConnectionReview review) {
        RuleCase.Case expected = each.expected();
        if (expected.error() != null) {
            assertThat(review.errors().toString()).as("%s", each).contains(expected.error());
            return;
        }
        assertThat(review.errors()).as("%s", each).isEmpty();
        assertThat(expected.verdict() != null
                        || !expected.checks().isEmpty()
                        || !expected.messages().isEmpty()
                        || !expected.quantities().isEmpty())
                .as("%s expects something", each)
                .isTrue();
        if (expected.verdict() != null) {
            assertThat(review.verdict().id()).as("%s", each).isEqualTo(expected.verdict());
        }
        expected.checks().forEach((check, status) -> {
            Finding finding = finding(each, review, check);
            assertThat(finding.status().id())
                    .as("%s: %s (%s)", each, check, finding.message())
                    .isEqualTo(status);
        });
        expected.needs()
                .forEach((check, fields) -> assertThat(
                                finding(each, review, check).needs())
                        .as("%s: %s", each, check)
                        .containsExactlyInAnyOrderElementsOf(fields));
        expected.messages()
                .forEach(
                        (check, text) -> assertThat(finding(each, review, check).message())
                                .as("%s: %s", each, check)
                                .contains(text));
        expected.omits()
                .forEach(
                        (check, text) -> assertThat(finding(each, review, check).message())
                                .as("%s: %s", each, check)
                                .doesNotContain(text));
        double tolerance = each.tolerance();
        expected.ratios()
                .forEach((check, ratio) -> assertThat(
                                finding(each, review, check).ratio().orElse(Double.NaN))
                        .as("%s: ratio of %s", each, check)
                        .isCloseTo(ratio, within(tolerance * Math.abs(ratio))));
        expected.quantities()
                .forEach((symbol, value) -> assertThat(review.amount(symbol)
                                .map(amount -> amount.in(each.job().units()))
                                .orElse(Double.NaN))
                        .as("%s: %s", each, symbol)
                        .isCloseTo(value, within(tolerance * Math.abs(value) + 1e-9)));
    }

    private static Finding finding(RuleCase each, ConnectionReview review, String check) {
        return review.finding(check).orElseThrow(() -> new AssertionError(each + ": there is no check " + check));
    }
}
