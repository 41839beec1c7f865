package io.paperround.cli;

import io.paperround.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong, and gives the exit status. */
final class Failures {
    private Failures() {}

    static int usage(ParameterException e, Terminal terminal) {
        if (e.getCommandLine().getParent() == null && !(e instanceof UnmatchedArgumentException)) {
            terminal.err().print(e.getCommandLine().getUsageMessage());
            terminal.err().flush();
            return Exit.BAD_INPUT;
        }
        terminal.error(String.valueOf(e.getMessage()));
        List<String> similar = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        if (!similar.isEmpty()) {
            terminal.say("Did you mean " + String.join(" or ", similar.subList(0, Math.min(3, similar.size()))) + "?");
        }
        terminal.say("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Exit.BAD_INPUT;
    }

    static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof InputException input) {
            input.faults().forEach(fault -> terminal.error(fault.toString()));
            return Exit.BAD_INPUT;
        } else if (failure instanceof InvalidPathException path) {
            terminal.error("\"" + path.getInput() + "\" is not the name of a file: " + path.getReason());
            return Exit.BAD_INPUT;
        } else if (isOutOfMemory(failure)) {
            terminal.error("Out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give Java more, as in JAVA_OPTS=-Xmx8g, or plan each region by itself");
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            terminal.error(String.valueOf(failure.getMessage()));
        } else {
            terminal.error("Paperround itself is at fault: " + failure);
            if (Boolean.getBoolean("paperround.debug")) {
                failure.printStackTrace(terminal.err());
            } else {
                terminal.say("To report it, run again with JAVA_OPTS=-Dpaperround.debug=true for the details");
            }
        }
        return Exit.FAILED;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }
}
