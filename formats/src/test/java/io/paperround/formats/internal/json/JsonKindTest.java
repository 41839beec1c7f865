package io.paperround.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.formats.internal.Source;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"vehicles": [], "jobs": []}                | VROOM_REQUEST
            {"vehicles": [{"id"                         | VROOM_REQUEST
            {"vehicles": [], "stops": []}               | PROBLEM
            {"stops": [{"details": {"routes": []}}]}    | PROBLEM
            {"format": 1, "routes": []}                 | PLAN
            {"routes": [{"stops": ["a"]}]}              | PLAN
            {"format": 2, "summary": {}, "routes": []}  | PLAN
            {"routes": [], "code": 0}                   | VROOM_ANSWER
            {"format": 2, "vehicles": [], "jobs": []}   | UNKNOWN
            [{"jobs": []}]                              | UNKNOWN
            """)
    void theTopKeysTellTheKind(String json, JsonKind kind) {
        assertThat(JsonKind.of(Source.of("a", json.getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(kind);
    }
}
