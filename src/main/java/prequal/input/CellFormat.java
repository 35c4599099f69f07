package prequal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A workbook's number format. The words that it adds are part of what the cell says, as in {@code 30 ft}, {@code M30}
 * and {@code 1.2 MN}; its rounding is not.
 */
final class CellFormat {
    /** A spreadsheet keeps fifteen digits; the rest is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern TOKEN = Pattern.compile(
            "\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[[^]]*]|[_*].|(?i:general|e[+-])|.", Pattern.DOTALL);
    private static final Pattern FIGURE = Pattern.compile("[\\d#?@]|(?i:general|e[+-])");
    private static final Pattern CALENDAR = Pattern.compile("[dmyhs]|\\[[hms]+]", Pattern.CASE_INSENSITIVE);
    private static final Pattern CONDITION = Pattern.compile("\\[[<>=]");

    private enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        /** Words alone, with no figure. */
        WORDS,
        /** Other figures than the cell holds: thousands left off, or 3006 as 30'-06". */
        RESHAPED
    }

    private record Section(Kind kind, String before, String after) {}

    private final Section usual;
    private final Section zero;

    CellFormat(String code) {
        List<Section> sections = new ArrayList<>();
        List<MatchResult> tokens = new ArrayList<>();
        for (MatchResult token : TOKEN.matcher(code).results().toList()) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token);
            }
        }
        sections.add(section(tokens));
        // The sections are for positive numbers, negative ones, zero and text, unless conditions choose among them.
        boolean varies = CONDITION.matcher(code).find()
                && sections.stream().limit(3).distinct().count() > 1;
        usual = varies ? new Section(Kind.RESHAPED, "", "") : sections.get(0);
        zero = !varies && sections.size() > 2 && sections.get(2).kind() == Kind.WORDS ? sections.get(2) : usual;
    }

    boolean date() {
        return usual.kind() == Kind.DATE;
    }

    String show(BigDecimal number) {
        Section section = number.signum() == 0 ? zero : usual;
        return switch (section.kind()) {
            case NUMBER -> section.before() + plain(number) + section.after();
            case PERCENT -> section.before() + plain(number.movePointRight(2)) + "%" + section.after();
            case WORDS -> section.before();
            case DATE, RESHAPED -> Sheet.RESHAPED;
        };
    }

    private static String plain(BigDecimal number) {
        return number.round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private static Section section(List<MatchResult> tokens) {
        StringBuilder before = new StringBuilder();
        StringBuilder between = new StringBuilder();
        StringBuilder after = new StringBuilder();
        StringBuilder codes = new StringBuilder();
        boolean figures = false;
        for (MatchResult token : tokens) {
            String text = token.group();
            if (CALENDAR.matcher(text).matches()) {
                return new Section(Kind.DATE, "", "");
            } else if (FIGURE.matcher(text).matches()) {
                figures = true;
                codes.append('0');
                between.append(after);
                after.setLength(0);
            } else if (".,%".contains(text)) {
                codes.append(text);
            } else {
                (figures ? after : before).append(words(token));
            }
        }
        if (!figures) {
            return before.toString().isBlank()
                    ? new Section(Kind.NUMBER, "", "")
                    : new Section(Kind.WORDS, before.toString(), "");
        }
        // Only the space or hyphen and the bar of a fraction may stand among the figures.
        boolean reshaped = !between.toString().replace(" ", "").matches("(?:-?/)?")
                || codes.toString().matches(".*0,+(?:[.%].*)?");
        Kind kind = reshaped ? Kind.RESHAPED : codes.indexOf("%") >= 0 ? Kind.PERCENT : Kind.NUMBER;
        return new Section(kind, before.toString(), after.toString());
    }

    /** What a token puts on the screen: nothing for a colour, a condition or padding. */
    private static String words(MatchResult token) {
        for (int group = 1; group <= token.groupCount(); group++) {
            if (token.group(group) != null) {
                return token.group(group);
            }
        }
        return token.group().length() == 1 ? token.group() : "";
    }
}
