package prequal.input;

import java.util.List;
import java.util.Objects;
import prequal.catalog.Spelling;
import prequal.catalog.Steel;
import prequal.catalog.Steels;
import prequal.facts.Detail;
import prequal.facts.Fact;
import prequal.facts.Material;
import prequal.facts.Origin;
import prequal.facts.Part;
import prequal.facts.Quantity;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Amount;
import prequal.units.UnitSystem;

/** Fills in a part's strengths from the table of grades, under those that the job gives. */
final class SteelReader {
    private static final Memo<String> UNKNOWN = new Memo<>(grade -> "`" + grade + "` is not a known grade."
            + Spelling.suggestion(grade, Steels.grades()) + " Another steel can be given as {fy, fu, ry, rt}.");

    private SteelReader() {}

    static Material material(Values values, Part part, boolean rolled) {
        Field field = Fields.get(part.path() + ".steel");
        Detail written = (Detail) Objects.requireNonNull(values.get(field.path()));
        Cell cell = values.cell(field.path());
        List<Steel> rows = cell == null ? List.of() : Steels.find(cell.text());
        if (cell != null && rows.isEmpty() && !Words.none(cell.text())) {
            values.reject(field.path(), UNKNOWN.get(cell.text()));
        }
        String grade = !rows.isEmpty()
                ? rows.get(0).grade()
                : cell == null && values.hasWithin(field) ? Material.CUSTOM : written.value();
        values.put(new Detail(field.path(), "Steel", grade, List.of(), written.needs(), written.origin()));
        for (Field property : Fields.within(field.path())) {
            if (values.get(property.symbol()) == null) {
                values.put(
                        written.needs().isEmpty()
                                ? tabulated(values, part, property, rows, rolled)
                                : FieldReader.unknown(property, written.needs()));
            }
        }
        requireYieldBelowTensile(values, field);
        return new Material(part, grade, values.cell(field.path() + ".ry") != null, written.needs());
    }

    private static Fact tabulated(Values values, Part part, Field property, List<Steel> rows, boolean rolled) {
        for (Steel row : rows) {
            Amount limit = row.maxThickness();
            if (limit != null && values.get(Fields.get(thicknessOf(part)).symbol()) instanceof Quantity thickness) {
                if (!thickness.known()) {
                    return FieldReader.unknown(
                            property, thickness.needs().isEmpty() ? List.of(property.path()) : thickness.needs());
                } else if (thickness.value() > limit.value() * (1 + 1e-9)) {
                    continue;
                }
            }
            Amount amount = (rolled ? row.shape() : row.plate()).get(property.key());
            if (amount != null) {
                return Quantity.of(
                        property.symbol(),
                        property.hint(),
                        amount,
                        new Origin.Tabulated(part.path() + ".steel", row.grade()));
            }
        }
        return FieldReader.unknown(property, List.of(property.path()));
    }

    /** European strengths fall with the thickness of the part's thickest element. */
    private static String thicknessOf(Part part) {
        return switch (part) {
            case BEAM, COLUMN -> part.path() + ".section.tf";
            case HAUNCH -> "haunch.flangeThickness";
            default -> part.path() + ".thickness";
        };
    }

    private static void requireYieldBelowTensile(Values values, Field field) {
        if (!values.hasWithin(field)) {
            return;
        }
        Amount fy = values.amount(field.path() + ".fy").orElse(null);
        Amount fu = values.amount(field.path() + ".fu").orElse(null);
        if (fy != null && fu != null && fy.value() > fu.value()) {
            String path = field.path() + (values.cell(field.path() + ".fy") != null ? ".fy" : ".fu");
            UnitSystem units = Objects.requireNonNull(values.cell(path)).units();
            values.reject(path, "Fy (" + units.show(fy) + ") is above Fu (" + units.show(fu) + ").");
        }
    }
}
