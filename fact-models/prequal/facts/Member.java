package prequal.facts;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The beam or the column.
 *
 * @param name the section's name in the table; empty for a section made of plates
 * @param tabulated whether the job gives none of its properties
 */
public record Member(Part part, Shape shape, String name, boolean tabulated, List<String> needs) implements Premise {
    private static final Map<String, String> BEAM_SYMBOLS = Symbols.of(Map.ofEntries(
            entry("d", "d"),
            entry("bf", "bbf"),
            entry("tw", "tbw"),
            entry("tf", "tbf"),
            entry("k", "kb"),
            entry("A", "Abeam"),
            entry("Zx", "Zx"),
            entry("ry", "ry"),
            entry("weight", "wb"),
            entry("nominalDepth", "dNominal")));
    private static final Map<String, String> COLUMN_SYMBOLS = Symbols.of(Map.ofEntries(
            entry("d", "dc"),
            entry("bf", "bcf"),
            entry("tw", "tcw"),
            entry("tf", "tcf"),
            entry("k", "kc"),
            entry("A", "Ag"),
            entry("Zx", "Zc"),
            entry("ry", "ryc"),
            entry("weight", "wc"),
            entry("nominalDepth", "dcNominal")));

    /** A member's own symbol for each section property, so that one formula serves both members. */
    public static Map<String, String> symbolsOf(Part part, Shape shape) {
        if (shape == Shape.BOXED || shape == Shape.CRUCIFORM) {
            // Ag and Zc are those of the whole column, with its side plates or tees.
            Map<String, String> core = new HashMap<>(COLUMN_SYMBOLS);
            core.putAll(Map.of("A", "Acore", "Zx", "Zcore"));
            return core;
        }
        return part == Part.BEAM ? BEAM_SYMBOLS : COLUMN_SYMBOLS;
    }

    public Map<String, String> symbols() {
        return symbolsOf(part, shape);
    }

    @Override
    public String symbol() {
        return part.path() + ".section";
    }
}
