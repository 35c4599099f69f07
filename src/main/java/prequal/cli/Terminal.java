package prequal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prequal.report.Style;

/**
 * Where the program's output goes.
 *
 * @param out results
 * @param err warnings, errors and progress
 * @param interactive whether a person is watching
 * @param merged whether both streams go to one place, so that what is written to each would be read twice
 */
public record Terminal(OutputStream out, PrintWriter err, boolean interactive, boolean merged) {
    public Terminal(OutputStream out, PrintWriter err, boolean interactive) {
        this(out, err, interactive, interactive);
    }

    /** The process's own streams. The Unix launcher says which are terminals, since Java 17 cannot tell them apart. */
    @SuppressWarnings("SystemConsoleNull") // The Windows launcher asks, and picks the console that is null without one.
    static Terminal standard() {
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        boolean interactive = Boolean.getBoolean("prequal.interactive")
                || (Boolean.getBoolean("prequal.askConsole") && System.console() != null);
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                err,
                interactive,
                sameStreams().orElse(interactive));
    }

    private static Optional<Boolean> sameStreams() {
        try {
            return Optional.of(Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2")));
        } catch (IOException e) {
            // Windows has no such files.
            return Optional.empty();
        }
    }

    Style style() {
        return interactive && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"))
                ? Style.COLOUR
                : Style.PLAIN;
    }

    /** Whether a person sees standard error, as the launcher reports, even if results go to a file or a pipe. */
    boolean watched() {
        return interactive || Boolean.getBoolean("prequal.watched");
    }

    void requireFileForPdf(@Nullable Path output) {
        if (output == null && interactive) {
            throw new UsageException("A PDF cannot be shown in a terminal. Give -o FILE.");
        }
    }

    void print(Consumer<PrintWriter> text) {
        Output.text(out, text);
    }

    void error(Object message) {
        err.println("error: " + Style.printable(message.toString()));
    }

    void warn(Object message) {
        err.println("warning: " + Style.printable(message.toString()));
    }
}
