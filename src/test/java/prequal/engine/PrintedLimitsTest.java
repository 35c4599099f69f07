package prequal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Either figure of a limit such as {@code 12 in [300 mm]} meets it, so a slip in the bracket would loosen the limit
 * where no case looks. Each pair must be one of these.
 */
class PrintedLimitsTest {
    private static final Pattern PAIR = Pattern.compile("(?<![\\w.])(\\d[\\d /.]* [a-z/]+ \\[[^]]+])");

    /** AISC 358-05, Table 6.1, and the minima that 2016 changes. */
    private static final String TESTED_RANGES = """
            3/8 in [10 mm], 1/2 in [13 mm], 9/16 in [14 mm], 19/32 in [16 mm], 3/4 in [19 mm], 1 in [25 mm],
            1 1/2 in [38 mm], 1 5/8 in [41 mm], 1 3/4 in [44 mm], 2 in [51 mm], 2 1/4 in [57 mm], 2 1/2 in [64 mm],
            3 1/4 in [83 mm], 3 1/2 in [89 mm], 3 3/4 in [95 mm], 4 in [102 mm], 4 1/2 in [114 mm], 5 in [127 mm],
            5 1/2 in [140 mm], 6 in [152 mm], 7 in [178 mm], 7 1/2 in [190 mm], 7 3/4 in [197 mm], 9 in [229 mm],
            9 1/4 in [235 mm], 10 3/4 in [273 mm], 12 1/4 in [311 mm], 13 3/4 in [349 mm], 15 in [381 mm],
            18 in [457 mm], 18 1/2 in [470 mm], 24 in [610 mm], 25 in [635 mm], 36 in [914 mm], 55 in [1400 mm]
            """;

    /** The limits of AISC 358 on members, welds and details, as its clauses round them. */
    private static final String CLAUSES = """
            1/16 in [2 mm], 1/4 in [6 mm], 5/16 in [8 mm], 1/2 in [12 mm], 1 1/8 in [28 mm], 1 3/4 in [44.5 mm],
            2 in [50 mm], 12 in [300 mm], 150 lb/ft [224 kg/m], 300 lb/ft [447 kg/m], 302 lb/ft [447 kg/m]
            """;

    /** The metric names of the same shapes (W360, W920, W1000, W1100), bolt (M36), steels and electrode. */
    private static final String DESIGNATIONS = """
            14 in [360 mm], 36 in [920 mm], 40 in [1000 mm], 44 in [1100 mm], 1 1/2 in [36 mm],
            50 ksi [345 MPa], 70 ksi [485 MPa], 70 ksi [480 MPa]
            """;

    @Test
    void eachLimitInTwoSystemsIsAPrintedPair() {
        Set<String> printed = Set.of(
                String.join(",", TESTED_RANGES, CLAUSES, DESIGNATIONS).strip().split("\\s*,\\s*"));
        assertThat(new TreeSet<>(WrittenRule.matches(PAIR))).containsExactlyInAnyOrderElementsOf(printed);
    }
}
