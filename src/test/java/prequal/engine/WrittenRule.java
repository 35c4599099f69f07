package prequal.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A rule as its DRL file has it, for the tests and tools that hold the text to something. */
public record WrittenRule(Path file, int line, String name, String text) {
    private static final Pattern RULE = Pattern.compile("(?ms)^rule \"([^\"]+)\".*?^end$");
    private static final Pattern ASSUMPTION =
            Pattern.compile("\\.(?:assume\\(|assumeIfMet\\(|assuming\\(|assumeIf\\(\"[^\"]+\", )\"([^\"]+)\"");
    private static final List<WrittenRule> ALL = read();

    public static List<WrittenRule> all() {
        return ALL;
    }

    /** The first group of each match, in all rules. */
    static List<String> matches(Pattern pattern) {
        return ALL.stream().flatMap(rule -> rule.found(pattern).stream()).toList();
    }

    public List<String> assumptions() {
        return found(ASSUMPTION);
    }

    /** The text between {@code when} and {@code then}. */
    public String patterns() {
        return text.substring(text.indexOf("\nwhen\n") + "\nwhen\n".length(), text.indexOf("\nthen\n"));
    }

    /** The file and line of a position in the text. */
    public String place(int offset) {
        return file + ":" + (line + lineBreaks(text, offset));
    }

    private List<String> found(Pattern pattern) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static int lineBreaks(String text, int end) {
        return (int) text.chars().limit(end).filter(letter -> letter == '\n').count();
    }

    private static List<WrittenRule> read() {
        List<WrittenRule> rules = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("rules"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".drl"))
                    .sorted()
                    .toList()) {
                String drl = Files.readString(file);
                RULE.matcher(drl)
                        .results()
                        .forEach(rule -> rules.add(
                                new WrittenRule(file, 1 + lineBreaks(drl, rule.start()), rule.group(1), rule.group())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(rules);
    }
}
