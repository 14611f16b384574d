package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.settings.SettingsException;
import crcbot.source.IoFailures;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. Every command is a thin caller of one pipeline:
 *
 * <ol>
 *   <li>a {@link crcbot.source.SourceTree} gives the files of a folder or a commit;
 *   <li>{@link crcbot.pipeline.Analysis} reads them into a {@link crcbot.codebase.Codebase} and
 *       ranks the classes as {@link crcbot.triage.Finding}s;
 *   <li>{@link crcbot.pipeline.Suggester} has a {@link crcbot.writer.CardWriter} write a card,
 *       merges it with the existing comment, and validates card and file;
 *   <li>the command delivers the suggestions: to the terminal, the disk or GitHub.
 * </ol>
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    CommandSpec root =
        CommandSpec.create()
            .name("crc-bot")
            .mixinStandardHelpOptions(true)
            .version("crc-bot " + version());
    root.usageMessage()
        .description("Suggests validated CRC class comments for Pharo projects in Tonel format.");
    CommandLine line = new CommandLine(root);
    Map<String, Callable<Integer>> commands = commands(terminal);
    // Inspecting a command takes a visible part of a short run, so only the named one is added.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    commands.forEach(line::addSubcommand);
    line.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version(root.version()));
    line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.palette().enabled()
                    ? CommandLine.Help.Ansi.ON
                    : CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, arguments) -> wrongUsage(terminal, failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure));
    if (args.length == 0) {
      line.usage(line.getErr(), line.getColorScheme());
      return ExitCode.WRONG_USAGE;
    }
    int code;
    try {
      code = line.execute(args);
    } catch (OutOfMemoryError e) {
      // Left alone, it would exit with 1, which means that a gate failed.
      terminal.note("error: out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx4g");
      return ExitCode.OUTSIDE_FAILURE;
    }
    if (terminal.out().checkError() && code == ExitCode.DONE) {
      return ExitCode.OUTSIDE_FAILURE;
    }
    return code;
  }

  private static Map<String, Callable<Integer>> commands(Terminal terminal) {
    Map<String, Callable<Integer>> commands = new LinkedHashMap<>();
    commands.put("scan", new ScanCommand(terminal));
    commands.put("suggest", new SuggestCommand(terminal));
    commands.put("apply", new ApplyCommand(terminal));
    commands.put("brief", new BriefCommand(terminal));
    commands.put("check", new CheckCommand(terminal));
    commands.put("validate", new ValidateCommand(terminal));
    commands.put("review", new ReviewCommand(terminal));
    commands.put("sweep", new SweepCommand(terminal));
    commands.put("action", new ActionCommand(terminal));
    return commands;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static int wrongUsage(Terminal terminal, ParameterException failure) {
    terminal.note("error: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, terminal.err());
    terminal.note(
        "Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.WRONG_USAGE;
  }

  private static int failed(Terminal terminal, Exception failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof UsageException || cause instanceof SettingsException) {
      terminal.note("error: " + cause.getMessage());
      return ExitCode.WRONG_USAGE;
    } else if (cause instanceof IOException io) {
      String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
      terminal.note("error: " + file + IoFailures.cause(io));
    } else {
      terminal.note("error: crc-bot has a bug; please report it with these lines: " + failure);
      Stream.of(failure.getStackTrace()).limit(20).forEach(frame -> terminal.note("  at " + frame));
    }
    return ExitCode.OUTSIDE_FAILURE;
  }
}
