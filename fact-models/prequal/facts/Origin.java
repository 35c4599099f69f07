package prequal.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a fact comes from. */
public sealed interface Origin {
    /** The symbols on which the fact rests. */
    default List<String> uses() {
        return List.of();
    }

    /**
     * A field of the job.
     *
     * @param assumption what is assumed, if the field was left out and its default stands
     */
    record Given(String field, @Nullable String assumption) implements Origin {}

    /**
     * A table of sections, steels or bolts.
     *
     * @param field the job field that names the entry
     */
    record Tabulated(String field, String entry) implements Origin {
        @Override
        public List<String> uses() {
            return List.of(field);
        }
    }

    /**
     * A formula of a rule.
     *
     * @param uses the symbols in the formula
     * @param premises the symbols of the facts that made the rule choose this formula
     * @param assumed whether the note states an assumption, which reports must list
     * @param rule the name of the rule
     */
    record Derived(
            String formula,
            List<String> uses,
            List<String> premises,
            Citation citation,
            @Nullable String note,
            boolean assumed,
            String rule)
            implements Origin {}

    /** The worksheet of the beam on the column's other flange. */
    record Opposite(String connection, String symbol) implements Origin {
        @Override
        public List<String> uses() {
            return List.of("opposite");
        }
    }
}
