package org.ullage.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ullage.region.BadInputException;

/** What one run is asked to do, as text and bytes, so that it can be stored and run elsewhere. */
public record Arguments(Map<String, List<String>> values, Map<String, Payload> tables) {
  public static final Arguments NONE = new Arguments(Map.of(), Map.of());

  /** No input can have this name. */
  private static final String RUN = "#run";

  public Arguments {
    values = Map.copyOf(values);
    tables = Map.copyOf(tables);
  }

  public List<String> all(String input) {
    return values.getOrDefault(input, List.of());
  }

  public Optional<String> find(String input) {
    return all(input).stream().findFirst();
  }

  public String get(String input) {
    return find(input).orElseThrow(() -> new BadInputException("Give the input " + input + "."));
  }

  /** Those of one run of a {@link Split}, counted from 0. */
  public Arguments forRun(int number) {
    return with(RUN, String.valueOf(number));
  }

  /** Which run these are for; 0 for work that was not split. */
  public int run() {
    return find(RUN).map(Integer::parseInt).orElse(0);
  }

  /** The same, with other values for one input. */
  public Arguments with(String input, String... given) {
    Map<String, List<String>> changed = new HashMap<>(values);
    changed.put(input, List.of(given));
    return new Arguments(changed, tables);
  }
}
