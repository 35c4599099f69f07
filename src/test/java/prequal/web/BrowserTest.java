package prequal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.web.Client.FAILING;
import static prequal.web.Client.NOTES;
import static prequal.web.Client.PASSING;
import static prequal.web.Client.SCHEDULE;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import prequal.Prequal;
import prequal.cli.Run;

/** A reviewer's work, done in a real browser. */
class BrowserTest {
    @TempDir
    static Path folder;

    private static Browser page;

    @BeforeEach
    void begin() {
        page = page != null ? page : new Browser(folder);
        page.begin();
    }

    @AfterEach
    void nothingWentWrongInThePage() {
        if (page != null) {
            assertThat(page.errors()).isEmpty();
        }
    }

    @AfterAll
    static void quit() {
        if (page != null) {
            page.close();
        }
    }

    @Test
    void uploadOpenAFailureEditUntilItPassesAndDownload() throws Exception {
        page.upload(NOTES, SCHEDULE);
        page.click("#filter-fail");
        assertThat(page.texts("#rows td.verdict")).containsOnly("Fail");
        page.type("#search", "3-a2");
        page.click("#rows td.mark a");

        // The flange of a W27x94 is 10 in wide, so its cut may be 2.5 in deep.
        assertThat(page.text("#verdict")).isEqualTo("Fail");
        assertThat(page.text("#pane")).contains("Eq. 5.8-3", "2.625 in ≤ 0.25 × 10 in: no");
        assertThat(page.texts("#drawing .lit.fail")).singleElement().asString().contains("c = 2.625 in");

        page.type(field("rbs.c"), "2 9/16");
        assertThat(page.text("#verdict")).isEqualTo("Fail");
        page.type(field("rbs.c"), "2 1/2");
        assertThat(page.text("#verdict")).isEqualTo("Pass");
        assertThat(page.text(field("rbs.c-remark"))).isEqualTo("Was 2.625 in");

        Path job = page.download("job", "submittal-edited.yaml");
        assertThat(Run.of("check", job.toString(), "--only", "3-A2").status()).isZero();
        assertThat(Run.of("check", job.toString(), "--only", "3-A3").status()).isEqualTo(1);
        assertThat(page.download("sheet", "submittal-edited-3-A2.pdf"))
                .binaryContent()
                .startsWith("%PDF-".getBytes(StandardCharsets.UTF_8));
        assertThat(page.download("letter-text", "submittal-edited-letter.md"))
                .content(StandardCharsets.UTF_8)
                .contains("3-A3");

        page.click("#back");
        page.type("#search", "3-a");
        assertThat(page.texts("#rows td.mark a")).containsExactly("3-A3", "3-A4");
    }

