package prequal.facts;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A part's own name for each symbol of a shared formula. The evaluator looks the whole map up at every firing of a
 * rule, so equal ones are one object, which keeps its hash.
 */
public final class Symbols extends AbstractMap<String, String> {
    private static final Map<Symbols, Symbols> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, String> names;
    private final int hash;

    private Symbols(Map<String, String> names) {
        this.names = Map.copyOf(names);
        this.hash = this.names.hashCode();
    }

    public static Symbols of(Map<String, String> names) {
        return names instanceof Symbols symbols ? symbols : KNOWN.computeIfAbsent(new Symbols(names), first -> first);
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return names.entrySet();
    }

    @Override
    public @Nullable String get(Object symbol) {
        return names.get(symbol);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || names.equals(other);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
