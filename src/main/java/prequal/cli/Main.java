package prequal.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import prequal.Prequal;
import prequal.engine.RuleException;
import prequal.input.JobException;

/** The {@code prequal} command. */
@Command(
        name = "prequal",
        description =
                "Checks seismic steel moment connections against prequalification standards. It aids a licensed reviewer and does not replace one.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            " 0:Everything passes",
            " 1:Something fails",
            " 2:The input or the usage is unusable",
            " 3:Nothing fails, but inputs are missing",
            "70:A bug"
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        Logging.configure();
        System.exit(run(Terminal.standard(), arguments));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            return commandLine(terminal, arguments).execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.error(
                    "The job does not fit in memory. Give Java more, as with JAVA_OPTS=-Xmx4g, or split the job.");
            return ExitStatus.UNUSABLE;
        } catch (StackOverflowError | LinkageError e) {
            return bug(terminal, e);
        }
    }

    static CommandLine commandLine(Terminal terminal, String... arguments) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("explain", () -> new ExplainCommand(terminal));

        commands.put("compare", () -> new CompareCommand(terminal));
        commands.put("fix", () -> new FixCommand(terminal));
        commands.put("letter", () -> new LetterCommand(terminal));
        commands.put("rules", () -> new RulesCommand(terminal));
        commands.put("sections", () -> new SectionsCommand(terminal));
        commands.put("init", () -> new InitCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));

        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("prequal " + Prequal.version());
        // Reading a command's annotations is slow, so only the one that was asked for is read.
        boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true))
                .setErr(terminal.err())
                .setExecutionExceptionHandler((error, command, parsed) -> report(terminal, error));
    }

    private static int report(Terminal terminal, Exception error) {
        Throwable cause = error instanceof UncheckedIOException wrapped ? wrapped.getCause() : error;
        if (error instanceof JobException job) {
            job.problems().forEach(terminal::error);
        } else if (error instanceof UsageException) {
            terminal.error(String.valueOf(error.getMessage()));
        } else if (!(cause instanceof IOException failure)) {
            return bug(terminal, error);
        } else if (!String.valueOf(failure.getMessage())
                .matches("(?s).*(Broken pipe|The pipe (is being closed|has been ended)).*")) {
            terminal.error("The output could not be written: " + failure.getMessage());
        }
        return ExitStatus.UNUSABLE;
    }

    private static int bug(Terminal terminal, Throwable error) {
        terminal.error("This is a bug in Prequal, and its output must not be relied on. "
                + (error instanceof RuleException ? error.getMessage() : error));
        terminal.err().println("Run again with PREQUAL_LOG=debug for the details to report.");
        LoggerFactory.getLogger(Main.class).debug("The bug", error);
        return ExitStatus.BUG;
    }
}
