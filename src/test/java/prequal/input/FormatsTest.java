package prequal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static prequal.input.Reading.facts;
import static prequal.input.Reading.job;
import static prequal.input.Reading.refusal;
import static prequal.input.Reading.value;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import prequal.Prequal;

/** One job in every syntax and encoding. */
class FormatsTest {
    private static final Map<String, String> TEXTS = Map.of(
            "job.yaml",
                    "connections:\n  - id: Ä1\n    type: rbs\n    beam: {section: W24×76, span: 30’-0”}\n    rbs: {a: 5½, c: 2.125}\n",
            "job.json",
                    "{\"connections\": [{\"id\": \"Ä1\", \"type\": \"rbs\",\n\t\"beam\": {\"section\": \"W24×76\", \"span\": 360}, \"rbs\": {\"a\": 5.5, \"c\": 2.125}}]}",
            "notes.json",
                    "// Sheet: S-601\n{ /* a: b */\n\"connections\": [{\"id\": \"Ä1\", \"type\": \"rbs\", \"beam.section\": \"W24x76\", \"beam.span\": 360, \"rbs\": {\"a\": 5.5, \"c\": 2.125,}}]}",
            "loose.yml",
                    "---\nCONNECTIONS :\n  - ID: ' Ä1 '\n    Type:\u00A0RBS\n    BEAM: {Section: w 24 x 76, ' span': 30 FT}\n    rbs.a: 5.5\n    Rbs: {C: 2 1/8}\n---\n",
            "job.csv", "Mark,Type,Beam,Span (ft),a,c\nÄ1,RBS,W24×76,30,5½,2.125\n",
            "semicolons.csv", "sep=;\nMark;Type;Beam;Span (ft);a;c\n\"Ä1\";RBS;W24x76;30,0;5,5;2,125\n",
            "job.tsv",
                    "Schedule, sheet 1; rev. 2\n\n MARK \tnotes\ttype\tbeam.section\tSPAN [ft]\tA\tC\n\t\t\nÄ1\t\trbs\tW24x76\t30\t5 1/2\"\t2.125",
            "spaced.csv",
                    "id, type, beam.section, beam.span, rbs.a, rbs.c,\nÄ1, rbs, W24x76, \"30'-0\"\"\", 5.5 , 2.125,\n,,,,,,\n");

    @TestFactory
    Stream<DynamicTest> everySpellingGivesTheSameFacts() {
        Job plain = job("job.yaml", TEXTS.get("job.yaml"));
        assertThat(Stream.of("beam.section", "beam.span", "rbs.a", "rbs.c").map(path -> value(plain, path)))
                .containsExactly("W24x76", "360 in", "5.5 in", "2.125 in");
        Map<String, String> expected = facts(plain);
        return TEXTS.entrySet().stream()
                .flatMap(text -> Stream.of(
                                "UTF-8",
                                "+UTF-8",
                                "+UTF-16LE",
                                "+UTF-16BE",
                                "UTF-16LE",
                                "UTF-16BE",
                                "+UTF-32LE",
                                "windows-1252")
                        .map(encoding -> DynamicTest.dynamicTest(text.getKey() + " in " + encoding, () -> {
                            for (String end : List.of("\n", "\r\n", "\r")) {
                                byte[] bytes = ((encoding.startsWith("+") ? "\uFEFF" : "")
                                                + text.getValue().replace("\n", end))
                                        .getBytes(Charset.forName(encoding.replace("+", "")));
                                assertThat(facts(job(text.getKey().toUpperCase(Locale.ROOT), bytes)))
                                        .isEqualTo(expected);
                                assertThat(facts(job("request", bytes))).isEqualTo(expected);
                            }
                        })));
    }

    @Test
    void anotherCodePageGetsAWarning() {
        Job job = job("job.csv", "Mark,Type\nУзел,rbs".getBytes(Charset.forName("windows-1251")));
        assertThat(Reading.warnings(job)).singleElement().asString().startsWith("job.csv:2: The file is not UTF-8");
        assertThat(job("job.csv", "Mark,Type\nNœud é,rbs".getBytes(Charset.forName("windows-1252")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void bytesThatAreNoTextAreRefused() {
        byte[] mixed = "Mark,Type\nÄÖ,rbs\nB,rbs".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 5] = (byte) 0xEB;
        assertThat(refusal("job.csv", mixed)).startsWith("job.csv:3: The file is UTF-8, but");
        assertThat(refusal("job.csv", new byte[] {1, 2, 0, 4})).contains("not text");
        assertThat(refusal("job.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .contains("Save it as XLSX");
        assertThat(refusal("job.yaml", "a: 1\nb: \u0007"))
                .startsWith("job.yaml:2:")
                .contains("U+0007");
    }

    @Test
    void aliasesAndMergesAreFollowed() {
        Job job = job("job.yaml", """
                connections:
                  - &first {id: A, type: rbs, rbs: &cuts {a: 5, c: 2}}
                  - {<<: *first, id: B, rbs: {<<: *cuts, c: 1}}
                """);
        assertThat(Stream.of("type", "rbs.a", "rbs.c").map(path -> value(job, 1, path)))
                .containsExactly("rbs", "5 in", "1 in");
    }

    @Test
    void marksStayAsWrittenAndOppositeFindsThemInAnyCase() {
        Job job = job(
                "job.yaml",
                "connections: [{id: 007, type: rbs, opposite: mc-1}, {id: MC-1, type: rbs}, {id: 1.10, type: rbs}]");
        assertThat(Reading.ids(job)).containsExactly("007", "MC-1", "1.10");
        assertThat(value(job, "opposite")).isEqualTo("MC-1");
    }

    @Test
    void theTradesNamesForBoltsAndElectrodesAreRead() {
        assertThat(value(Reading.connection("bolts: {diameter: 7/8\"Ø}"), "bolts.diameter"))
                .isEqualTo("0.875 in");
        assertThat(value(Reading.connection("bolts: {diameter: M30}"), "bolts.diameter"))
                .isEqualTo("1.1811 in");
        assertThat(value(Reading.connection("welds: {electrode: E80XX}"), "welds.electrode"))
                .isEqualTo("80 ksi");
    }

    @Test
    void aJobOfFormatOneAlwaysOpens() {
        Job job = JobReader.read(Path.of("src/test/resources/prequal/input/format-1.yaml"), ReadOptions.NONE);
        assertThat(job.checksum())
                .as("the file is frozen")
                .isEqualTo("84679b0daa0ebe21c45a21dca9d1d87ae6b633831bb214d667314f66f7fab41f");
        assertThat(Reading.errors(job)).isEmpty();
        assertThat(Stream.of("beam.span", "beam.gravityLoad", "column.steel", "rbs.a", "doublers.plugWelded")
                        .map(path -> value(job, path)))
                .containsExactly("360 in", "1.31 kip/ft", "A572-50", "5.5 in", "true");
        assertThat(Stream.of(
                                "column.section.d",
                                "column.storyAbove",
                                "bolts.threads",
                                "endPlate.pb",
                                "continuityPlates")
                        .map(path -> value(job, 1, path)))
                .containsExactly("16.38 in", "none", "N", "3.5 in", "none");
        assertThat(List.of(value(job, 2, "beam.section"), value(job, 3, "bolts.grade"), value(job, 3, "haunch.angle")))
                .containsExactly("W24x76", "10.9", "35 deg");
        assertThat(Prequal.check(job).connections())
                .hasSize(4)
                .allSatisfy(connection -> assertThat(connection.errors()).isEmpty());
    }
}
