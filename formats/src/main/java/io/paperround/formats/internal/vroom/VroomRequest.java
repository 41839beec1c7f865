package io.paperround.formats.internal.vroom;

import io.paperround.Problem;
import io.paperround.formats.internal.PlanDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * A request as read: its problem, its options, and what the answer must echo that the model does not hold.
 *
 * @param geometry whether the answer is to have each route's line
 * @param descriptions of the vehicles that have one, by id
 * @param hasIndices whether places were given by their position in a matrix
 */
public record VroomRequest(
        Problem problem,
        Optional<Duration> timeLimit,
        Optional<Integer> threads,
        boolean geometry,
        Map<String, String> descriptions,
        boolean hasIndices) {

    /** Writes a plan for this request in VROOM's form. The plan's problem may have been given other travel times. */
    public void answer(PlanDocument document, OutputStream out) throws IOException {
        AnswerWriter.write(this, document, out);
    }
}
