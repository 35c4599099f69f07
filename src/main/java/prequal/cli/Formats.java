package prequal.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a format from its name or from a file's extension, in the same way for every command. */
final class Formats {
    /** The other spellings of a format's name. Markdown is a letter's plain text. */
    private static final Map<String, List<String>> ALIASES = Map.of(
            "text",
            List.of("txt"),
            "markdown",
            List.of("md", "text", "txt"),
            "html",
            List.of("htm"),
            "yaml",
            List.of("yml"));

    private Formats() {}

    /** The format that was given, or else the one that the file's extension names, or else the usual one. */
    static <F extends Enum<F>> F choose(@Nullable F given, @Nullable Path file, F usual) {
        if (given != null || file == null) {
            return Objects.requireNonNullElse(given, usual);
        }
        Class<F> formats = usual.getDeclaringClass();
        String name = file.toString();
        return named(name.substring(name.lastIndexOf('.') + 1), formats)
                .orElseThrow(() -> new UsageException("The extension of " + file
                        + " names no format. Change it, or give --format: " + names(formats) + "."));
    }

    static <F extends Enum<F>> Optional<F> named(String name, Class<F> formats) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return EnumSet.allOf(formats).stream()
                .filter(format -> name(format).equals(wanted)
                        || ALIASES.getOrDefault(name(format), List.of()).contains(wanted))
                .findFirst();
    }

    static <F extends Enum<F>> String names(Class<F> formats) {
        return EnumSet.allOf(formats).stream().map(Formats::name).collect(Collectors.joining(", "));
    }

    private static String name(Enum<?> format) {
        return format.name().toLowerCase(Locale.ROOT);
    }
}
