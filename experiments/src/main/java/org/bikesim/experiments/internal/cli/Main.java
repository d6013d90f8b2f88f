package org.bikesim.experiments.internal.cli;

import static java.lang.System.Logger.Level.DEBUG;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.sweep.Workers;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code bikesim} command. */
@Command(
    name = "bikesim",
    description = "Finds which repositioning policy, and how many trucks, lose fewest customers.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  bikesim compare                     compare policies on the built-in synthetic city",
      "  bikesim import --trips trips.csv --stations stations.csv --out mycity",
      "  bikesim compare --scenario mycity --out out/mycity",
      "  bikesim advise --scenario mycity --out out/advice",
      "  bikesim help compare                a command's flags"
    },
    subcommands = {
      ImportCommand.class,
      InspectCommand.class,
      RecordCommand.class,
      GenerateCommand.class,
      AuditCommand.class,
      InjectCommand.class,
      RunCommand.class,
      CompareCommand.class,
      SweepCommand.class,
      PaperCommand.class,
      PlanCommand.class,
      AdviseCommand.class,
      NightCommand.class,
      GuiCommand.class,
      ServeCommand.class,
      HelpCommand.class
    })
public final class Main {
  private final @Nullable Workers cluster;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      order = 902,
      description = "Log each step on stderr, and where an error arose.")
  private boolean verbose;

  /** A command line whose sweeps run on these workers, or for null on local threads. */
  public Main(@Nullable Workers cluster) {
    this.cluster = cluster;
  }

  Optional<Workers> cluster() {
    return Optional.ofNullable(cluster);
  }

  public static void main(String[] args) {
    System.exit(new Main(null).run(args));
  }

  /** Runs a command line on this process's own streams and returns its exit code. */
  public int run(String... args) {
    // JSON is UTF-8 by definition.
    Charset results =
        List.of(args).contains("--json")
            ? StandardCharsets.UTF_8
            : StreamEncoding.of("stdout", System.getProperties());
    Charset messages = StreamEncoding.of("stderr", System.getProperties());
    PrintWriter out = new PrintWriter(System.out, true, results);
    // Whatever a plugin or a solver prints must not land among the results.
    System.setOut(System.err);
    return run(out, new PrintWriter(System.err, true, messages), args);
  }

  /** Runs a command line and returns its exit code: 0, 2 for bad input, 1 for an internal fault. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new Main(null).run(out, err, args);
  }

  private int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        GroupedHelp.applyTo(new CommandLine(this))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(LocalDate.class, Main::date)
            .registerConverter(Window.class, Main::window)
            .registerConverter(Path.class, Main::path)
            .setExecutionStrategy(parsed -> executeParsed(parsed, err))
            .setParameterExceptionHandler((fault, arguments) -> Failures.usage(fault))
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> Failures.report(fault, err, verbose));
    try {
      if (args.length == 0) {
        commandLine.usage(err);
        return Failures.BAD_INPUT;
      }
      return commandLine.execute(args);
    } catch (OutOfMemoryError fault) {
      return Failures.report(fault, err, verbose);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int executeParsed(ParseResult parsed, PrintWriter err) {
    if (!verbose) {
      return new RunLast().execute(parsed);
    }
    VerboseLog log = VerboseLog.to(err);
    try {
      System.getLogger(Main.class.getName())
          .log(
              DEBUG,
              "bikesim %s on Java %s, %d processors, up to %d MB of memory"
                  .formatted(
                      Resources.version(),
                      Runtime.version(),
                      Runtime.getRuntime().availableProcessors(),
                      Runtime.getRuntime().maxMemory() >> 20));
      return new RunLast().execute(parsed);
    } finally {
      log.close();
    }
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      throw new TypeConversionException("'" + text + "' is not a date such as 2012-07-31");
    }
  }

  private static Window window(String text) {
    try {
      return Window.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Path path(String text) {
    // An unset shell variable would otherwise stand for the current folder.
    if (text.isBlank()) {
      throw new TypeConversionException("the path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Failures.describe(e));
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"bikesim " + Resources.version()};
    }
  }
}
