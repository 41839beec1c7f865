package io.paperround.formats.internal.vroom;

import io.paperround.Break;
import io.paperround.Problem;
import io.paperround.formats.internal.PlanDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request as read: its problem, its options, and what the answer must echo that the model does not hold.
 *
 * @param geometry whether the answer is to have each route's line
 * @param labels by the id of each of the request's vehicles
 * @param hasIndices whether places were given by their position in a matrix
 */
public record VroomRequest(
        Problem problem,
        Optional<Duration> timeLimit,
        Optional<Integer> threads,
        boolean geometry,
        Map<String, Labels> labels,
        boolean hasIndices) {

    /** What a request calls a vehicle and its breaks. */
    public record Labels(String description, List<NamedBreak> breaks) {
        static final Labels NONE = new Labels("", List.of());
    }

    public record NamedBreak(String id, String description, Break rule) {}

    /** Writes a plan for this request in VROOM's form. The plan's problem may have been given other travel times. */
    public void answer(PlanDocument document, OutputStream out) throws IOException {
        AnswerWriter.write(this, document, out);
    }
}
