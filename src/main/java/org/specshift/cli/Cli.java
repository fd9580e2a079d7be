package org.specshift.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.specshift.recording.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The command line's root. */
@Command(
        name = "specshift",
        version = "SpecShift 0.1.0",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Finds when a recording changed. With no command, or only files, opens the window.",
        subcommands = {DetectCommand.class, InfoCommand.class, SimulateCommand.class, StudyCommand.class})
public final class Cli {
    private Cli() {}

    /** Whether the arguments are for a command and not the window. A bare word that names no file is a mistyped command. */
    public static boolean handles(String... args) {
        return args.length > 0
                && (new CommandLine(new Cli()).getSubcommands().containsKey(args[0])
                        || Arrays.stream(args).anyMatch(arg -> arg.startsWith("-"))
                        || (args[0].matches("[a-z]+") && !Files.exists(Path.of(args[0]))));
    }

    /** A value made from the flags, whose refusal makes this a wrong call. */
    static <T> T checked(CommandSpec spec, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    /** Runs a command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int code = new CommandLine(new Cli())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, all) -> {
                    err.println(fault.getMessage());
                    err.println(
                            "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return 2;
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    err.println(InputException.explain("specshift", fault));
                    return 1;
                })
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }
}
