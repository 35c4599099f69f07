package prequal.input;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prequal.units.UnitSystem;

/** Reads jobs in YAML and JSON, and schedules in CSV, TSV and XLSX. */
public final class JobReader {
    private static final String JSON_SPACE = "(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+";
    private static final Pattern JSON_START =
            Pattern.compile(JSON_SPACE + "(?:\\[" + JSON_SPACE + ")?\\{" + JSON_SPACE + "\"");
    private static final Pattern MARKUP =
            Pattern.compile("\\s*+<(?:\\?xml|!doctype|html|table)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern YAML_CONNECTIONS =
            Pattern.compile("^connections *:", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    private enum Syntax {
        YAML,
        JSON,
        SEPARATED
    }

    private JobReader() {}

    /**
     * Reads a job file.
     *
     * @throws JobException if the file cannot be used at all
     */
    public static Job read(Path file, ReadOptions options) {
        return read(JobFile.of(file), options);
    }

    /**
     * Reads a job that is not in a file.
     *
     * @param name what messages call it; unless it ends in a known extension, the content tells the format
     */
    public static Job read(byte[] content, String name, ReadOptions options) {
        return read(new JobFile(name, content), options);
    }

    /**
     * Reads a job over general notes.
     *
     * @param units the units of results, and of bare numbers if neither file states any
     */
    public static Job read(JobFile job, @Nullable JobFile notes, @Nullable UnitSystem units) {
        try {
            JobDraft general = notes == null ? null : draft(notes, true);
            Job.Notes notesFile =
                    notes == null ? null : new Job.Notes(notes.location().file(), notes.checksum());
            return draft(job, false).toJob(job.checksum(), notesFile, general, units);
        } catch (OutOfMemoryError e) {
            throw new JobException(
                    job.location(),
                    "",
                    "This does not fit in the "
                            + Limits.megabytes(Runtime.getRuntime().maxMemory())
                            + " of memory that Java may use. Give it more, as with JAVA_OPTS=-Xmx4g, or split the job.");
        }
    }

    private static Job read(JobFile job, ReadOptions options) {
        Path notes = options.defaults();
        return read(job, notes == null ? null : JobFile.of(notes), options.units());
    }

    private static JobDraft draft(JobFile file, boolean notes) {
        JobDraft draft = new JobDraft(file.name());
        if (file.startsWith('P', 'K', 3, 4)) {
            Schedule schedule = new Schedule(draft, notes, false);
            Spreadsheet.read(file, schedule::read);
            schedule.finish();
            return draft;
        }
        refuseOtherDocuments(file);
        String text = Encodings.decode(file, draft::warn);
        if (text.isBlank()) {
            throw new JobException(file.location(), "", "The file is empty.");
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new JobException(file.location(), "", "This is XML or HTML. Save the schedule as XLSX or CSV.");
        }
        Syntax syntax = syntax(file.name(), text);
        if (syntax == Syntax.SEPARATED) {
            char separator = Separators.of(text);
            Schedule schedule = new Schedule(draft, notes, separator == ';');
            SeparatedText.read(text, separator, file.name(), schedule::read);
            schedule.finish();
        } else {
            JobDocument document = new JobDocument(draft, notes);
            Tree tree = new Tree(file.name(), document);
            document.finish(syntax == Syntax.JSON ? JsonTree.parse(text, tree) : YamlTree.parse(text, tree));
        }
        return draft;
    }

    private static void refuseOtherDocuments(JobFile file) {
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new JobException(
                    file.location(),
                    "",
                    "This is an old XLS workbook, or one with a password. Save it as XLSX with no password, or as CSV.");
        }
        if (file.startsWith('%', 'P', 'D', 'F')) {
            throw new JobException(file.location(), "", "This is a PDF. Give the schedule as XLSX or CSV.");
        }
    }

    private static Syntax syntax(String name, String text) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "json" -> Syntax.JSON;
            case "yaml", "yml" -> Syntax.YAML;
            case "csv", "tsv" -> Syntax.SEPARATED;
            default -> {
                if (JSON_START.matcher(text).lookingAt()) {
                    yield Syntax.JSON;
                }
                yield !YAML_CONNECTIONS.matcher(text).find() && Separators.tabular(text)
                        ? Syntax.SEPARATED
                        : Syntax.YAML;
            }
        };
    }
}
