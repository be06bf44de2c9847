package org.lcoe.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.lcoe.report.console.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code lcoe} program. */
public final class Main {
    static final int PASSED = 0;
    static final int MISSED = 1;
    static final int ERROR = 2;

    private static final String HELP = "help";

    private final List<Subcommand> commands = List.of(
            new EvaluateCommand(),
            new AcceptCommand(),
            new HistoryCommand(),
            new InitCommand(),
            new ImportCommand(),
            new FormatCommand(),
            new ServerCommand());
    private final Path folder;
    private final Screen screen;

    private Main(Path folder, Screen screen) {
        this.folder = folder;
        this.screen = screen;
    }

    public static void main(String[] arguments) {
        // Java would end with 1, which a script takes for a missed target.
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            System.err.println("lcoe has failed, through no fault of yours. Please report this, with the model:");
            fault.printStackTrace(System.err);
            System.exit(ERROR);
        });
        System.exit(run(Path.of("").toAbsolutePath(), Screen.ofThisProcess(), arguments));
    }

    /** Runs one command as if it were typed in the folder, and gives its exit status. */
    public static int run(Path folder, Screen screen, String... arguments) {
        return new Main(folder, screen).run(arguments);
    }

    private int run(String[] arguments) {
        CommandLine parser = parser();
        try {
            boolean asksForHelp = arguments.length > 0 && arguments[0].equals(HELP);
            ParseResult parsed = parser.parseArgs(asksForHelp ? asOption(arguments) : arguments);
            ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (parsed.isVersionHelpRequested()) {
                screen.print("lcoe " + version());
                return PASSED;
            }
            if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested() || !parsed.hasSubcommand()) {
                Ansi ansi = screen.isColoured() ? Ansi.ON : Ansi.OFF;
                screen.print(chosen.commandSpec().commandLine().getUsageMessage(ansi));
                return arguments.length == 0 ? ERROR : PASSED;
            }
            return named(chosen.commandSpec()).run(folder, screen);
        } catch (ParameterException e) {
            refuse(e);
        } catch (InvalidPathException e) {
            screen.fail(
                    Terminal.printable(e.getInput()) + " cannot be the name of a file here: " + e.getReason() + ".");
        }
        return ERROR;
    }

    /** {@code lcoe help evaluate} is {@code lcoe evaluate --help}. */
    private static String[] asOption(String[] arguments) {
        return arguments.length == 1 ? new String[] {"--help"} : new String[] {arguments[1], "--help"};
    }

    private Subcommand named(CommandSpec spec) {
        for (Subcommand command : commands) {
            if (command.spec.name().equals(spec.name())) {
                return command;
            }
        }
        throw new IllegalStateException(spec.name());
    }

    private CommandLine parser() {
        CommandSpec spec = Subcommand.specOf("lcoe", "Cost of energy as code.");
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        spec.usageMessage()
                .footer(
                        "",
                        "lcoe COMMAND --help lists a command's options.",
                        "The exit status is 0, 1 for a missed target, and 2 for an error.");
        for (Subcommand command : commands) {
            spec.addSubcommand(command.spec.name(), command.spec);
        }
        return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private void refuse(ParameterException fault) {
        CommandSpec spec = fault.getCommandLine().getCommandSpec();
        String message = String.valueOf(fault.getMessage());
        String advice = "Run " + spec.qualifiedName() + " --help.";
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = spec.qualifiedName() + " has no option " + word;
            } else {
                message = spec.parent() == null ? "There is no command " + word : word + " is one argument too many";
            }
            List<String> near = unmatched.getSuggestions();
            if (spec.parent() == null && word.endsWith(".lcoe")) {
                advice = "Write lcoe evaluate " + word;
            } else if (!near.isEmpty()) {
                advice = "Did you mean " + String.join(" or ", near.subList(0, Math.min(2, near.size()))) + "?";
            }
        }
        screen.fail(Terminal.printable(message + ". " + advice));
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
