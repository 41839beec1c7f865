package io.paperround.planner.internal;

import io.paperround.Peak;
import io.paperround.Problem;
import io.paperround.Town;
import io.paperround.Travel;
import io.paperround.TravelMatrix;
import io.paperround.Vehicle;
import io.paperround.formats.internal.Doubts;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.WorkingDays;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.internal.Message;
import io.paperround.internal.Notices;
import java.util.List;
import java.util.Optional;

/** Lays a request's options over the problem that its input gives. */
final class Overrides {
    private Overrides() {}

    static Problem apply(ProblemFile input, String file, Settings settings, Notices notices) {
        Problem given = input.problem();
        if (input.format() != InputFormat.SHEET && !changesProblem(settings)) {
            return given;
        }
        List<Vehicle> fleet = Fleets.of(given, file, settings, notices);
        Problem.Builder problem =
                input.drivenBy(fleet, settings.has(Options.SHIFT) || settings.has(Options.FLEET), notices);
        if (settings.has(Options.PEAK)) {
            List<Peak> peaks = settings.all(Options.PEAK);
            WorkingDays days = new WorkingDays(fleet);
            if (!peaks.isEmpty() && !days.areByTheClock()) {
                throw Message.fault(
                                "shifts-off-clock",
                                Options.PEAK.setting(),
                                " gives hours of the day, but the shifts in "
                                        + file
                                        + " do not count from midnight; list the peaks in that file, on its own clock")
                        .refusal();
            }
            problem.peaks(days.peaks(peaks));
            if (Doubts.hasPeakSeconds(given)) {
                notices.warn(
                        "peak-times-replaced",
                        Options.PEAK.setting(),
                        " replaces the peak times that " + file + " has for each leg");
                problem.travel(offPeak(given.travel()));
                given.profiles().forEach((name, travel) -> problem.profile(name, offPeak(travel)));
            }
        }
        settings.get(Options.SERVICE).ifPresent(problem::defaultService);
        if (settings.has(Options.SPLIT_TOWNS) || settings.has(Options.IGNORE_TOWNS)) {
            problem.townRule(settings.has(Options.SPLIT_TOWNS) ? Town.Rule.SPLIT_OVERSIZED : Town.Rule.IGNORED);
        }
        Optional<Source> forbid = settings.get(Options.FORBID);
        if (forbid.isPresent()) {
            if (!given.forbidden().isEmpty()) {
                notices.warn(
                        "forbidden-replaced",
                        Options.FORBID.setting(),
                        " replaces the " + given.forbidden().size() + " forbidden legs of " + file);
            }
            problem.forbidden(Sheets.forbidden(forbid.get(), given.depots(), given.stops(), notices));
        }
        settings.all(Options.FORBID_LEG).forEach(leg -> problem.forbid(leg.from(), leg.to()));
        return problem.build();
    }

    private static boolean changesProblem(Settings settings) {
        return Options.all().stream()
                .anyMatch(option -> option.group() == Option.Group.PROBLEM && settings.has(option));
    }

    private static Travel offPeak(Travel travel) {
        if (!(travel instanceof TravelMatrix matrix && matrix.hasPeakSeconds())) {
            return travel;
        }
        double[][] seconds = new double[matrix.size()][matrix.size()];
        double[][] metres = new double[matrix.size()][matrix.size()];
        for (int from = 0; from < matrix.size(); from++) {
            for (int to = 0; to < matrix.size(); to++) {
                seconds[from][to] = matrix.seconds(from, to);
                metres[from][to] = matrix.metres(from, to);
            }
        }
        TravelMatrix plain = TravelMatrix.of(matrix.rows(), seconds).withOffRoad(matrix.offRoad());
        plain = matrix.hasUnits() ? plain : plain.withoutUnits();
        return matrix.hasMetres() ? plain.withMetres(metres) : plain;
    }
}
