package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.region.BadInputException;
import org.ullage.store.Store;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code ullage} program. */
@Command(
    name = "ullage",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpAutoWidth = true,
    description = "Plans bulk gas deliveries.")
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILED = 1;
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          GenerateCommand.class,
          PlanCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          ForecastCommand.class,
          RoadsCommand.class,
          PlaceCommand.class,
          EmergencyCommand.class,
          ConvertCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          DeleteCommand.class,
          EraseCommand.class,
          ServeCommand.class,
          WorkerCommand.class,
          UserCommand.class,
          CompletionCommand.class);
  private static final String[] EXAMPLES = {
    "",
    "Examples:",
    "  ullage demo",
    "  ullage plan my-region --osm county.osm.pbf --out week",
    "  ullage import my-region --name north --osm county.osm.pbf && ullage serve",
    "  ullage plan --help"
  };

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        run(
            arguments,
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    CommandLine line =
        commands(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(LocalDate.class, converter(Main::date))
            .registerConverter(LocalTime.class, converter(Main::time))
            .registerConverter(Method.class, converter(Method::named))
            .setParameterExceptionHandler(
                (mistake, given) -> {
                  err.println(mistake.getMessage());
                  CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
                  err.println(
                      "See "
                          + mistake.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help.");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
    // Set here, since the subcommands would inherit it from the annotation.
    line.getCommandSpec().usageMessage().footer(EXAMPLES);
    try {
      return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError full) {
      err.println("Ullage ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g.");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading every command's options is slow, so a command that is named is set up alone. */
  static CommandLine commands(String[] arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    boolean all = named.isEmpty() || named.contains(CompletionCommand.class);
    CommandLine line = new CommandLine(new Main());
    (all ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int report(Exception failure, PrintWriter err) {
    if (failure instanceof BadInputException bad) {
      bad.problems().forEach(err::println);
      return BAD_INPUT;
    }
    if (Store.isOutage(failure)) {
      err.println("The database stopped answering. Try again when it is back.");
    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      err.println("A file could not be read or written: " + failure.getMessage());
    } else {
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new BadInputException("\"" + text + "\" is not a date. Write it as 2027-10-04.", e);
    }
  }

  private static LocalTime time(String text) {
    try {
      return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
    } catch (DateTimeParseException e) {
      throw new BadInputException("\"" + text + "\" is not a time of day. Write it as 09:30.", e);
    }
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException e) {
        throw new CommandLine.TypeConversionException(e.problems().get(0));
      }
    };
  }

  /** From the library's jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Ullage "
            + Objects.toString(
                Planner.class.getPackage().getImplementationVersion(), "(development build)")
      };
    }
  }
}
