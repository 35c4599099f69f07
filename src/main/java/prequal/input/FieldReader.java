package prequal.input;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prequal.facts.Detail;
import prequal.facts.Fact;
import prequal.facts.Origin;
import prequal.facts.Quantity;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.units.Amount;
import prequal.units.UnitSystem;

/** Turns one field's text into a fact. */
final class FieldReader {
    private static final Pattern METRIC_BOLT = Pattern.compile("[Mm] ?(\\d{1,2})");
    private static final Pattern DIAMETER_SIGN = Pattern.compile("^[Øø⌀∅φΦ] ?| ?(?:[Øø⌀∅φΦ]|(?i:dia)\\.?)$");
    private static final Pattern ELECTRODE = Pattern.compile("E(\\d0)(?:XX|\\d\\d)?", Pattern.CASE_INSENSITIVE);
    private static final Map<Field, Fact> DEFAULTS = new ConcurrentHashMap<>();

    private FieldReader() {}

    static Fact read(Field field, Cell cell) throws ValueException {
        return read(field, cell.text(), cell.units(), new Origin.Given(field.path(), null));
    }

    /** The fact for a field that is left out and has a default. */
    static Fact assumed(Field field, Field.Default fallback) {
        return DEFAULTS.computeIfAbsent(field, key -> {
            try {
                return read(
                        field, fallback.value(), UnitSystem.US, new Origin.Given(field.path(), fallback.assumption()));
            } catch (ValueException e) {
                throw new IllegalStateException("The default of " + field.path() + " is wrong", e);
            }
        });
    }

    static Fact unknown(Field field, List<String> needs) {
        Origin origin = new Origin.Given(field.path(), null);
        return field.numeric()
                ? Quantity.unknown(field.symbol(), field.hint(), needs, origin)
                : new Detail(field.symbol(), field.hint(), "", field.choices(), needs, origin);
    }

    static Fact absent(Field field, Origin origin) {
        return field.numeric()
                ? Quantity.absent(field.symbol(), field.hint(), origin)
                : word(field, Detail.NONE, origin);
    }

    static Detail word(Field field, String word, Origin origin) {
        return new Detail(field.symbol(), field.hint(), word, field.choices(), List.of(), origin);
    }

    static Fact read(Field field, String text, UnitSystem units, Origin origin) throws ValueException {
        if (Words.none(text) && field.mayBeNone()) {
            return absent(field, origin);
        }
        if (Words.none(text) && field.kind() != Field.Kind.TEXT) {
            throw new ValueException("This cannot be `none`. If the submittal does not show it, leave the field out.");
        }
        return switch (field.kind()) {
            case MEASURE, COUNT -> Quantity.of(field.symbol(), field.hint(), amount(field, text, units), origin);
            case CHOICE, FLAG -> word(field, field.choice(text).orElseThrow(() -> notAChoice(field, text)), origin);
            case GROUP -> {
                if (!Words.present(text)) {
                    String keys =
                            Fields.within(field.path()).stream().map(Field::key).collect(Collectors.joining(", "));
                    throw new ValueException("Expected " + (field.mayBeNone() ? "`none` or " : "") + "fields such as {"
                            + keys + "}, not `" + text + "`.");
                }
                yield word(field, Detail.PRESENT, origin);
            }
            case TEXT, SECTION, STEEL -> word(field, text, origin);
        };
    }

    private static ValueException notAChoice(Field field, String text) {
        String choices = String.join(", ", field.choices()) + (field.mayBeNone() ? ", none" : "");
        return new ValueException("`" + text + "` is not one of " + choices + ".");
    }

    /** Spells out the trade's names for a size or a strength: M30, 7/8"Ø, E70XX. */
    private static String asMeasurement(Field field, String text) {
        if (field.path().endsWith(".diameter")) {
            Matcher metric = METRIC_BOLT.matcher(text);
            return metric.matches() ? metric.group(1) + " mm" : withoutDiameterSign(text);
        }
        if (field.path().endsWith(".electrode")) {
            Matcher electrode = ELECTRODE.matcher(text);
            return electrode.matches() ? electrode.group(1) + " ksi" : text;
        }
        return text;
    }

    static String withoutDiameterSign(String text) {
        return DIAMETER_SIGN.matcher(text).replaceFirst("");
    }

    private static Amount amount(Field field, String text, UnitSystem units) throws ValueException {
        Measurements.Measurement measurement = Measurements.parse(asMeasurement(field, text), field.dimension(), units);
        Amount amount = measurement.amount();
        if (amount.value() < 0 || (amount.value() == 0 && !field.mayBeZero())) {
            throw new ValueException(
                    "`" + text + "` must be " + (field.mayBeZero() ? "zero or more." : "more than zero."));
        }
        if (field.kind() == Field.Kind.COUNT && amount.value() != Math.rint(amount.value())) {
            throw new ValueException("`" + text + "` is not a whole number.");
        }
        Field.Range range = field.range().orElse(null);
        if (range != null
                && (amount.value() < range.least().value()
                        || amount.value() > range.most().value())) {
            throw new ValueException(units.show(amount) + " is not believable: expected " + units.show(range.least())
                    + " to " + units.show(range.most()) + ".");
        }
        if (measurement.bare()
                && field.leastBare()
                        .filter(least -> amount.value() < least.value())
                        .isPresent()) {
            String likely = units == UnitSystem.US ? "ft" : "m";
            throw new ValueException("A bare " + text + " means " + units.show(amount)
                    + ", which is too short to believe. Write the unit, as in `" + text + " " + likely + "`.");
        }
        return amount;
    }
}
