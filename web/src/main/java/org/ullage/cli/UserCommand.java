package org.ullage.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.store.Accounts;
import org.ullage.store.Role;
import org.ullage.store.Seat;
import org.ullage.store.Store;
import org.ullage.store.TokenScope;
import org.ullage.store.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "user",
    description = "Keeps the server's users. Once there is one, everybody must log in.",
    footer = "%nExample:%n  ullage user add dispatch --role planner")
final class UserCommand {
  @Spec private CommandSpec spec;

  /** The store whose users are meant. */
  static final class Where {
    @Mixin private Home home;
    @Mixin private StoreOptions database;

    Store open() {
      return database.open(home);
    }

    void use(Consumer<Accounts> action) {
      try (Store store = open()) {
        action.accept(store.accounts());
      }
    }
  }

  /** Whose shifts a driver's login sees. */
  static final class SeatOptions {
    @Option(names = "--region", paramLabel = "REGION", description = "For a driver: their region.")
    private String region = "";

    @Option(
        names = "--driver",
        paramLabel = "ID",
        description = "For a driver: their id in the table of drivers.")
    private String driver = "";

    @Option(
        names = "--truck",
        paramLabel = "ID",
        description = "In place of --driver: the truck whose shifts they see.")
    private String truck = "";

    Optional<Seat> of(Store store, User user) {
      if (user.role() != Role.DRIVER && (region + driver + truck).isEmpty()) {
        return Optional.empty();
      }
      if (user.role() != Role.DRIVER || region.isEmpty() || driver.isEmpty() == truck.isEmpty()) {
        throw new BadInputException(
            "A driver needs --region and either --driver or --truck, and no other role takes them.");
      }
      Region tables = store.regions().load(region).region();
      if (driver.isEmpty() ? !tables.hasVehicle(truck) : tables.driver(driver) == null) {
        throw new BadInputException(
            "Region %s has no %s \"%s\". Check the id."
                .formatted(region, driver.isEmpty() ? "truck" : "driver", driver + truck));
      }
      return Optional.of(new Seat(region, driver, truck));
    }
  }

  /** The options that limit a token. */
  static final class TokenOptions {
    @Option(
        names = {"--region", "--regions"},
        split = ",",
        paramLabel = "REGION",
        description = "Limits it to these regions. May be repeated.")
    private List<String> regions = new ArrayList<>();

    @Option(
        names = "--facts-only",
        description =
            "It may send readings, deliveries, orders and weather under /v1, and do nothing else.")
    private boolean factsOnly;

    TokenScope scope(Store store, User user) {
      if (factsOnly && !user.role().includes(Role.PLANNER)) {
        throw new BadInputException(
            user.name() + " is a " + user.role() + ", and may send no facts. Name a planner.");
      }
      for (String region : regions) {
        if (store.regions().find(region).isEmpty()) {
          throw store.regions().missing(region);
        }
      }
      return new TokenScope(Set.copyOf(regions), factsOnly);
    }
  }

  @Command(
      name = "add",
      description =
          "Adds a user, or gives one a new password and role. It asks for the password, or reads it from standard input.")
  void add(
      @Mixin Where where,
      @Parameters(paramLabel = "NAME", description = "Letters, digits and . @ - _") String name,
      @Option(
              names = "--role",
              required = true,
              paramLabel = "ROLE",
              description = "viewer, planner or driver.")
          String role,
      @Mixin SeatOptions seat)
      throws IOException {
    User user = new User(name, Role.named(role));
    try (Store store = where.open()) {
      Optional<Seat> own = seat.of(store, user);
      String password = password();
      own.ifPresentOrElse(
          found -> store.accounts().put(name, found, password),
          () -> store.accounts().put(user, password));
    }
    out().println(name + " is a " + user.role() + ".");
  }

  @Command(name = "list", description = "Lists the users and their roles.")
  void list(@Mixin Where where) {
    where.use(
        accounts ->
            accounts.list().forEach(user -> out().println(user.name() + " " + user.role())));
  }

  @Command(name = "remove", description = "Removes a user.")
  void remove(@Mixin Where where, @Parameters(paramLabel = "NAME") String name) {
    where.use(accounts -> accounts.remove(named(accounts, name).name()));
    out().println(name + " is removed.");
  }

  @Command(name = "token", description = "Prints a new token that stands for a user.")
  void token(
      @Mixin Where where,
      @Parameters(paramLabel = "NAME") String name,
      @Mixin TokenOptions limits) {
    try (Store store = where.open()) {
      User user = named(store.accounts(), name);
      out()
          .println(
              store
                  .accounts()
                  .newKey(new User(name, user.role(), limits.scope(store, user)), null));
    }
  }

  @Command(name = "revoke", description = "Ends all of a user's tokens and sessions.")
  void revoke(@Mixin Where where, @Parameters(paramLabel = "NAME") String name) {
    where.use(accounts -> accounts.endKeysOf(named(accounts, name)));
    out().println(name + " has no tokens or sessions now.");
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private static User named(Accounts accounts, String name) {
    return accounts
        .find(name)
        .orElseThrow(
            () -> new BadInputException("There is no user \"" + name + "\". See ullage user list."))
        .user();
  }

  /** Never an argument, which every user of the machine could see. */
  @SuppressWarnings("SystemConsoleNull") // On a later Java a pipe is read through the console.
  private static String password() throws IOException {
    Console console = System.console();
    if (console == null) {
      return Objects.toString(
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(),
          "");
    }
    char[] first = console.readPassword("Password: ");
    char[] again = console.readPassword("Again: ");
    if (first == null || (again != null && !Arrays.equals(first, again))) {
      throw new BadInputException("The two passwords differ. Try again.");
    }
    return new String(first);
  }
}
