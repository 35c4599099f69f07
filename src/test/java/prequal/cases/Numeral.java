package prequal.cases;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import prequal.units.Figures;

/** One number in the text of a formula or of a rule's patterns. */
record Numeral(String text, int start, int end, double value) {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.^-])(?:(?:(\\d+) )?(\\d+)/(\\d+)(?= (?:in|mm)\\b)|(\\d+(?:\\.\\d+)?))(?![\\w.])");
    private static final Pattern WORD = Pattern.compile("is (?:not )?(?:one of \\([^)]*\\)|[\\w.-]+)|\"[^\"]*\"");

    /** Leaves out zeros, exponents, words such as 10.9, and the bracketed figures that PrintedLimitsTest holds. */
    static List<Numeral> in(String text) {
        String masked =
                WORD.matcher(text).replaceAll(word -> "_".repeat(word.group().length()));
        return NUMBER.matcher(masked)
                .results()
                .filter(number -> !masked.startsWith("[", number.start() - 1))
                .map(number -> new Numeral(text, number.start(), number.end(), value(number)))
                .filter(numeral -> numeral.value != 0)
                .toList();
    }

    private static double value(MatchResult number) {
        if (number.group(4) != null) {
            return Double.parseDouble(number.group(4));
        }
        return Double.parseDouble(Objects.requireNonNullElse(number.group(1), "0"))
                + Double.parseDouble(number.group(2)) / Double.parseDouble(number.group(3));
    }

    /** The whole text, with this number scaled. */
    String times(double factor) {
        return replacedBy(Figures.exact(value * factor));
    }

    /** The whole text, with this number pointed out. */
    String marked() {
        return replacedBy(">>" + text.substring(start, end) + "<<").strip().replaceAll("\\s+", " ");
    }

    private String replacedBy(String other) {
        return text.substring(0, start) + other + text.substring(end);
    }
}
