package prequal.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as text: its full value, with the words, per cent sign or date that its number format shows. */
final class CellText {
    private static final int LARGEST_EXPONENT = 30;
    private static final double LAST_DATE = 2_958_465;
    private static final Pattern ESCAPED = Pattern.compile("_x(00[01][0-9A-Fa-f])_");

    private final Map<String, CellFormat> formats = new HashMap<>();
    private final WorkbookArchive archive;

    CellText(WorkbookArchive archive) {
        this.archive = archive;
    }

    String of(Cell cell) {
        Object value = cell.getValue();
        if (cell.getType() == CellType.FORMULA && uncalculated(cell)) {
            return Sheet.NO_RESULT;
        }
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        String text = value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
        return text.contains("_x00") ? ESCAPED.matcher(text).replaceAll(" ") : text;
    }

    /** A script that writes formulas cannot calculate them, and saves nothing or zero as the result. */
    private boolean uncalculated(Cell formula) {
        return formula.getValue() == null
                ? !(archive.textResults() && "".equals(formula.getRawValue()))
                : archive.awaitsCalculation() && "0".equals(formula.getRawValue());
    }

    private String number(Cell cell, BigDecimal number) {
        if (Math.abs((long) number.scale()) > LARGEST_EXPONENT + number.precision()) {
            return number.toString();
        }
        CellFormat format =
                formats.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), CellFormat::new);
        boolean date = format.date() || localDate(cell.getDataFormatId());
        return date && number.signum() >= 0 && number.doubleValue() <= LAST_DATE
                ? cell.asDate().toLocalDate().toString()
                : format.show(number);
    }

    /** The built-in date formats of East Asian editions, which a workbook names by number alone. */
    private static boolean localDate(@Nullable Integer id) {
        return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    }
}
