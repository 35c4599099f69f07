package prequal.cases;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prequal.units.Figures;

/** One number in the text of a formula or of a rule's patterns. */
record Numeral(String text, int start, int end, double value) {
    private static final Pattern NUMBER = Pattern.compile(
            "(?<![\\w.^\\[-])(?:(?:(\\d+) )?(\\d+)/(\\d+)(?= (?:in|mm)\\b)|(\\d+(?:\\.\\d+)?))(?![\\w.])");
    private static final Pattern NO_LIMIT =
            Pattern.compile("is (?:not )?(?:one of \\([^)]*\\)|[\\w.-]+)|\"[^\"]*\"|, 1, 0\\)|^1( \\+ 1)*$");
    private static final Pattern SECOND_FIGURE = Pattern.compile("^( [a-z/]+ \\[)([\\d.]+)");

    /** Leaves out zeros, exponents, words such as 10.9, and the ones that a tally adds. A limit in two unit systems is one number. */
    static List<Numeral> in(String text) {
        String masked = NO_LIMIT.matcher(text)
                .replaceAll(word -> "_".repeat(word.group().length()));
        return NUMBER.matcher(masked)
                .results()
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

    /** A whole number that is compared with a count, such as of tests or of bolts, can only move by one. */
    private boolean count() {
        return text.substring(0, start)
                .matches("(?s).*\\b(?:n[a-z]{1,2}|nRows|tests?[A-Z]\\w*|size\\(\\)) [<>=]+ (?:min\\()?$");
    }

    /** The whole text, with this number moved up (1) or down (-1) by 5%, or by one if it is a count. */
    String nudged(int direction) {
        if (count()) {
            return text.substring(0, start) + Math.round(value + direction) + text.substring(end);
        }
        double factor = 1 + 0.05 * direction;
        Matcher second = SECOND_FIGURE.matcher(text.substring(end));
        return text.substring(0, start)
                + Figures.exact(value * factor)
                + second.replaceFirst(figure -> "$1" + Figures.exact(Double.parseDouble(figure.group(2)) * factor));
    }

    /** The whole text, with this number pointed out. */
    String marked() {
        return (text.substring(0, start) + ">>" + text.substring(start, end) + "<<" + text.substring(end))
                .strip()
                .replaceAll("\\s+", " ");
    }
}
