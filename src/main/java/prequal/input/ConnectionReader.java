package prequal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prequal.facts.ConnectionType;
import prequal.facts.Detail;
import prequal.facts.Fact;
import prequal.facts.Joint;
import prequal.facts.Level;
import prequal.facts.Member;
import prequal.facts.Origin;
import prequal.facts.Part;
import prequal.facts.Premise;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;

/** Reads every field of one connection into facts, and reports all of its errors together. */
final class ConnectionReader {
    private final JobConnection written;
    private final Map<String, Cell> cells;
    private final Values values;
    private final List<Premise> parts = new ArrayList<>();

    ConnectionReader(JobConnection written) {
        this.written = written;
        this.cells = written.cells();
        this.values = new Values(cells, written.location());
    }

    ConnectionFacts read() {
        readWithin("", null);
        Member beam = SectionReader.member(values, Part.BEAM);
        Member column = SectionReader.member(values, Part.COLUMN);
        parts.add(beam);
        parts.add(column);
        for (Part part : Part.values()) {
            boolean rolled = (part == Part.BEAM && !beam.name().isEmpty())
                    || (part == Part.COLUMN && !column.name().isEmpty());
            parts.add(SteelReader.material(values, part, rolled));
        }
        BoltReader.fillFromTable(values);
        parts.add(TestReader.read(values));
        parts.add(joint());
        parts.add(level());
        ConnectionType type = type();
        List<Problem> errors = new ArrayList<>(written.errors());
        errors.addAll(values.errors());
        errors.sort(Comparator.comparingInt(error -> error.location().line()));
        return new ConnectionFacts(written, type, cells, values.facts(), List.copyOf(parts), List.copyOf(errors));
    }

    /** @param outer the enclosing part, if it is absent or not shown: everything within it is then the same */
    private void readWithin(String group, @Nullable Detail outer) {
        for (Field field : Fields.within(group)) {
            Fact fact = outer == null ? read(field) : inherit(field, outer);
            if (fact != null) {
                values.put(fact);
            }
            if (field.kind() == Field.Kind.GROUP
                    || field.kind() == Field.Kind.SECTION
                    || field.kind() == Field.Kind.STEEL) {
                boolean blank = fact instanceof Detail part
                        && (part.value().equals(Detail.NONE)
                                || (field.mayBeNone() && !part.needs().isEmpty()));
                readWithin(field.path(), outer != null ? outer : blank ? (Detail) fact : null);
            }
        }
    }

    private Fact inherit(Field field, Detail outer) {
        if (!outer.needs().isEmpty()) {
            return FieldReader.unknown(field, outer.needs());
        }
        Cell cell = values.cell(field.path());
        if (cell != null && !Words.none(cell.text())) {
            values.reject(field.path(), "This is given, but " + outer.symbol() + " is `none`.");
        }
        return FieldReader.absent(field, outer.origin());
    }

    private @Nullable Fact read(Field field) {
        Cell cell = values.cell(field.path());
        if (cell != null && !noneOfAnotherType(field, cell)) {
            try {
                return FieldReader.read(field, cell);
            } catch (ValueException e) {
                values.reject(
                        field.path(),
                        field.path().equals("type")
                                ? OtherTypes.refusal(cell.text()).orElse(e.reason())
                                : e.reason());
                return FieldReader.unknown(field, List.of(field.path()));
            }
        }
        if (values.hasWithin(field)) {
            return FieldReader.word(field, Detail.PRESENT, new Origin.Given(field.path(), null));
        }
        if (field.property() || field.computable()) {
            return null;
        }
        Field.Default fallback = field.fallback().orElse(null);
        return fallback != null
                ? FieldReader.assumed(field, fallback)
                : FieldReader.unknown(field, List.of(field.path()));
    }

    /** A schedule of mixed types says `none` for the stiffener of a 4E, which is true and so no error. */
    private boolean noneOfAnotherType(Field field, Cell cell) {
        return !field.mayBeNone()
                && Words.none(cell.text())
                && values.get("type") instanceof Detail type
                && ConnectionType.find(type.value())
                        .filter(known -> !field.concerns(known))
                        .isPresent();
    }

    private @Nullable ConnectionType type() {
        if (values.cell("type") == null) {
            values.reject(
                    "type",
                    "Every connection needs a type: one of "
                            + String.join(", ", Fields.get("type").choices()) + ".");
        }
        return values.get("type") instanceof Detail type
                ? ConnectionType.find(type.value()).orElse(null)
                : null;
    }

    private Joint joint() {
        Cell opposite = values.cell("opposite");
        return opposite == null
                ? new Joint(2, List.of("opposite"))
                : new Joint(Words.none(opposite.text()) ? 1 : 2, List.of());
    }

    private Level level() {
        Cell above = values.cell("column.storyAbove");
        // Only a roof joint has an extension, but one in the general notes may reach any joint.
        boolean doubtful = above == null && values.cell("column.extension") != null;
        Level level = new Level(
                above != null && Words.none(above.text()), doubtful ? List.of("column.storyAbove") : List.of());
        String assumption = above == null && !doubtful ? "The column continues above the joint." : null;
        values.put(new Detail(
                level.symbol(),
                "Where the joint is",
                doubtful ? "" : level.roof() ? "roof" : "floor",
                List.of("roof", "floor"),
                level.needs(),
                new Origin.Given("column.storyAbove", assumption)));
        return level;
    }
}
