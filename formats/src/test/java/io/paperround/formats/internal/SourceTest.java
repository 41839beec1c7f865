package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import io.paperround.internal.Notices;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    private static final String TEXT = "id,name\n1,Begoña’s €\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, 0",
        "UTF-8, true, 0",
        "UTF-16LE, true, 0",
        "UTF-16BE, true, 0",
        "UTF-16LE, false, 0",
        "UTF-16BE, false, 0",
        "UTF-32LE, true, 0",
        "windows-1252, false, 1"
    })
    void decodes(String charset, boolean marked, int noticesExpected) {
        List<String> notices = new ArrayList<>();
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));

        assertThat(Source.of("a.csv", bytes).text(Notices.asText(notices::add))).isEqualTo(TEXT);
        assertThat(notices).hasSize(noticesExpected);
    }

    @Test
    void refusesWhatCannotBeRead(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Source.MOST_BYTES + 1L);
        }

        assertThatThrownBy(() -> Source.of(huge)).hasMessageContaining("over the limit of 256 MB");
        assertThatThrownBy(() -> Source.of(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Source.of(folder.resolve("none.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("none.csv", "no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"stops": []}                 | JSON
            {"vehicles": [], "jobs": []}  | VROOM
            <Nodes/>                      | XML
            DIMENSION : 3                 | VRPLIB
            NAME: Monday's round          | SHEET
            [draft] Monday,,              | SHEET
            id,dimension,cross_section    | SHEET
            """)
    void theContentTellsTheFormat(String content, InputFormat format) {
        assertThat(InputFormat.of(Source.of("misnamed.xml", "\uFEFF\n " + content)))
                .isEqualTo(format);
    }

    @Test
    void anEmptyFileThatIsNoSheetGetsNoAdviceOnColumns() {
        assertThatThrownBy(() -> InputFormat.of(Source.of("round.json", "\n")))
                .hasMessage("round.json: The file is empty");
    }
}
