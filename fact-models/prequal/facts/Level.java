package prequal.facts;

import java.util.List;

/** Whether the joint is at the roof, where no column continues above it. */
public record Level(boolean roof, List<String> needs) implements Premise {
    @Override
    public String symbol() {
        return "level";
    }
}
