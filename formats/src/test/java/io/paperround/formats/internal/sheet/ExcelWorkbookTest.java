package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.paperround.Load;
import io.paperround.Location;
import io.paperround.Stop;
import io.paperround.Window;
import io.paperround.formats.internal.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks put together part by part, with what Excel writes and our own writer never does. */
class ExcelWorkbookTest {
    private static final String STRINGS = """
            <sst count="5"><si><t>id</t></si><si><t>name</t></si><si><t/></si>
            <si><r><rPr><b/><sz val="11"/></rPr><t xml:space="preserve">Bar </t></r><r><t>Sol_x000D_&#10;2</t></r></si>
            <si><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/></si></sst>""";

    /** The cells' styles are 0 general, 1 time, 2 date and 3 accounting; the other lists must not be taken for theirs. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-F400]h:mm:ss\\ AM/PM"/>
            <numFmt numFmtId="165" formatCode="_-* #,##0\\ &quot;uds&quot;_-;[Red]\\-#,##0"/></numFmts>
            <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
            <cellXfs><xf numFmtId="0" xfId="0"/><xf numFmtId="164"><alignment wrapText="1"/></xf><xf numFmtId="14"/>
            <xf numFmtId="165"/></cellXfs><dxfs><dxf><numFmt numFmtId="165" formatCode="d"/></dxf></dxfs></styleSheet>""";

    private final Reading read = new Reading();

    @Test
    void readsRichTextFormulasAndSparseRowsAndPassesOverHiddenTabs() throws IOException {
        Stop stop = stop(false, inline("town", "deliver", "collect", "opens", "Gate"), """
                <c r="B900" t="s"><v>3</v></c><c r="C900"><f>43+1</f><v>44</v></c><c r="D900"><v>-3</v></c>
                <c r="E900" t="s"><v>4</v></c><c r="F900" s="3"><f t="shared" si="0"/><v>1200</v></c>
                <c r="G900" t="str"><f>IF(A1="","x","")</f><v></v></c><c r="H900" s="1"><v>0.27083333333333331</v></c>
                <c r="I900" t="s"><v>2</v></c><c r="XFD900" s="2"/>""");

        assertThat(stop.id()).isEqualTo("7");
        assertThat(stop.name()).isEqualTo("Bar Sol\r\n2");
        assertThat(stop.town()).isEqualTo("東京");
        assertThat(stop.location()).isEqualTo(new Location.LatLon(44, -3));
        assertThat(stop.deliver()).isEqualTo(Load.of(1200));
        assertThat(stop.collect()).isEqualTo(Load.NONE);
        assertThat(stop.windows()).containsExactly(Window.startingAt(6.5 * 3600));
        assertThat(stop.details()).isEmpty();
        assertThat(read.notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false, n, 0.27083333333333331,           45352",
        "true,  n, 0.27083333333333331,           43890",
        "false, d, 06:29:59.99999999999840175,    2024-03-01",
        "false, d, 1899-12-30T06:30:00.000Z,      2024-03-01T00:00:00",
        "true,  d, 1904-01-01T06:30:00,           2024-03-01"
    })
    void readsTimesAndDatesHoweverTheyAreStored(boolean from1904, String type, String time, String date)
            throws IOException {
        Stop stop = stop(from1904, inline("opens", "Since"), """
                <c r="C900"><v>44</v></c><c><v>-3</v></c><c s="1" t="%s"><v>%s</v></c><c s="2" t="%s"><v>%s</v></c>
                """.formatted(type, time, type, date));

        assertThat(stop.windows()).containsExactly(Window.startingAt(6.5 * 3600));
        assertThat(stop.details()).containsExactly(entry("Since", "2024-03-01"));
    }

    @Test
    void aFormulaThatFailedNamesItsCell() throws IOException {
        Source source = workbook(false, inline("town"), """
                <c r="C900"><v>44</v></c><c><v>-3</v></c><c t="e"><f>VLOOKUP(A900,Old!A:B,2,0)</f><v>#N/A</v></c>""");

        assertThat(Reading.cells(() -> read.stops(source))).containsExactly("900/town/#N/A");
    }

    private Stop stop(boolean from1904, String titles, String cells) throws IOException {
        return read.stops(workbook(from1904, titles, cells)).stops().get(0);
    }

    /** The columns id, name, lat and lon and then the given ones; a depot; and in row 900 stop 7 with the given cells. */
    private static Source workbook(boolean from1904, String titles, String cells) throws IOException {
        String sheet = """
                <worksheet xmlns:x14ac="urn:x"><dimension ref="A1:XFD900"/><sheetData>
                <row r="2" spans="1:9" x14ac:dyDescent="0.25"><c t="s"><v>0</v></c><c t="s"><v>1</v></c>%s</row>
                <row r="3" ht="30" customHeight="1"/><row r="5">%s<c r="C5"><v>43</v></c><c><v>-3</v></c></row>
                <row r="900"><c r="A900"><v>7</v></c>%s</row></sheetData><phoneticPr fontId="1"/></worksheet>
                """.formatted(inline("lat", "lon") + titles, inline("depot"), cells);
        String book = """
                <workbook xmlns:r="urn:r"><workbookPr date1904="%d"/><mc:AlternateContent><mc:Choice Requires="x15"/>
                </mc:AlternateContent><sheets><sheet name="Stops" sheetId="1" state="veryHidden" r:id="old"/>
                <sheet name="Chart" sheetId="2" r:id="chart"/><sheet name="Monday" sheetId="3" r:id="new"/></sheets></workbook>
                """.formatted(from1904 ? 1 : 0);
        String relations = relation("old", "worksheet", "worksheets/sheet1.xml")
                + relation("chart", "chartsheet", "chartsheets/sheet1.xml")
                + relation("new", "worksheet", "/xl/worksheets/Sheet2.xml")
                + relation("texts", "sharedStrings", "sharedStrings2.xml");
        return zip(Map.of(
                "_rels/.rels",
                        "<Relationships>" + relation("main", "officeDocument", "xl/workbook22.xml")
                                + "</Relationships>",
                "xl/workbook22.xml", book,
                "xl/_rels/workbook22.xml.rels", "<Relationships>" + relations + "</Relationships>",
                "xl/styles.xml", STYLES,
                "xl/sharedStrings2.xml", STRINGS,
                "xl/worksheets/sheet1.xml", sheet.replace("<v>7</v>", "<v>8</v>"),
                "xl/worksheets/sheet2.xml", sheet));
    }

    private static String inline(String... texts) {
        return Stream.of(texts)
                .map(text -> "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining());
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"urn:relationships/%s\" Target=\"%s\"/>".formatted(id, type, target);
    }

    private static Source zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(("\uFEFF<?xml version=\"1.0\" standalone=\"yes\"?>\r\n" + part.getValue())
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return Source.of("s.xlsx", bytes.toByteArray());
    }
}
