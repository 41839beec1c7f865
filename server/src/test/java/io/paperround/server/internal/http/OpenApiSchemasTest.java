package io.paperround.server.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.paperround.formats.internal.OutputFormat;
import io.paperround.planner.internal.Option;
import io.paperround.server.internal.store.Job;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the document's schemas to the code that reads and writes them. */
class OpenApiSchemasTest {
    private final JsonNode document =
            Json.MAPPER.readTree(Json.class.getResourceAsStream("/io/paperround/server/openapi.json"));

    OpenApiSchemasTest() throws IOException {}

    private List<String> properties(String schema) {
        return document.at("/components/schemas/" + schema + "/properties").properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> options() {
        return Stream.concat(Fields.SINGLE.stream(), Fields.REPEATABLE.stream()).toList();
    }

    @Test
    void aJobHasTheDocumentedKeysAndStates() {
        assertThat(Stream.of(JobView.class.getRecordComponents()).map(RecordComponent::getName))
                .containsExactlyElementsOf(properties("Job"));
        assertThat(document.at("/components/schemas/Job/properties/state/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Job.State.values()).map(Job.State::label).toList());
    }

    @Test
    void everyOptionFileAndFormatIsDocumented() {
        List<String> formats = new ArrayList<>(
                Stream.of(OutputFormat.values()).map(OutputFormat::extension).toList());
        formats.add("vroom");

        assertThat(properties("Options").stream().map(Fields::nameOf)).containsExactlyInAnyOrderElementsOf(options());
        assertThat(properties("JobUpload")).isEqualTo(Fields.FILES);
        assertThat(document.at("/paths/~1api~1v1~1jobs~1{id}~1plan/get/parameters/0/schema/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(formats);
    }

    @Test
    void noOptionThatIsLetInNamesAPathOrAServer() {
        assertThat(Stream.of(Option.values()).filter(option -> options().contains(option.key())))
                .isNotEmpty()
                .allMatch(option -> option.group() == Option.Group.PROBLEM || option.group() == Option.Group.SOLVING)
                .noneMatch(option -> option.kind() == Option.Kind.PATH || option.kind() == Option.Kind.FILE);
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }
}