    @Test
    void aFixIsAppliedAndUndoneAndAnUntouchedFileGetsItsOwnReport() throws Exception {
        page.upload(FAILING);
        List<String> failures = page.texts("#findings ul.fail .title");

        page.click("#tab-fixes");
        page.click("[data-remedy='0']");
        assertThat(page.text("#verdict")).isNotEqualTo("Fail");
        page.click("#toast button");

        assertThat(page.texts("#findings ul.fail .title")).isNotEmpty().isEqualTo(failures);
        String checksum = Prequal.read(FAILING).checksum();
        assertThat(page.download("html", "rbs-failing-report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(checksum);
    }

    @Test
    void anErrorAppearsAtItsFieldAndTypedWorkSurvivesAReload() {
        page.upload(PASSING);
        page.type(field("location"), "<b>Grid 4</b>");
        page.type(field("beam.section"), "W24x77");
        page.reload();

        assertThat(page.text("#verdict")).isEqualTo("Invalid");
        assertThat(page.text("#summary")).endsWith("<b>Grid 4</b>");
        assertThat(page.find(field("beam.section")).getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        assertThat(page.text(field("beam.section-remark"))).contains("W24x77", "W24x76");

        page.click("#revert");
        assertThat(page.text("#verdict")).isEqualTo("Pass");
    }

    @Test
    void aMissingFindingLeadsToItsFieldByKeyboard() {
        page.upload(PASSING);
        page.type(field("rbs.a"), "");
        assertThat(page.text("#verdict")).isEqualTo("Incomplete");

        page.find("#findings ul.missing [data-check]").sendKeys(Keys.ENTER);
        page.press(Keys.TAB);
        page.press(Keys.ENTER);
        assertThat(page.focused().getDomAttribute("name")).isEqualTo("rbs.a");
        page.press("140 mm");

        assertThat(page.text("#verdict")).isEqualTo("Pass");
    }

    @Test
    void theCodeIsSwitchedAndCompared() {
        page.upload(PASSING);

        page.choose("#compare", "aisc358-16");
        assertThat(page.text("#pane thead")).contains("aisc358-05", "aisc358-16");
        page.choose("#code", "equaljoints-2018");
        page.click("#tab-notes");

        assertThat(page.text("#pane")).containsIgnoringCase("Not checked under").containsIgnoringCase("Equaljoints");
    }

    @Test
    void aMisspeltFieldHoldsItsConnectionUntilItIsSetAside() throws Exception {
        page.upload(Files.writeString(
                folder.resolve("slip.yaml"),
                Files.readString(PASSING).replace("axialLoad:", "sheer: 100\n      axialLoad:")));
        assertThat(page.text("#verdict")).isEqualTo("Invalid");
        assertThat(page.text("#problems")).contains("column.sheer", "slip.yaml:");

        page.click("#problems button");

        assertThat(page.text("#verdict")).isEqualTo("Pass");
    }

    @Test
    void anErrorOfTheJobIsInItsReportsUntilItIsSetAside() throws Exception {
        page.upload(Files.writeString(folder.resolve("torn.yaml"), Files.readString(PASSING) + "annex: [{id: B}]\n"));
        page.choose("#results", "si");
        assertThat(page.download("csv", "torn-findings.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("annex");
        page.click("#notices .error button");
        assertThat(page.download("csv", "torn-edited-findings.csv"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("annex");
    }

    @Test
    void aLongScheduleIsCheckedSortedAndCompletedByGeneralNotes() throws Exception {
        // The cut is 2 in, and deeper by a thousandth in each row; 0.25 of a W24x76's flange is 2.2475 in.
        String rows = IntStream.range(0, 300)
                .mapToObj(row -> "J" + row + ",rbs,W24x76,W14x176," + (2000 + row) / 1000.0 + "\n")
                .collect(Collectors.joining());
        page.upload(Files.writeString(folder.resolve("long.csv"), "Mark,Type,Beam,Column,c\n" + rows));
        assertThat(page.text("#notices")).contains("US units");
        page.click("#code-choices button");

        assertThat(page.texts("#filters .count")).startsWith("300", "0", "52", "248");
        assertThat(page.texts("#rows td.mark")).hasSizeLessThan(150);
        assertThat(page.texts("#rows tr.incomplete td.ratio")).containsOnly("");
        page.click("#sort-ratio");
        assertThat(page.texts("#rows td.mark")).startsWith("J299", "J298");

        page.click("#toggle-notes");
        assertThat(page.text("[id='note-frame-remark']")).isEqualTo("Needed by 300");
        page.choose("#note-frame", "SMF");
        assertThat(page.text("[id='note-frame-remark']")).isEmpty();
    }

    @Test
    void aRowFollowsAnEditToTheConnectionOppositeIt() throws Exception {
        String joint = Files.readString(PASSING);
        String facing = joint.substring(joint.indexOf("  - id:"))
                .replace("MC-1", "MC-2")
                .replace("opposite: same", "opposite: mc-1");
        page.upload(Files.writeString(folder.resolve("joint.yaml"), joint + facing));
        assertThat(page.texts("#rows td.verdict")).containsExactly("Pass", "Pass");

        page.click("#rows td.mark a");
        page.type(field("beam.section"), "W36x150");
        page.click("#back");

        assertThat(page.texts("#rows td.verdict")).containsExactly("Fail", "Fail");
    }

    private static String field(String path) {
        return "[id='field-" + path + "']";
    }
}
