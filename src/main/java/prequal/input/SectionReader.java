package prequal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import prequal.catalog.Section;
import prequal.catalog.Sections;
import prequal.facts.Detail;
import prequal.facts.Member;
import prequal.facts.Origin;
import prequal.facts.Part;
import prequal.facts.Quantity;
import prequal.facts.Shape;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Amount;
import prequal.units.Dimension;

/** Fills in a member's section properties from the table, under those that the job gives. */
final class SectionReader {
    /** What a section made of plates must give. Rules compute the rest. */
    static final List<String> PLATES = List.of("d", "bf", "tw", "tf");

    /** The error for a name that is not in the table. */
    static final Memo<String> UNKNOWN = new Memo<>(Sections::unknown);

    private SectionReader() {}

    static Member member(Values values, Part part) {
        Field section = Fields.get(part.path() + ".section");
        String name = fill(values, section);
        Shape shape = name.isEmpty() && values.hasWithin(section) ? Shape.BUILT_UP : Shape.ROLLED;
        if (part == Part.COLUMN) {
            fill(values, Fields.get("column.cross"));
            shape = columnShape(values, shape, name);
        }
        boolean tabulated = Fields.within(section.path()).stream()
                .noneMatch(property -> property.numeric() && values.cell(property.path()) != null);
        return new Member(
                part,
                shape,
                name,
                tabulated,
                Objects.requireNonNull(values.get(section.path())).needs());
    }

    private static Shape columnShape(Values values, Shape plain, String name) {
        String word = values.get("column.section.shape") instanceof Detail detail ? detail.value() : "";
        Shape shape = Arrays.stream(Shape.values())
                .filter(other -> other.id().equals(word))
                .findFirst()
                .orElse(plain);
        Field field = Fields.get("column.section.shape");
        values.put(new Detail(
                field.path(),
                "How the column is made",
                shape.id(),
                Arrays.stream(Shape.values()).map(Shape::id).toList(),
                Objects.requireNonNull(values.get("column.section")).needs(),
                new Origin.Given(word.isEmpty() ? "column.section" : field.path(), null)));
        if (shape == Shape.BOX && !name.isEmpty()) {
            values.reject(
                    field.path(),
                    "A box is given by its plates {d, bf, tw, tf}. A rolled shape with side plates is `boxed`.");
        }
        // The table and the job describe the I-shape alone; rules add the side plates or the tees.
        Member.symbolsOf(Part.COLUMN, shape).forEach((property, symbol) -> {
            String whole = Fields.get("column.section." + property).symbol();
            if (!whole.equals(symbol) && values.facts().remove(whole) instanceof Quantity core) {
                values.put(new Quantity(
                        symbol,
                        core.meaning() + " of the I-shape",
                        core.state(),
                        core.value(),
                        core.dimension(),
                        core.needs(),
                        core.origin()));
            }
        });
        return shape;
    }

    /** Returns the section's name in the table, or nothing for one that is built up or not given. */
    private static String fill(Values values, Field field) {
        Cell cell = values.cell(field.path());
        Section section = cell == null ? null : Sections.find(cell.text()).orElse(null);
        if (cell != null && section == null && !Words.none(cell.text())) {
            values.reject(field.path(), UNKNOWN.get(cell.text()));
        }
        boolean builtUp = cell == null && values.hasWithin(field);
        if (section != null || builtUp) {
            values.put(FieldReader.word(
                    field,
                    section == null ? Shape.BUILT_UP.id() : section.name(),
                    new Origin.Given(field.path(), null)));
        }
        for (Field property : Fields.within(field.path())) {
            if (!property.numeric() || values.get(property.symbol()) != null) {
                continue;
            }
            if (section != null) {
                values.put(tabulated(values, field, property, section));
            } else if (!builtUp) {
                values.put(FieldReader.unknown(property, List.of(field.path())));
            } else if (PLATES.contains(property.key())) {
                values.reject(
                        field.path(),
                        "A section without a name needs d, bf, tw and tf; " + property.key() + " is not given.");
            }
        }
        return section == null ? "" : section.name();
    }

    private static Quantity tabulated(Values values, Field field, Field property, Section section) {
        Amount amount = section.get(property.key());
        String entry = section.name();
        double flange = property.key().equals("k")
                ? values.amount(field.path() + ".tf").map(Amount::value).orElse(0.0)
                : 0;
        if (flange > amount.value()) {
            // The tabulated k would lie within so thick a flange, so the fillet moves with it.
            amount = new Amount(amount.value() + flange - section.get("tf").value(), Dimension.LENGTH);
            entry += ", with the given flange";
        }
        return Quantity.of(property.symbol(), property.hint(), amount, new Origin.Tabulated(field.path(), entry));
    }
}
