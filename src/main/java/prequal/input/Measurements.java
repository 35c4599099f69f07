package prequal.input;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prequal.units.Amount;
import prequal.units.Dimension;
import prequal.units.Unit;
import prequal.units.UnitSystem;

/** Reads numbers as drawings write them: {@code 5 5/8"}, {@code 5-5/8}, {@code 30'-0"}, {@code 9.1 m}, {@code 1.2 klf}. */
public final class Measurements {
    static final String DATE_ADVICE =
            " A spreadsheet turns a fraction such as 3/4 into a date: write 0.75 or 3/4\", or format the cell as text.";

    private static final int LONGEST = 80;
    private static final double LARGEST = 1e15;
    private static final double SMALLEST = 1e-9;
    private static final String NUMBER = "(?:\\d+[ -]+)?\\d+ ?/ ?\\d+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern PLAIN = Pattern.compile("([+-]?) ?(" + NUMBER + ") ?(\\D.*)?");
    private static final Pattern FEET_AND_INCHES = Pattern.compile(
            "([+-]?)(\\d+) ?(?:'|ft\\.?) ?-? ?(" + NUMBER + ") ?(?:\"|''|in\\.?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -]+)?(\\d+) ?/ ?(\\d+)");
    private static final Pattern THOUSANDS =
            Pattern.compile("([+-]?[1-9]\\d{0,2}(?:(?:,\\d{3}){2,}|,\\d{3}(?=\\.)))(\\D.*)?");
    private static final Pattern ONE_COMMA = Pattern.compile("[+-]?\\d+,\\d+(?:[^\\d.,].*)?");
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T][\\d:.]+.*)?|(?:\\d{1,2}[-./ ]+)?(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*\\.?(?:[-/ ]\\d{1,4})?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern REMARK = Pattern.compile(" \\(?(?:o\\.?c|typ)\\.?\\)?$", Pattern.CASE_INSENSITIVE);
    private static final Pattern RAISED_FRACTION = Pattern.compile("[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+");
    private static final Pattern SPACES = Pattern.compile(" +");

    private Measurements() {}

    /**
     * A measurement that has been read.
     *
     * @param bare whether it was written without a unit
     */
    public record Measurement(Amount amount, boolean bare) {}

    /** Reads a value of the wanted dimension; a bare number is in the system's unit. */
    public static Measurement parse(String written, Dimension wanted, UnitSystem units) throws ValueException {
        if (written.length() > LONGEST) {
            throw new ValueException("This is too long to be " + wanted.description() + ".");
        }
        String text = withoutSeparators(withoutRemark(tidy(written)), written);
        Matcher feet = FEET_AND_INCHES.matcher(text);
        if (feet.matches()) {
            double inches = number(feet.group(3), written);
            if (inches >= 12) {
                throw new ValueException("`" + written + "` has 12 inches or more after its feet.");
            }
            return measurement(
                    feet.group(1), 12 * number(feet.group(2), written) + inches, Unit.of("in"), wanted, false, written);
        }
        Matcher plain = PLAIN.matcher(text);
        if (!plain.matches()) {
            throw unreadable(written, wanted, "");
        }
        String spelling = plain.group(3);
        Unit unit = spelling == null
                ? units.unit(wanted)
                : Unit.find(spelling, wanted)
                        .orElseThrow(
                                () -> unreadable(written, wanted, ": `" + spelling.strip() + "` is not a known unit"));
        return measurement(plain.group(1), number(plain.group(2), written), unit, wanted, spelling == null, written);
    }

    /** The value with a unit that stands elsewhere, as in its heading, unless it has one of its own. */
    static String inUnit(String written, String unit) {
        return !unit.isEmpty() && bare(written) ? withoutRemark(written) + " " + unit : written;
    }

    /** Whether a value is figures with no unit. */
    static boolean bare(String written) {
        String text = withoutRemark(tidy(written));
        return !text.isEmpty()
                && text.chars().allMatch(letter -> "0123456789 .,/+-eE".indexOf(letter) >= 0)
                && !(text.length() > 5 && DATE.matcher(text).matches());
    }

    private static String withoutRemark(String text) {
        return text.indexOf(' ') < 0 ? text : REMARK.matcher(text).replaceFirst("");
    }

    /** How to write a number whose separator may mark decimals or thousands. */
    static String eitherWay(String text, char separator) {
        int at = text.indexOf(separator);
        String whole = text.substring(0, at);
        String rest = text.substring(at + 1);
        return "Write " + whole + rest + " or " + whole + (separator == ',' ? '.' : ',') + rest
                + ", whichever is meant.";
    }

    private static ValueException unreadable(String written, Dimension wanted, String cause) {
        return new ValueException(
                DATE.matcher(written).matches()
                        ? "`" + written + "` is a date." + DATE_ADVICE
                        : "`" + written + "` is not " + wanted.description() + cause + ".");
    }

    private static Measurement measurement(
            String sign, double count, Unit unit, Dimension wanted, boolean bare, String written)
            throws ValueException {
        if (!unit.dimension().equals(wanted)) {
            throw new ValueException("`" + written + "` is " + unit.dimension().description() + ", but "
                    + wanted.description() + " is needed.");
        }
        if (count > LARGEST || (count != 0 && count < SMALLEST)) {
            throw new ValueException("`" + written + "` is out of range.");
        }
        return new Measurement(unit.amount(sign.equals("-") && count != 0 ? -count : count), bare);
    }

    private static double number(String text, String written) throws ValueException {
        if (text.indexOf('/') < 0) {
            return Double.parseDouble(text);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches() || Double.parseDouble(fraction.group(3)) == 0) {
            throw new ValueException("`" + written + "` divides by zero.");
        }
        double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
        if (part > 1 && (fraction.group(1) != null || fraction.group(2).length() > 1)) {
            // 11/2 is how "1 1/2" looks once its space is lost.
            throw new ValueException("`" + written
                    + "` is ambiguous. Write a whole number, a space and a proper fraction, as in 1 1/2.");
        }
        return part + (fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1)));
    }

    private static String withoutSeparators(String text, String written) throws ValueException {
        if (text.indexOf(',') < 0) {
            return text;
        }
        Matcher thousands = THOUSANDS.matcher(text);
        if (!thousands.matches()) {
            String advice = ONE_COMMA.matcher(text).matches()
                    ? eitherWay(text, ',')
                    : "Write a decimal point, and no thousands separator.";
            throw new ValueException("The comma in `" + written + "` is ambiguous. " + advice);
        }
        return thousands.group(1).replace(",", "") + Objects.requireNonNullElse(thousands.group(2), "");
    }

    /** Straightens quotes, dashes and spaces, and spells out fraction glyphs. */
    static String tidy(String original) {
        String written = original.chars().allMatch(letter -> letter < 128)
                ? original
                : RAISED_FRACTION
                        .matcher(original)
                        .replaceAll(fraction -> " " + Normalizer.normalize(fraction.group(), Normalizer.Form.NFKC));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < written.length(); i++) {
            char letter = written.charAt(i);
            if (letter < 128) {
                text.append(Character.isWhitespace(letter) ? ' ' : letter);
            } else if ("‘’′´".indexOf(letter) >= 0) {
                text.append('\'');
            } else if ("“”″„".indexOf(letter) >= 0) {
                text.append('"');
            } else if ("‐‑‒–—−".indexOf(letter) >= 0) {
                text.append('-');
            } else if ((letter >= '¼' && letter <= '¾') || (letter >= '⅐' && letter <= '⅞')) {
                text.append(' ').append(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKC));
            } else if (letter >= '！' && letter <= '～') {
                text.append(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKC));
            } else {
                text.append(Character.isSpaceChar(letter) ? ' ' : letter);
            }
        }
        String tidy = text.toString().replace('⁄', '/').strip();
        return tidy.contains("  ") ? SPACES.matcher(tidy).replaceAll(" ") : tidy;
    }
}
