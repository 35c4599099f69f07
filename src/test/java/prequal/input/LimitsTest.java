package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prequal.input.Reading.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static String numbered(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
                .collect(Collectors.joining());
    }

    @Test
    void aLargeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1);
        }
        assertThatThrownBy(() -> JobReader.read(file, ReadOptions.NONE)).hasMessageEndingWith("the limit is 100 MB.");
    }

    @Test
    void aJobHoldsUpTo200000Connections() {
        String full = "Mark,Type\n" + numbered(200_000, "#,rbs\n");
        assertThat(Reading.job("s.csv", full).connections()).hasSize(200_000);
        assertThat(refusal("s.csv", full + "A,rbs"))
                .startsWith("s.csv, cell A200002:")
                .endsWith("the limit is 200,000 connections.");
        assertThat(refusal(
                        "job.json",
                        "{\"connections\": [" + numbered(200_001, "{\"id\": #, \"type\": \"rbs\", \"frame\": \"SMF\"},")
                                + "]}"))
                .endsWith("the limit is 200,000 connections.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.yaml", "job.json"})
    void nestingIsBounded(String name) {
        assertThat(refusal(name, "[".repeat(32) + "]".repeat(32))).contains("not a job");
        assertThat(refusal(name, "[".repeat(33) + "]".repeat(33))).endsWith("the limit is 32 levels.");
        assertThat(refusal(name, "{\"a\": ".repeat(10_000))).endsWith("the limit is 32 levels.");
    }

    @Test
    void aliasesAreBounded() {
        String doubling = "a0: &a0 [x]\n"
                + IntStream.range(0, 40)
                        .mapToObj(n -> "a%d: &a%d [*a%d, *a%d]\n".formatted(n + 1, n + 1, n, n))
                        .collect(Collectors.joining());
        assertThat(refusal("job.yaml", doubling)).contains("aliases", "20,000,000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job.yaml | project: #
            job.json | {"project": "#"}
            s.csv    | Mark,Type,#
            """)
    void aValueIsBounded(String name, String text) {
        assertThat(refusal(name, text.replace("#", "x".repeat(100_001)))).endsWith("the limit is 100,000 characters.");
        assertThat(refusal(name, text.replace("#", "x".repeat(5_000_000))))
                .endsWith("the limit is 100,000 characters.");
    }

    @Test
    void rowsColumnsAndLooseValuesAreBounded() {
        assertThat(refusal("s.csv", "Mark,Type" + "\n".repeat(1_048_577))).endsWith("the limit is 1,048,576 rows.");
        assertThat(refusal("s.csv", "Mark,Type" + numbered(999, ",x#"))).endsWith("the limit is 1,000 columns.");
        assertThat(refusal("job.json", "{\"connections\": [{\"claimed\": {" + numbered(1001, "\"x#\": 1,") + "}}]}"))
                .endsWith("the limit is 1,000 values.");
        assertThat(refusal("job.json", "[" + "1,".repeat(1_000_000) + "]")).contains("the limit is 1,000,000");
    }

    @Test
    void aWorkbooksExpansionIsBounded() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= 500; i++) {
                zip.write(megabyte);
            }
        }
        assertThat(refusal("s.xlsx", bytes.toByteArray())).endsWith("unpacked: the limit is 500 MB.");
    }

    @Test
    void aNewerFormatIsRefusedWhateverFollows() {
        String message = "format: This job is of format 2, which is newer than this program. It reads format 1.";
        assertThat(refusal("job.yaml", "format: 2\njoints: [{")).isEqualTo("job.yaml:1: " + message);
        assertThat(refusal("job.json", "{\"joints\": [], \"format\": 2}")).isEqualTo("job.json:1: " + message);
    }
}
