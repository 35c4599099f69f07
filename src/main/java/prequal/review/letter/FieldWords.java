package prequal.review.letter;

import java.util.Locale;
import prequal.input.fields.Fields;

/** How a letter speaks of a job's fields to a designer, who has never seen the job file. */
final class FieldWords {
    private FieldWords() {}

    /** The part of the detail, or the single fact about a member, that a request for this field is about. */
    static String subject(String path) {
        String[] steps = path.split("\\.", -1);
        return steps.length > 1 && (steps[0].equals("beam") || steps[0].equals("column"))
                ? steps[0] + "." + steps[1]
                : steps[0];
    }

    /** A field's path as words: "beam unbraced length". */
    static String words(String path) {
        return switch (path) {
            case "rbs" -> "the flange cuts";
            case "opposite" -> "the opposite beam";
            case "frame" -> "the class of frame";
            case "dual" -> "whether the system is dual";
            default ->
                "the "
                        + path.replaceAll("([a-z])([A-Z])", "$1 $2")
                                .replaceFirst("\\.", "'s ")
                                .toLowerCase(Locale.ROOT);
        };
    }

    static String describe(String path) {
        // A hint goes on, after a semicolon or a colon, to say how a job writes the field.
        return Fields.find(path)
                .map(field -> switch (field.kind()) {
                    case STEEL -> "steel grade";
                    case SECTION -> "section";
                    default -> lower(field.hint().split("[;:]|, or ", -1)[0]);
                })
                .map(words -> words + " (" + path + ")")
                .orElse(path);
    }

    static String lower(String text) {
        return text.length() > 1 && !Character.isUpperCase(text.charAt(1))
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : text;
    }
}
