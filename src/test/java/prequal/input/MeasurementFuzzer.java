package prequal.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import prequal.units.Amount;
import prequal.units.Dimension;
import prequal.units.Figures;
import prequal.units.UnitSystem;

/** A Jazzer target: any text is a measurement of the wanted kind or a {@link ValueException}, and reads back the same. */
public final class MeasurementFuzzer {
    private MeasurementFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws ValueException {
        String text = new String(input, StandardCharsets.UTF_8);
        for (Dimension wanted : List.of(Dimension.LENGTH, Dimension.LINE_LOAD, Dimension.NONE)) {
            Measurements.Measurement read;
            try {
                read = Measurements.parse(text, wanted, UnitSystem.US);
            } catch (ValueException e) {
                continue;
            }
            if (read.bare() != Measurements.bare(text)) {
                throw new AssertionError("A heading's unit would be lost on `" + text + "`, or added to its own");
            }
            Amount amount = read.amount();
            double figure = amount.in(UnitSystem.US);
            boolean ordinary = Math.abs(figure) > 1e-6 && Math.abs(figure) < 1e12;
            if (!amount.dimension().equals(wanted)
                    || (ordinary
                            && Math.abs(Measurements.parse(Figures.exact(figure), wanted, UnitSystem.US)
                                                            .amount()
                                                            .value()
                                                    / amount.value()
                                            - 1)
                                    > 1e-9)) {
                throw new AssertionError("`" + text + "` is read as " + amount);
            }
        }
    }
}
