package io.paperround.study.internal.experiment;

import io.paperround.Load;
import io.paperround.Problem;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.json.ProblemReader;
import io.paperround.formats.internal.vrplib.Vrplib;
import io.paperround.formats.internal.xml.BizkaiaXml;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a task carries it.
 *
 * @param capacity replaces the file's, if given
 */
record InstanceFile(Source source, @Nullable Double capacity) implements Serializable {
    static final List<String> EXTENSIONS = List.of("xml", "json", "vrp", "vrpspd", "gvrp");

    Problem read(Consumer<String> notices) {
        Problem problem;
        if (source.hasExtension("xml")) {
            problem = BizkaiaXml.read(source, capacity == null, notices);
        } else {
            problem = source.hasExtension("json") ? ProblemReader.read(source, notices) : Vrplib.read(source, notices);
        }
        Double units = capacity;
        if (units == null) {
            return problem;
        }
        return problem.toBuilder()
                .fleet(problem.fleet().stream()
                        .map(kind -> kind.toBuilder()
                                .capacity(kind.capacity().with(Load.UNITS, units))
                                .build())
                        .toList())
                .build();
    }
}
