package io.paperround.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.paperround.Outline;
import io.paperround.Peak;
import io.paperround.PlanChecker;
import io.paperround.Problem;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.Verdict;
import io.paperround.formats.internal.Changes;
import io.paperround.formats.internal.PlanDocument;
import io.paperround.testing.RandomProblems;
import io.paperround.testing.Rounds;
import io.paperround.testing.Surroundings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the published schemas to the readers and writers. */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void theSchemasHaveExactlyTheReadersKeys() throws IOException {
        assertKeys(
                "problem",
                Keys.PROBLEM,
                Map.of(
                        "title",
                        Keys.TITLE,
                        "shipment",
                        Keys.SHIPMENT,
                        "break",
                        Keys.BREAK,
                        "breakAfterDriving",
                        Keys.BREAK_AFTER_DRIVING));
        assertKeys(
                "problem",
                Keys.PROBLEM,
                Map.of(
                        "depot",
                        Keys.DEPOT,
                        "stop",
                        Keys.STOP,
                        "vehicle",
                        Keys.VEHICLE,
                        "window",
                        Keys.WINDOW,
                        "peak",
                        Keys.PEAK,
                        "leg",
                        Keys.LEG,
                        "travel",
                        Keys.TRAVEL,
                        "estimate",
                        Keys.ESTIMATE,
                        "plane",
                        Keys.PLANE,
                        "matrix",
                        Keys.MATRIX));
        assertKeys(
                "plan",
                PlanReader.PLAN,
                Map.of(
                        "route",
                        PlanReader.ROUTE,
                        "visit",
                        PlanReader.VISIT,
                        "break",
                        PlanReader.BREAK,
                        "unserved",
                        PlanReader.UNSERVED));
    }

    @Test
    void theSchemaHasExactlyTheModelsChoices() throws IOException {
        JsonNode schema = document("problem");
        Map<String, Enum<?>[]> choices = Map.of(
                "/properties/peakRule/enum", Peak.Rule.values(),
                "/properties/townRule/enum", Town.Rule.values(),
                "/$defs/plane/properties/rounding/enum", Travel.Rounding.values());

        choices.forEach((path, constants) -> assertThat(schema.at(path))
                .extracting(JsonNode::asText)
                .isEqualTo(Arrays.stream(constants).map(JsonOut::nameOf).toList()));
    }

    @ParameterizedTest
    @CsvSource({
        "problem, -1 -1-estimate -1-plane -1-weights -1-titles -1-day",
        "plan, -1 -1-places -1-replanned -1-checked -1-day -1-shortfall"
    })
    void theFixturesAreValidAndUseEveryKey(String format, String suffixes) throws IOException {
        StringBuilder fixtures = new StringBuilder();
        for (String suffix : suffixes.split(" ", -1)) {
            String fixture = Fixtures.text(format + suffix + ".json");
            assertThat(schema(format).validate(JSON.readTree(fixture)))
                    .as(suffix)
                    .isEmpty();
            fixtures.append(fixture);
        }
        for (JsonNode object : objectsOf(document(format))) {
            assertThat(object.fieldNames())
                    .toIterable()
                    .filteredOn(key -> !key.equals("$schema"))
                    .allSatisfy(key -> assertThat(fixtures).contains('"' + key + "\":"));
        }
    }

    private static List<JsonNode> objectsOf(JsonNode schema) {
        List<JsonNode> objects = new ArrayList<>();
        if (schema.has("properties")) {
            objects.add(schema.get("properties"));
        }
        schema.forEach(part -> objects.addAll(objectsOf(part)));
        return objects;
    }

    @Test
    void whatIsWrittenIsValid() throws IOException {
        Schema problems = schema("problem");
        Schema plans = schema("plan");
        assertThat(problems.validate(JSON.readTree("{\"depots\": [], \"stop\": []}")))
                .hasSize(3);
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.of(seed, 5);
            Outline outline = Rounds.outline(problem.fleet().get(0).id() + " "
                    + problem.stops().get(0).id() + " " + problem.stops().get(1).id());
            Verdict verdict = PlanChecker.check(problem, outline);
            ByteArrayOutputStream plan = new ByteArrayOutputStream();
            PlanWriter.write(
                    PlanDocument.of(verdict.plan()).withChanges(Changes.between(outline, verdict.plan())),
                    verdict.violations(),
                    plan);

            assertThat(problems.validate(JSON.readTree(Fixtures.written(problem))))
                    .isEmpty();
            assertThat(problems.validate(JSON.readTree(Fixtures.written(RandomProblems.workingDay(seed, 5)))))
                    .isEmpty();
            assertThat(plans.validate(JSON.readTree(plan.toByteArray()))).isEmpty();
        }
    }

    @Test
    void theManualsExamplesAreValid() throws IOException {
        String manual = Files.readString(Surroundings.root().resolve("docs/formats.md"));
        Matcher block = Pattern.compile("(?s)```json\n(.*?)```").matcher(manual);

        assertThat(block.find()).isTrue();
        assertThat(Fixtures.read(block.group(1)).stops()).hasSize(2);
        assertThat(schema("problem").validate(JSON.readTree(block.group(1)))).isEmpty();
        assertThat(block.find()).isTrue();
        assertThat(schema("plan").validate(JSON.readTree(block.group(1)))).isEmpty();
    }

    private static void assertKeys(String name, List<String> top, Map<String, List<String>> parts) throws IOException {
        JsonNode schema = document(name);
        assertThat(schema.get("properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(top);
        parts.forEach((part, keys) -> assertThat(
                        schema.at("/$defs/" + part + "/properties").fieldNames())
                .toIterable()
                .as(part)
                .containsExactlyInAnyOrderElementsOf(keys));
    }

    private static JsonNode document(String name) throws IOException {
        return JSON.readTree(
                Surroundings.root().resolve("docs/" + name + ".schema.json").toFile());
    }

    private static Schema schema(String name) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(document(name));
    }
}
