package prequal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final String PASSING = "examples/aisc358-05/rbs.yaml";
    private static final String FAILING = "examples/aisc358-05/rbs-failing.yaml";
    private static final String INCOMPLETE = "examples/aisc358-05/rbs-incomplete.yaml";

    @TempDir
    Path folder;

    @Test
    void theExitStatusIsThatOfTheWorstConnection() {
        assertThat(Run.of("check", PASSING).status()).isZero();
        assertThat(Run.of("check", PASSING, INCOMPLETE).status()).isEqualTo(3);
        assertThat(Run.of("check", FAILING, INCOMPLETE).status()).isEqualTo(1);
        assertThat(Run.of("check", FAILING, "absent.yaml").status()).isEqualTo(2);
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        assertThat(Files.readString(Path.of("README.md")))
                .contains(Run.of("check", FAILING).out().split("\\R\\RAssumed", -1)[0])
                .contains(Run.of("explain", FAILING, "MC-1", "Ze").out().strip().split("\\R\\R", -1)[0]);
    }

    @Test
    void jsonIsInTheUnitsAskedFor() throws IOException {
        JsonNode result = new ObjectMapper()
                .readTree(Run.of("check", PASSING, "--format", "json", "--units", "si")
                        .out());
        JsonNode moment = result.at("/connections/0/quantities/Mpe");
        assertThat(result.get("units").asText()).isEqualTo("si");
        assertThat(moment.get("value").asDouble()).isCloseTo(11000 * 0.11298483, withinPercentage(1e-4));
        assertThat(moment.get("unit").asText()).isEqualTo("kN-m");
        assertThat(moment.get("formula").asText()).isEqualTo("Ryb*Fyb*Zx");
    }

    @Test
    void soundConnectionsAreCheckedBesideAnInvalidOne() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                Files.readString(Path.of(PASSING)) + "  - {id: B, type: rbs, beam: {spam: 3}, rbs: {c: -1}}\n");
        Run run = Run.of("check", job.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("MC-1  PASS", "B  INVALID").doesNotContain("\u001B");
        assertThat(run.err()).contains("job.yaml:34: beam.spam", "Did you mean span?", "rbs.c");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path job = Files.copy(Path.of(PASSING), folder.resolve("job.yaml"));
        Run run = Run.of(
                "check",
                job.toString(),
                "--format",
                "json",
                "-o",
                folder.resolve("./job.yaml").toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(job).hasSameTextualContentAs(Path.of(PASSING));
    }

    @Test
    void csvHoldsNoSpreadsheetFormula() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), Files.readString(Path.of(FAILING)).replace("id: MC-1", "id: =1+1"));
        Path report = folder.resolve("report.csv");
        Run.of("check", job.toString(), "-o", report.toString());
        assertThat(Files.readAllLines(report).get(1)).startsWith("'=1+1,Detail 4/S-501,rbs,fail,panel.shear,fail,");
    }

    @Test
    void aClosedPipeEndsQuietly() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.run(new Terminal(closed, new PrintWriter(err), false), "check", PASSING))
                .isEqualTo(2);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void explainGoesFromSymbolsToNumbersToInputs() {
        assertThat(Run.of("explain", PASSING, "MC-1", "rbs.face-moment").out())
                .containsSubsequence(
                        "Eq. 5.8-8",
                        "Mf = Mpr + Vh*Sh",
                        "Sh = a + b/2",
                        "5.5 in + 18 in / 2",
                        "14.5 in",
                        "Inputs",
                        "beam.span");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            check examples/aisc358-05/rbs.yaml --only MC-2; Did you mean MC-1?
            check examples/aisc358-05/rbs.yaml --code 2007; is not a code
            explain examples/aisc358-05/rbs.yaml MC-1 rbs.cat; Did you mean rbs.cut?
            check examples/aisc358-05/rbs.yaml --detail brief; for HTML and PDF
            check examples/aisc358-05/rbs.yaml -o a.docx; text, json, csv, html, pdf
            rules rbs.cat; Did you mean rbs.cut?
            sections W14x177; W14x176
            frobnicate; frobnicate
            """)
    void aWrongRequestSaysWhatIsWrong(String arguments, String message) {
        Run run = Run.of(arguments.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"check", "compare"})
    void anErrorIsReadOnceWhereBothStreamsGoToOnePlace(String command) throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), Files.readString(Path.of(PASSING)).replace("c: 2}", "c: wide}"));
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        PrintWriter err = new PrintWriter(both, true, StandardCharsets.UTF_8);
        Main.run(new Terminal(both, err, false, true), command, job.toString());
        assertThat(both.toString(StandardCharsets.UTF_8)).containsOnlyOnce("`wide`");
    }

    @Test
    void everyReportShowsThatPartOfTheJobWasNotRead() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), Files.readString(Path.of(PASSING)) + "annex: [{id: B}]\n");
        for (String name : List.of("report.txt", "report.csv", "report.json", "report.html")) {
            Run.of("check", job.toString(), "-o", folder.resolve(name).toString());
            assertThat(folder.resolve(name)).content(StandardCharsets.UTF_8).contains("annex");
        }
        for (String command : List.of("check", "fix", "compare")) {
            assertThat(Run.of(command, job.toString()).out()).contains("part of it was not checked");
        }
    }

    @Test
    void aTextReportInAFileKeepsTheWarnings() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), Files.readString(Path.of(PASSING)).replace("units: us", ""));
        Path report = folder.resolve("report.txt");
        Run.of("check", job.toString(), "-o", report.toString());
        assertThat(report).content(StandardCharsets.UTF_8).contains("bare numbers are read in US units");
    }

    @Test
    void aJobWithNoneOfTheChosenConnectionsIsLeftOut() {
        assertThat(Run.of("check", PASSING, "examples/equaljoints-2018/4E.yaml", "--only", "MC-1")
                        .out())
                .contains("MC-1  PASS")
                .doesNotContain("0 connections");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        check examples/aisc358-05/rbs.yaml; a.TXT; Harbor Street
        check examples/aisc358-05/rbs.yaml; a.text; Harbor Street
        check examples/aisc358-05/rbs.yaml; a.htm; <!DOCTYPE
        letter examples/aisc358-05/rbs.yaml; a.md; # Plan-check
        letter examples/aisc358-05/rbs.yaml; a.txt; # Plan-check
        letter examples/aisc358-05/rbs.yaml; a.HTM; <!DOCTYPE
        letter examples/aisc358-05/rbs.yaml --format Text; a.html; # Plan-check
        init rbs; a.yml; # A reduced
        """)
    void anExtensionMayBeAnAlias(String command, String name, String start) throws IOException {
        Path file = folder.resolve(name);
        Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("-o", file.toString()))
                .toArray(String[]::new));
        assertThat(Files.readString(file).strip()).startsWith(start);
    }

    @Test
    void aShorterReportKeepsWhatNeedsActionAndSaysWhatItLeavesOut() {
        assertThat(Run.of("check", FAILING, INCOMPLETE, "--format", "html", "--detail", "brief")
                        .out())
                .contains(
                        "Brief. It leaves out",
                        "The backing is left in place.",
                        "Not shown in the submittal",
                        "For the reviewer to confirm",
                        "Assumed where",
                        "<svg")
                .doesNotContain("Checks that pass", "Inputs as they were read", "<h2>Working");
        Run summary = Run.of("check", FAILING, INCOMPLETE, "--format", "html", "--detail", "summary");
        assertThat(summary.status()).isEqualTo(1);
        assertThat(summary.out())
                .contains("The summary alone.")
                .containsOnlyOnce("So far: ")
                .doesNotContain("<svg", "<a href");
    }
}
