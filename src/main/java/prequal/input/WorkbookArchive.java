package prequal.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A first pass through a workbook's zip archive. It bounds the expansion, and finds what fastexcel does not report, such
 * as the merged cells.
 */
final class WorkbookArchive {
    private static final int CHUNK = 1 << 20;
    private static final Pattern MERGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");
    private static final Pattern RELATIONSHIPS = Pattern.compile(".*/workbook\\d*\\.xml\\.rels");
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String ISO_DATE = " t=\"d\"";
    private static final String TEXT_RESULT = " t=\"str\"";
    private static final XMLInputFactory XML = XMLInputFactory.newFactory();

    static {
        XML.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    private interface Markup {
        void take(String text) throws IOException;
    }

    private final JobFile file;
    private final Map<String, Set<String>> mergesByPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();
    private boolean styled;
    private boolean textResults;
    private boolean awaitsCalculation;
    private boolean strict;
    private long expanded;

    private WorkbookArchive(JobFile file) {
        this.file = file;
    }

    static WorkbookArchive of(JobFile file) throws IOException, XMLStreamException {
        WorkbookArchive archive = new WorkbookArchive(file);
        try (ZipFile zip = archive.open()) {
            // The declared sizes give a quick refusal, but only the count of what comes out can be trusted.
            archive.requireBounded(Collections.list(zip.getEntries()).stream()
                    .mapToLong(ZipArchiveEntry::getSize)
                    .sum());
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream stream = zip.getInputStream(part)) {
                    archive.read(part.getName().toLowerCase(Locale.ROOT), stream);
                }
            }
            if (archive.partsById.isEmpty()) {
                String kind = zip.getEntry("mimetype") != null ? "an OpenDocument file" : "a zip archive";
                throw new JobException(
                        file.location(),
                        "",
                        "This is " + kind + ", not an XLSX workbook. Save the schedule as XLSX or CSV.");
            }
        }
        return archive;
    }

    /** The workbook as fastexcel can read it, which knows neither Strict Open XML's namespace nor its cells of dates. */
    byte[] content() throws IOException {
        if (!strict) {
            return file.content();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        expanded = 0;
        try (ZipFile zip = open();
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream stream = zip.getInputStream(part)) {
                    inPieces(
                            stream,
                            text -> copy.write(text.replace(STRICT, TRANSITIONAL)
                                    .replace(ISO_DATE, TEXT_RESULT)
                                    .getBytes(StandardCharsets.ISO_8859_1)));
                }
            }
        }
        return bytes.toByteArray();
    }

    boolean styled() {
        return styled;
    }

    /** Whether any formula gives text; else an empty result is one that was never calculated. */
    boolean textResults() {
        return textResults;
    }

    /** Whether the workbook asks to be calculated when it is opened. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    List<CellRangeAddress> merges(String sheetId) {
        return mergesByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), Set.of()).stream()
                .map(CellRangeAddress::valueOf)
                .toList();
    }

    private ZipFile open() throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
                .get();
    }

    private void read(String part, InputStream stream) throws IOException, XMLStreamException {
        styled |= part.endsWith("styles.xml");
        if (RELATIONSHIPS.matcher(part).matches()) {
            readRelationships(stream.readNBytes(CHUNK));
        }
        boolean xml = part.endsWith(".xml");
        inPieces(stream, text -> {
            if (xml) {
                scan(part, text);
            }
        });
    }

    /** Hands over a part's bytes as text, cut only before a tag. */
    private void inPieces(InputStream stream, Markup markup) throws IOException {
        String rest = "";
        for (byte[] chunk = stream.readNBytes(CHUNK); chunk.length > 0; chunk = stream.readNBytes(CHUNK)) {
            expanded += chunk.length;
            requireBounded(expanded);
            String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
            int tag = text.lastIndexOf('<');
            int cut = tag > 0 ? tag : text.length();
            markup.take(text.substring(0, cut));
            rest = text.substring(cut);
        }
        markup.take(rest);
    }

    private void scan(String part, String text) {
        if (text.length() >= CHUNK && text.lastIndexOf('<') <= 0) {
            throw Limits.valueTooLong(file.location());
        }
        textResults = textResults || text.contains(TEXT_RESULT);
        strict = strict || text.contains(ISO_DATE) || text.contains(STRICT);
        awaitsCalculation |= part.endsWith("workbook.xml")
                && (text.contains("fullCalcOnLoad=\"1\"") || text.contains("fullCalcOnLoad=\"true\""));
        if (text.contains("mergeCell")) {
            MERGE.matcher(text)
                    .results()
                    .forEach(merge -> mergesByPart
                            .computeIfAbsent(fileName(part), key -> new LinkedHashSet<>())
                            .add(merge.group(1)));
        }
    }

    private void readRelationships(byte[] xml) throws XMLStreamException {
        XMLStreamReader reader = XML.createXMLStreamReader(new ByteArrayInputStream(xml));
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamReader.START_ELEMENT
                    && reader.getLocalName().equals("Relationship")) {
                partsById.put(reader.getAttributeValue(null, "Id"), fileName(reader.getAttributeValue(null, "Target")));
            }
        }
    }

    private static String fileName(String part) {
        return part.substring(part.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    private void requireBounded(long bytes) {
        if (bytes > Limits.WORKBOOK_BYTES) {
            throw Limits.beyond(
                    file.location(),
                    "The workbook is too large once it is unpacked",
                    Limits.megabytes(Limits.WORKBOOK_BYTES));
        }
    }
}
