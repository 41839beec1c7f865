package io.paperround.planner.internal;

import io.paperround.formats.internal.Faults;
import io.paperround.formats.internal.InputFormat;
import io.paperround.formats.internal.ProblemFile;
import io.paperround.formats.internal.Source;
import io.paperround.formats.internal.sheet.Sheets;
import io.paperround.internal.Message;
import io.paperround.internal.Notices;

/** Reads a request's input, with the options that reading itself needs: those for a sheet, and the matrix. */
final class Input {
    private Input() {}

    static ProblemFile read(Source input, Settings settings, Notices notices) {
        InputFormat format = InputFormat.of(input);
        Faults faults = new Faults((String) null);
        for (Option<?> option : Options.all()) {
            if (settings.has(option)) {
                Conflicts.lacksInput(option, format, settings)
                        .ifPresent(kind -> faults.add(Message.fault(
                                "option-unsuited",
                                option.setting(),
                                " applies only to " + kind + ", and " + input.name() + " is not one; leave it out")));
            }
        }
        faults.throwIfAny();

        Source seconds = settings.get(Options.MATRIX).orElse(null);
        Source metres = settings.get(Options.DISTANCES).orElse(null);
        ProblemFile.Supplied supplied = new ProblemFile.Supplied(
                settings.sheet(),
                seconds == null ? null : (depots, stops) -> Sheets.matrix(seconds, metres, depots, stops, notices),
                settings.has(Options.CAPACITY) || settings.has(Options.FLEET),
                settings.has(Options.FLEET) && format != InputFormat.SHEET);
        ProblemFile read = ProblemFile.read(input, format, supplied, notices);
        // A sheet of stops is read together with its fleet, as each tells what to look for in the other.
        return settings.get(Options.FLEET)
                .filter(fleet -> format != InputFormat.SHEET)
                .map(fleet -> read.with(Sheets.withFleet(read.problem(), fleet, settings.sheet(), notices)))
                .orElse(read);
    }
}
