package prequal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds what separates the cells of a text schedule: whatever brings out the most headings. */
final class Separators {
    private static final List<Character> CANDIDATES = List.of(',', ';', '\t', '|');
    private static final int SAMPLE = 100_000;
    private static final int LINES = 100;

    private Separators() {}

    static char of(String text) {
        List<String> lines = sample(text);
        char best = ',';
        long most = 0;
        for (char separator : CANDIDATES) {
            long count = headings(lines, separator).count();
            if (count > most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    /** Whether text with no telling name is a table. */
    static boolean tabular(String text) {
        List<String> lines =
                sample(text).stream().filter(line -> !line.startsWith("#")).toList();
        return CANDIDATES.stream()
                .anyMatch(separator -> headings(lines, separator).limit(2).count() > 1);
    }

    private static List<String> sample(String text) {
        return text.substring(0, Math.min(text.length(), SAMPLE))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES)
                .toList();
    }

    private static Stream<String> headings(List<String> lines, char separator) {
        return lines.stream()
                .filter(line -> line.indexOf(separator) >= 0)
                .flatMap(line -> Arrays.stream(line.split("\\" + separator, Limits.FIELDS)))
                .distinct()
                .filter(cell -> !cell.contains(":")
                        && Column.of(Words.tidy(cell.replace("\"", ""))).known());
    }
}
