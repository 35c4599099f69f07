package prequal.facts.bolted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prequal.facts.Symbols;
import prequal.facts.bolted.YieldPattern.Role;

/**
 * Lists the parts of a connection and names their symbols. A row's symbols end in its number ({@code Ftr2}), and a
 * T-stub's in its side and rows ({@code FT_c23}). A plural name, such as {@code earlierForces}, stands for a list.
 */
final class Arrangement {
    private static final List<String> STEPS = List.of(
            "tfT",
            "tfC",
            "twT",
            "FywT",
            "yc",
            "mp",
            "np",
            "beffc",
            "omegac",
            "lambdaWc",
            "rhoWc",
            "FcRd",
            "Ftr1",
            "Ftr2",
            "hr1",
            "hr2",
            "p12",
            "p23",
            "z",
            "Fwp",
            "Fcon",
            "zeq",
            "keq",
            "k1",
            "k2",
            "kWeb",
            "beta1",
            "beta2",
            "eta1",
            "eta2");
    private static final List<String> RESULTS = List.of("MconRd", "SjIni", "betaMax", "etaMax", "VboltsRd");
    private static final List<String> OF_ROW =
            List.of("yr", "hr", "Ftr", "Fbolts", "beta", "eta", "keff", "Fbp", "Fbc", "Vr");
    private static final List<String> OF_STUB =
            List.of("lcp", "lnc", "leff", "Mpl1", "Mpl2", "FT1", "FT2", "FT3", "FT12", "FT", "prying", "omega", "Fweb");

    private final BoltLayout layout;
    private final Bending bending;
    private final int tensionRows;
    private final boolean stiffened;
    private final boolean roof;
    private final Map<String, String> common = new HashMap<>();

    /** Rows first to last. */
    private record Span(int first, int last) {
        int size() {
            return last - first + 1;
        }

        IntStream rows() {
            return IntStream.rangeClosed(first, last);
        }

        String id() {
            return size() == 1 ? Integer.toString(first) : first + "" + last;
        }

        String label() {
            return size() == 1 ? "row " + first : "rows " + first + " to " + last;
        }
    }

    Arrangement(BoltLayout layout, Moment moment, boolean stiffened, boolean roof) {
        this.layout = layout;
        this.bending = moment.bending();
        this.tensionRows = moment.tensionRows();
        this.stiffened = stiffened;
        this.roof = roof;
        STEPS.forEach(symbol -> common.put(symbol, bending.step(symbol)));
        RESULTS.forEach(symbol -> common.put(symbol, bending.result(symbol)));
    }

    BoltRows build() {
        List<Object> parts = new ArrayList<>();
        IntStream.rangeClosed(1, total()).forEach(row -> parts.add(row(row)));
        for (Span span : spans().toList()) {
            parts.add(group(span));
            for (Side side : sides(span).toList()) {
                parts.add(stub(side, span));
                span.rows().forEach(row -> parts.add(pattern(side, span, row)));
            }
        }
        return new BoltRows(bending, tensionRows, total(), List.copyOf(parts), Symbols.of(common), bending.label());
    }

    private int total() {
        return 2 * layout.rowsAtFlange();
    }

    private Place place(int row) {
        int fromEnd = Math.min(row, total() + 1 - row);
        if (fromEnd <= layout.outside()) {
            return fromEnd == layout.outside() ? Place.OUTSIDE : Place.SECOND_OUTSIDE;
        }
        return fromEnd == layout.outside() + 1 ? Place.INSIDE : Place.SECOND_INSIDE;
    }

    private Stream<Span> spans() {
        return IntStream.rangeClosed(1, tensionRows)
                .boxed()
                .flatMap(last -> IntStream.rangeClosed(1, last).mapToObj(size -> new Span(last - size + 1, last)))
                .filter(span -> sides(span).findAny().isPresent());
    }

    /** Where these rows can yield together: no group crosses a beam flange or a continuity plate. */
    private Stream<Side> sides(Span span) {
        boolean crosses = place(span.first).outside() && !place(span.last).outside();
        return Stream.of(Side.values()).filter(side -> !crosses || (side == Side.COLUMN && !stiffened));
    }

    private BoltRow row(int row) {
        Span alone = new Span(row, row);
        Map<String, String> symbols = new HashMap<>(common);
        OF_ROW.forEach(symbol -> symbols.put(symbol, bending.step(symbol + row)));
        Stream.of("k3", "k4", "k5").forEach(symbol -> symbols.put(symbol, bending.step(symbol + "_" + row)));
        symbols.put("yrBefore", bending.step("yr" + (row - 1)));
        symbols.put("pBefore", pitchAfter(row - 1));
        symbols.put("pAfter", pitchAfter(row));
        symbols.put("mPlate", distance("m", Side.PLATE, row));
        for (Side side : Side.values()) {
            String name = side == Side.COLUMN ? "Column" : "Plate";
            symbols.put("FT" + name, of("FT", side, alone));
            symbols.put("Mpl1" + name, of("Mpl1", side, alone));
            symbols.put("leff" + name, bending.step("lmin_" + side.letter() + row));
            symbols.put(
                    "lengthsIn" + name,
                    list(spans().filter(span -> span.first <= row
                                    && row <= span.last
                                    && sides(span).anyMatch(side::equals))
                            .flatMap(span -> Stream.of(share("lcp", side, span, row), share("lnc", side, span, row)))));
        }
        symbols.put("Falone", of("Ft", alone));
        symbols.put("earlierForces", forces(1, row - 1));
        symbols.put(
                "aloneAndInGroups",
                list(spans().filter(span -> span.last == row)
                        .map(span -> of(span.size() == 1 ? "Ft" : "Fleft", span))));
        return new BoltRow(
                bending,
                row,
                place(row),
                row > layout.rowsAtFlange(),
                row <= tensionRows,
                row == total(),
                Symbols.of(symbols),
                bending.label(alone.label()));
    }

