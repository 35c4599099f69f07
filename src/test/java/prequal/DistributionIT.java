package prequal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the zip outside the checkout, and uses it with nothing but Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class DistributionIT {
    private static final String NAME = "prequal-" + System.getProperty("prequal.version");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path job;

    @BeforeAll
    static void unpack() throws IOException {
        Path target = Files.createDirectory(folder.resolve("a folder"));
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", NAME + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, target.resolve(entry.toString()));
            }
        }
        home = target.resolve(NAME);
        job = home.resolve("examples/aisc358-05/rbs-failing.yaml");
        Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/prequal"));
    }

    private static ProcessBuilder prequal(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("sh", "link"), Stream.of(arguments)).toList());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        "/usr/bin:/bin",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "HOME",
                        folder.toString(),
                        "LC_ALL",
                        "C"));
        return builder.directory(folder.toFile()).redirectErrorStream(true);
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void itChecksAJobAndWritesUtf8InAnyLocale() throws Exception {
        Process process =
                prequal("explain", job.toString(), "MC-1", "rbs.face-moment").start();
        assertThat(output(process)).contains("Eq. 5.8-8", "×");
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(output(prequal("--version").start())).isEqualTo(NAME.replace("prequal-", "prequal ") + "\n");
        assertThat(home.resolve("bin/prequal.cmd")).exists();
        assertThat(home.resolve("completion/prequal.bash")).content().contains("--defaults", "explain");
    }

    @Test
    void aJavaThatCannotRunItIsNotTakenForAFailedCheck() throws Exception {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);
        ProcessBuilder builder = prequal("check", job.toString());
        builder.environment().put("JAVA_HOME", folder.resolve("old").toString());
        Process process = builder.start();
        assertThat(output(process)).contains("needs Java 17 or later");
        assertThat(process.waitFor()).isEqualTo(70);
    }

    @Test
    void itWritesAPdf() throws Exception {
        Process process = prequal("check", job.toString(), "-o", "report.pdf").start();
        assertThat(output(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("report.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF-")
                .contains("%%EOF");
    }

    @Test
    void itCompilesAmendments() throws Exception {
        Process process = prequal(
                        "check",
                        job.toString(),
                        "--rules",
                        home.resolve("examples/amendments/city.drl").toString())
                .start();
        assertThat(output(process)).contains("adds the check column.axial-load");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskEndsCleanly() throws Exception {
        Process process = prequal("check", job.toString())
                .redirectErrorStream(false)
                .redirectOutput(Path.of("/dev/full").toFile())
                .start();
        assertThat(process.getErrorStream())
                .hasContent("error: The output could not be written: No space left on device");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void itServes() throws Exception {
        Process process = prequal("serve", "--port", "0").start();
        try {
            String address = process.inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .flatMap(line ->
                            Pattern.compile("http://[\\w.]+:\\d+").matcher(line).results())
                    .findFirst()
                    .orElseThrow()
                    .group();
            HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1/check"))
                    .POST(HttpRequest.BodyPublishers.ofFile(job))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("rbs.face-moment");
        } finally {
            process.destroy();
        }
    }
}
