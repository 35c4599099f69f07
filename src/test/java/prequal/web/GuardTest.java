package prequal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.web.Client.PASSING;
import static prequal.web.Client.SERVER;
import static prequal.web.Client.get;
import static prequal.web.Client.post;
import static prequal.web.Client.send;
import static prequal.web.Client.to;

import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    @Test
    void itIsBoundToLoopback() throws Exception {
        assertThat(InetAddress.getByName(SERVER.address().getHost()).isLoopbackAddress())
                .isTrue();
    }

    /** Java's HTTP client will not set a Host, so the request is written out. It still goes to the test's own server. */
    @ParameterizedTest
    @CsvSource({
        "localhost:8358, 200",
        "127.0.0.1, 200",
        "[::1]:8358, 200",
        "other.example, 403",
        "localhost.other.example:8358, 403"
    })
    void onlyItsOwnHostIsAnswered(String host, int status) throws Exception {
        try (Socket socket =
                new Socket(SERVER.address().getHost(), SERVER.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET / HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @CsvSource({"http://127.0.0.1:PORT, 200", "http://127.0.0.1:1, 403", "https://other.example, 403", "null, 403"})
    void onlyItsOwnOriginIsAnswered(String origin, int status) throws Exception {
        HttpResponse<String> response = send(to("/api/v1/check")
                .header(
                        "Origin",
                        origin.replace("PORT", String.valueOf(SERVER.address().getPort())))
                .POST(BodyPublishers.ofFile(PASSING)));

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
        assertThat(response.headers().allValues("Connection").contains("close")).isEqualTo(status == 403);
    }

    @Test
    void aBodyOverTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        byte[] body = new byte[Upload.LIMIT + 1];

        for (var publisher : List.of(
                BodyPublishers.ofByteArray(body), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
            HttpResponse<String> response = send(to("/api/v1/check").POST(publisher));
            assertThat(response.statusCode()).isEqualTo(413);
            assertThat(response.body()).contains("16 MB");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/scripts/main.js", "/api/v1/codes", "/nothing"})
    void everyAnswerCarriesThePolicyAndIsNotCached(String path) throws Exception {
        var headers = get(path).headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "http", "*");
        assertThat(headers.firstValue("Cache-Control")).hasValue("no-store");
    }

    @Test
    void noRequestNamesAFileOrRules() throws Exception {
        Path rules = Path.of("examples/amendments/city.drl");

        assertThat(post("/api/v1/check?rules=" + rules.getFileName(), PASSING).statusCode())
                .isEqualTo(400);
        assertThat(post("/api/v1/check?defaults=examples/schedule/general-notes.yaml", PASSING)
                        .statusCode())
                .isEqualTo(400);
        assertThat(post("/api/v1/check", Map.of("job", PASSING, "rules", rules)).statusCode())
                .isEqualTo(400);
        assertThat(post("/api/v1/check?name=examples/aisc358-05/rbs.yaml", "").body())
                .contains("The file is empty.");
        assertThat(get("/page/examples/aisc358-05/unlisted").statusCode()).isEqualTo(404);
        assertThat(get("/prequal/web/openapi.yaml").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{}", "connections: []"})
    void thePagesRoutesRefuseWhatIsNotADraft(String body) throws Exception {
        assertThat(post("/page/rows", body).statusCode()).isEqualTo(400);
    }
}