    private RowGroup group(Span span) {
        Stream<String> components = sides(span).flatMap(side -> {
            boolean web =
                    side == Side.COLUMN || layout.ribbed() || !place(span.first).outside();
            return (web ? Stream.of("FT", "Fweb") : Stream.of("FT")).map(symbol -> of(symbol, side, span));
        });
        Map<String, String> symbols = Map.of(
                "Ft", of("Ft", span),
                "Fleft", of("Fleft", span),
                "components", list(components),
                "earlierForces", forces(span.first, span.last - 1));
        return new RowGroup(span.size(), Symbols.of(symbols), bending.label(span.label()));
    }

    private TStub stub(Side side, Span span) {
        Map<String, String> symbols = plate(side, span.first);
        OF_STUB.forEach(symbol -> symbols.put(symbol, of(symbol, side, span)));
        symbols.put("nb", Integer.toString(span.size()));
        symbols.put("nBolts", Integer.toString(2 * span.size()));
        symbols.put("circularLengths", list(span.rows().mapToObj(row -> share("lcp", side, span, row))));
        symbols.put("otherLengths", list(span.rows().mapToObj(row -> share("lnc", side, span, row))));
        return new TStub(
                side,
                span.size(),
                place(span.first).outside(),
                Symbols.of(symbols),
                bending.label(side.label() + ", " + span.label()));
    }

    private YieldPattern pattern(Side side, Span span, int row) {
        Map<String, String> symbols = plate(side, row);
        Stream.of("lcp", "lnc").forEach(symbol -> symbols.put(symbol, share(symbol, side, span, row)));
        Stream.of("m2", "alpha").forEach(symbol -> symbols.put(symbol, of(symbol, side, new Span(row, row))));
        symbols.put("p", pitchAfter(row == span.first ? row : row - 1));
        symbols.put("pf", place(row).outside() ? "pfo" : "pfi");
        symbols.put("aw", place(row).outside() ? "awOuter" : "awInner");
        Role role = span.size() == 1
                ? Role.ALONE
                : row == span.first || row == span.last ? Role.END_OF_GROUP : Role.WITHIN_GROUP;
        boolean outside = place(row).outside();
        // A plain extension bends about the flange itself, so the flange does not brace it.
        boolean braced = place(row).besideFlange() && (side == Side.COLUMN ? stiffened : layout.ribbed() || !outside);
        boolean freeEnd = row == 1 && (side == Side.PLATE || (roof && bending == Bending.HOGGING));
        String label = side.label() + ", row " + row + (role == Role.ALONE ? "" : " in " + span.label());
        return new YieldPattern(side, role, outside, braced, freeEnd, Symbols.of(symbols), bending.label(label));
    }

    /** The dimensions and steel of the plate that bends at this row. */
    private Map<String, String> plate(Side side, int row) {
        Map<String, String> symbols = new HashMap<>(common);
        symbols.putAll(
                side == Side.COLUMN
                        ? Map.of("t", "tcf", "Fy", "Fyc", "e", "ec", "e1", "ecEnd")
                        : Map.of("t", "tp", "Fy", "Fyp", "e", "ep", "e1", "de"));
        symbols.put("m", distance("m", side, row));
        symbols.put("n", distance("n", side, row));
        return symbols;
    }

    private String distance(String symbol, Side side, int row) {
        if (side == Side.COLUMN) {
            return symbol + "c";
        }
        return place(row).outside() ? symbol + "x" : bending.step(symbol + "p");
    }

    private String pitchAfter(int row) {
        return bending.step("p" + row + (row + 1));
    }

    private String forces(int first, int last) {
        return list(IntStream.rangeClosed(first, last).mapToObj(row -> bending.step("Ftr" + row)));
    }

    private String of(String symbol, Span span) {
        return bending.step(symbol + "_" + span.id());
    }

    private String of(String symbol, Side side, Span span) {
        return bending.step(symbol + "_" + side.letter() + span.id());
    }

    /** One row's part of a T-stub's length. */
    private String share(String symbol, Side side, Span span, int row) {
        return bending.step(symbol + "_" + side.letter() + span.id() + (span.size() == 1 ? "" : "r" + row));
    }

    private static String list(Stream<String> symbols) {
        return symbols.collect(Collectors.joining(", "));
    }
}
