package io.paperround.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code paperround} program: picks the command, runs it and turns what happened into an exit status. */
public final class Main {
    /** A command is made only when it is wanted, since the start counts against the time limit. */
    private static final List<Entry> COMMANDS = List.of(
            new Entry("solve", () -> new SolveCommand()),
            new Entry("check", () -> new CheckCommand()),
            new Entry("convert", () -> new ConvertCommand()),
            new Entry("serve", () -> new ServeCommand()),
            new Entry("batch", () -> new BatchCommand()),
            new Entry("generate", () -> new GenerateCommand()),
            new Entry("study", () -> new StudyCommand()));

    private final Terminal terminal;

    private record Entry(String name, Supplier<Object> command) {}

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
        System.exit(run(Terminal.ofProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        // Or picocli would search every jar for Groovy, and load converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        int status;
        try {
            status = new Main(terminal).commandLine(args).execute(args);
        } catch (RuntimeException | Error e) {
            status = Failures.report(e, terminal);
        }
        if (terminal.out().checkError() && status < Exit.BAD_INPUT) {
            terminal.error("Cannot write to standard output");
            status = Exit.FAILED;
        }
        terminal.signals().finished(status);
        return status;
    }

    /** Every command with its options, from which shell completion is made. */
    static CommandLine model() {
        return new Main(Terminal.ofProcess()).commandLine();
    }

    /** For the commands, which get this object as their {@code @ParentCommand}. */
    Terminal terminal() {
        return terminal;
    }

    private CommandLine commandLine(String... args) {
        CommandSpec program = CommandSpec.wrapWithoutInspection(this).name("paperround");
        program.version("Paperround "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        program.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        describe(program);
        CommandLine line = new CommandLine(program);
        List<Entry> named = COMMANDS.stream()
                .filter(entry -> args.length > 0 && entry.name().equals(args[0]))
                .toList();
        for (Entry entry : named.isEmpty() ? COMMANDS : named) {
            CommandLine command = new CommandLine(entry.command().get());
            addHelp(command.getCommandSpec());
            line.addSubcommand(entry.name(), command);
        }
        if (named.isEmpty()) {
            line.addSubcommand("help", new CommandLine.HelpCommand());
        }
        return line.setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((e, given) -> Failures.usage(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
    }

    private static void describe(CommandSpec program) {
        addHelp(program);
        program.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Plans delivery rounds, keeping each town with one van.")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nStart with:%n")
                .footer(
                        "  paperround solve stops.csv --capacity 240 --shift 06:00-15:00 --out routes.xlsx",
                        "  paperround solve --help",
                        "",
                        "Exit status:",
                        "  0  Done, and every stop is served.",
                        "  1  A plan leaves stops unserved, or breaks a rule.",
                        "  2  Bad input or usage; no output file is touched.",
                        "  3  Anything else.");
    }

    private static void addHelp(CommandSpec command) {
        if (command.findOption("--help") == null) {
            command.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .order(Integer.MAX_VALUE)
                    .description("Show this help.")
                    .build());
        }
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).optionListHeading("%nOptions:%n");
        command.usageMessage().parameterListHeading("%n");
    }
}
