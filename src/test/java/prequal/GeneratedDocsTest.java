package prequal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prequal.engine.Edition;
import prequal.engine.RuleBook;
import prequal.engine.WrittenRule;
import prequal.facts.Check;
import prequal.facts.ConnectionType;
import prequal.input.fields.Field;
import prequal.input.fields.Fields;
import prequal.report.Catalogue;

/** Holds the generated pages to the rules and the field table. With -DwriteDocs it rewrites them. */
class GeneratedDocsTest {
    private static final String NOTICE = "<!-- Generated: mvn test -Dtest=GeneratedDocsTest -DwriteDocs -->\n";

    @Test
    void clauseTablesAreThoseOfTheRules() throws IOException {
        for (Edition edition : Edition.all()) {
            hold("docs/clauses/" + edition.code().id() + ".md", clauses(edition));
        }
    }

    @Test
    void theTableOfCodesIsThatOfTheRules() throws IOException {
        StringBuilder page = new StringBuilder(
                "# Codes and connection types\n\nEach figure is the number of checks. A type that a code does not cover fails `connection.type`. A code's link lists its checks, and the clauses that are not checked.\n\n");
        page.append(heading(Stream.concat(
                        Stream.of("type"),
                        Edition.all().stream()
                                .map(edition -> "[`%1$s`](clauses/%1$s.md)"
                                        .formatted(edition.code().id())))
                .toArray(String[]::new)));
        for (ConnectionType type : ConnectionType.values()) {
            page.append(row(Stream.concat(
                            Stream.of("`" + type.id() + "`, " + type.description()),
                            Edition.all().stream()
                                    .map(edition -> edition.code().types().contains(type)
                                            ? String.valueOf(RuleBook.of(edition)
                                                    .checks(type)
                                                    .size())
                                            : ""))
                    .toArray(String[]::new)));
        }
        page.append("\n").append(heading("code", "also called", "provisions"));
        Edition.all()
                .forEach(edition -> page.append(row(
                        "`" + edition.code().id() + "`",
                        String.join(", ", edition.aliases()),
                        edition.code().description())));
        hold("docs/codes.md", page.toString());
    }

    @Test
    void theTableOfFieldsIsThatOfTheReader() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Fields of a connection

                [The job file](job-file.md) says how to write them. The symbol is the field's name in rules and explanations. [Defaults and other assumptions](assumptions.md) are listed in the report wherever a finding rests on them.

                A section may give or override `d`, `bf`, `tw`, `tf`, `k`, `A`, `Zx`, `ry`, `weight` and `nominalDepth`; the beam's are the symbols `d`, `bbf`, `tbw`, `tbf`, `kb`, `Abeam`, `Zx`, `ry`, `wb` and `dNominal`, and the column's `dc`, `bcf`, `tcw`, `tcf`, `kc`, `Ag`, `Zc`, `ryc`, `wc` and `dcNominal`. A steel may give `fy`, `fu`, `ry` and `rt`, whose symbols end as the table shows for Fy.

                """);
        page.append(heading("field", "symbol", "holds", "default", "meaning"));
        fields("", page);
        hold("docs/fields.md", page.toString());
    }

    @Test
    void theAssumptionsAreThoseOfTheRules() throws IOException {
        StringBuilder page = new StringBuilder("""
                # What is assumed where a job is silent

                A field that is left out makes its checks `missing`, except as this page says. Each report lists the assumptions on which its findings rest, with the fields that would replace them in brackets. So leaving a field out clears a failure only in plain sight.

                - A field with a default in [the table of fields](fields.md) takes that default.
                - A section, steel, bolt or test specimen that is named has its tabulated values, where the job gives no others.
                - Some checks compare figures where the job has them and are `manual` otherwise, such as `rbs.drift` without `drift`. The verdict takes a manual item as met.
                - Without `column.storyAbove` or `column.extension`, the column continues above the joint.
                - The rules assume the following.

                """);
        Map<String, Set<String>> codes = new TreeMap<>();
        for (WrittenRule rule : WrittenRule.all()) {
            for (String assumption : rule.assumptions()) {
                codes.computeIfAbsent(assumption, key -> new TreeSet<>()).addAll(codesOf(rule));
            }
        }
        page.append(heading("assumption", "codes"));
        codes.forEach((assumption, ids) ->
                page.append(row(assumption, ids.size() == Edition.all().size() ? "all" : String.join(", ", ids))));
        hold("docs/assumptions.md", page.toString());
    }

    private static List<String> codesOf(WrittenRule rule) {
        return Edition.all().stream()
                .filter(edition -> edition.code().types().stream()
                        .anyMatch(type -> RuleBook.of(edition).rules(type).containsKey(rule.name())))
                .map(edition -> edition.code().id())
                .toList();
    }

    private static void fields(String group, StringBuilder page) {
        for (Field field : Fields.within(group)) {
            // The further tests of a list repeat the first.
            if (!(field.property() && field.numeric()) && !field.path().matches("tests\\.test[2-9]")) {
                String symbol = field.kind() == Field.Kind.STEEL
                        ? Fields.get(field.path() + ".fy").symbol()
                        : field.numeric() ? field.symbol() : "";
                page.append(row(
                        "`" + field.path() + "`",
                        symbol,
                        holds(field) + (field.mayBeNone() ? ", or `none`" : ""),
                        field.fallback().map(Field.Default::value).orElse(""),
                        field.hint()));
                fields(field.path(), page);
            }
        }
    }

    private static String holds(Field field) {
        return switch (field.kind()) {
            case GROUP -> "fields";
            case MEASURE -> field.dimension().description();
            case COUNT -> "a count";
            case CHOICE, FLAG ->
                field.choices().stream().map(choice -> "`" + choice + "`").collect(Collectors.joining(", "));
            case SECTION -> "a section";
            case STEEL -> "a steel";
            default -> "text";
        };
    }

    private static String clauses(Edition edition) {
        StringBuilder page = new StringBuilder(
                "# " + edition.code().id() + "\n\n" + edition.code().description() + ".\n\n");
        page.append(
                "The basis is `text` where the clause was read in the standard, `secondary` where the standard was not at hand, and `interpretation` for the project's reading of an unclear clause.\n\n## Checks\n\n");
        page.append(heading("check", "types", "clause", "basis", "requires"));
        for (Catalogue.Entry entry : new Catalogue(RuleBook.of(edition)).entries()) {
            Check check = entry.check();
            String kind = check.kind() == Check.Kind.REQUIREMENT
                    ? ""
                    : " (" + check.kind().id() + ")";
            String clause = check.citation().standard().equals(edition.code().standard())
                    ? check.citation().clause()
                    : check.citation().toString();
            page.append(row(
                    "`" + check.id() + "`" + kind,
                    entry.typeNames(),
                    clause,
                    check.citation().basis().id(),
                    check.requirement()));
        }
        page.append("\n## Not checked\n\n").append(heading("clause", "subject", "why"));
        edition.notChecked()
                .forEach(omission -> page.append(row(omission.clause(), omission.subject(), omission.reason())));
        return page.toString();
    }

    private static String heading(String... cells) {
        return row(cells) + "|---".repeat(cells.length) + "|\n";
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static void hold(String name, String page) throws IOException {
        Path file = Path.of(name);
        if (System.getProperty("writeDocs") != null) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, NOTICE + page);
        }
        assertThat(file)
                .as("Stale. Run mvn test -Dtest=GeneratedDocsTest -DwriteDocs")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(NOTICE + page);
    }
}
