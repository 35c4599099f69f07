package prequal.input;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of CSV and TSV. */
final class SeparatedText {
    private static final BitSet NO_NUMBERS = new BitSet();

    private final CsvParser parser;
    private final String file;
    private int number;

    private SeparatedText(CsvParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static void read(String text, char separator, String file, Consumer<Sheet> sheets) {
        CsvFactory factory =
                CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();
        try (CsvParser parser = factory.createParser(new StringReader(text))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            SeparatedText rows = new SeparatedText(parser, file);
            sheets.accept(new Sheet(
                    file,
                    "",
                    false,
                    Stream.iterate(rows.next(), Objects::nonNull, row -> rows.next())
                            .iterator()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Sheet.@Nullable Row next() {
        List<String> cells = new ArrayList<>();
        Supplier<Location> here = () -> Sheet.location(file, "", number + 1, cells.size());
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String text = Sheet.text(parser.getText(), cells.size(), here);
                    if (cells.size() < Limits.FIELDS) {
                        cells.add(text);
                    }
                } else if (token == JsonToken.END_ARRAY) {
                    if (number == Limits.ROWS) {
                        throw Limits.beyond(
                                new Location(file, number + 1), "The schedule has too many rows", Limits.ROWS, "rows");
                    }
                    Sheet.Row row = new Sheet.Row(++number, cells, NO_NUMBERS, false, true);
                    if (!row.blank()) {
                        return row;
                    }
                    cells.clear();
                }
            }
            return null;
        } catch (StreamConstraintsException e) {
            throw Limits.valueTooLong(here.get());
        } catch (IOException e) {
            throw new JobException(
                    here.get(),
                    "",
                    "A quotation mark opens this cell, and none closes it at the cell's end. Within quotes an inch mark is doubled, as in \"5 1/2\"\"\".");
        }
    }
}
