package prequal.evaluator;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import prequal.facts.Symbols;

/** Renames symbols, so that a formula written once serves both members, every plate or every bolt row. */
public final class Naming {
    public static final Naming NONE = new Naming(Map.of());

    private static final Map<Map<String, String>, Naming> KNOWN = new ConcurrentHashMap<>();
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]+}");

    private final Map<String, String> symbols;
    private final Map<String, String> formulas = new ConcurrentHashMap<>();
    private final Map<String, String> sentences = new ConcurrentHashMap<>();

    private Naming(Map<String, String> symbols) {
        this.symbols = symbols;
    }

    /** This naming with more symbols. A key also renames the first step of a path. */
    public Naming and(Map<String, String> more) {
        if (symbols.isEmpty()) {
            return KNOWN.computeIfAbsent(Symbols.of(more), Naming::new);
        }
        Map<String, String> all = new HashMap<>(symbols);
        all.putAll(more);
        return NONE.and(all);
    }

    public String formula(String text) {
        String renamed = symbols.isEmpty() ? text : formulas.get(text);
        // Interned, so that the caches of parsed formulas find it without comparing its letters.
        return renamed != null
                ? renamed
                : formulas.computeIfAbsent(text, key -> rename(key).intern());
    }

    /** Renames the symbols between braces, and leaves the words alone. */
    public String sentence(String text) {
        return symbols.isEmpty()
                ? text
                : sentences.computeIfAbsent(
                        text, key -> PLACEHOLDER.matcher(key).replaceAll(match -> rename(match.group())));
    }

    private String rename(String text) {
        return Parser.NAME.matcher(text).replaceAll(match -> {
            String name = match.group();
            int dot = name.indexOf('.');
            String head = dot < 0 ? name : name.substring(0, dot);
            return symbols.getOrDefault(head, head) + name.substring(head.length());
        });
    }
}
