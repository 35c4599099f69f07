package prequal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.web.Client.FAILING;
import static prequal.web.Client.NOTES;
import static prequal.web.Client.SCHEDULE;
import static prequal.web.Client.get;
import static prequal.web.Client.json;
import static prequal.web.Client.post;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prequal.cli.Run;

class ApiTest {
    @Test
    void checkAnswersAsTheCommandLineDoes() throws Exception {
        HttpResponse<String> response = post("/api/v1/check?units=si", FAILING);

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/json");
        assertThat(response.body())
                .isEqualTo(Run.of("check", FAILING.toString(), "--format", "json", "--units", "si")
                        .out());
        assertThat(json(response).at("/connections/0/verdict").asText()).isEqualTo("fail");
    }

    @Test
    void theContentTellsTheFormatWhateverTheMediaType() throws Exception {
        String asJson = new YAMLMapper().readTree(FAILING.toFile()).toString();
        HttpResponse<String> asCurlSendsIt = Client.send(Client.to("/api/v1/check")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(asJson)));

        assertThat(json(asCurlSendsIt).at("/connections/0/verdict").asText()).isEqualTo("fail");
        for (Path schedule : List.of(SCHEDULE, SCHEDULE.resolveSibling("submittal.csv"))) {
            JsonNode result = json(post("/api/v1/check?code=2005&only=2-A2", schedule));
            assertThat(result.at("/connections").findValuesAsText("id")).containsExactly("2-A2");
        }
    }

    @Test
    void aFormAddsGeneralNotesAndAnEarlierSubmittal() throws Exception {
        Path later = SCHEDULE.resolveSibling("resubmittal.csv");

        HttpResponse<String> letter =
                post("/api/v1/letter", Map.of("job", later, "defaults", NOTES, "since", SCHEDULE));

        assertThat(letter.body())
                .contains("Resolved")
                .isEqualTo(Run.of(
                                "letter",
                                later.toString(),
                                "--defaults",
                                NOTES.toString(),
                                "--since",
                                SCHEDULE.toString())
                        .out());
    }

    @ParameterizedTest
    @CsvSource({
        "check?format=text, text/plain, panel.shear",
        "check?format=csv, text/csv, panel.shear",
        "check?format=html, text/html, <svg",
        "check?format=html&detail=summary, text/html, The summary alone",
        "check?format=pdf, application/pdf, %PDF-",
        "letter?format=html, text/html, MC-1"
    })
    void documentsComeInTheFormatAskedFor(String route, String mediaType, String content) throws Exception {
        HttpResponse<String> response = post("/api/v1/" + route, FAILING);

        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(mediaType);
        assertThat(response.body()).contains(content);
    }

    @Test
    void anUnusableJobGetsItsLocatedErrors() throws Exception {
        HttpResponse<String> response =
                post("/api/v1/check?name=mine.yaml", "code: aisc358-05\nunits: cubits\nconnections: [{id: A}]\n");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).at("/errors/0").toString())
                .startsWith("{\"file\":\"mine.yaml\",\"line\":2,\"field\":\"units\"");
        conforms(response, "Errors");
    }

    @Test
    void anInvalidConnectionIsAResult() throws Exception {
        HttpResponse<String> response =
                post("/api/v1/check", Files.readString(FAILING).replace("W24x76", "W24x77"));

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(json(response).at("/connections/0/verdict").asText()).isEqualTo("invalid");
        assertThat(json(response).at("/connections/0/errors/0/field").asText()).isEqualTo("beam.section");
    }

    @ParameterizedTest
    @CsvSource({
        "check?cod=2005, cod",
        "check?code=1905, code",
        "check?code=2005&code=2018, code",
        "check?units=cubits, units",
        "check?format=doc, format",
        "check?detail=brief, detail",
        "compare?code=2005&code=aisc358-05, code"
    })
    void aWrongParameterIsRefusedByName(String route, String parameter) throws Exception {
        HttpResponse<String> response = post("/api/v1/" + route, FAILING);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).at("/errors/0/field").asText()).isEqualTo(parameter);
    }

    @Test
    void anUnknownRoutePointsToTheDescription() throws Exception {
        assertThat(get("/api/v1/check").statusCode()).isEqualTo(405);
        assertThat(get("/api/v2/check").statusCode()).isEqualTo(404);
        assertThat(get("/api/v2/check").body()).contains("/api/v1/openapi.json");
    }

    @Test
    void everyAnswerIsAsTheDescriptionSays() throws Exception {
        conforms(post("/api/v1/check", Path.of("examples/audit/w18x50.yaml")), "Result");
        conforms(post("/api/v1/compare?code=2005&code=aisc358-16", FAILING), "Comparison");
        conforms(post("/api/v1/fix", FAILING), "Fixes");
        conforms(get("/api/v1/codes"), "Codes");
        conforms(get("/api/v1/rules?code=2005"), "Rules");
        conforms(get("/api/v1/sections?units=si"), "Sections");
        assertThat(json(get("/api/v1/openapi.json")).get("paths").fieldNames())
                .toIterable()
                .map(path -> path.replace("/api/v1/", ""))
                .containsExactly("check", "compare", "fix", "letter", "codes", "rules", "sections", "openapi.json");
    }

    private static void conforms(HttpResponse<String> response, String name) throws Exception {
        ObjectNode schema = Client.JSON.createObjectNode().put("$ref", "#/components/schemas/" + name);
        schema.set("components", json(get("/api/v1/openapi.json")).get("components"));

        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(json(response)))
                .as(name)
                .isEmpty();
    }
}
