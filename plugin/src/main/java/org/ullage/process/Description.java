package org.ullage.process;

import java.util.List;
import org.ullage.region.BadInputException;

/** What a process takes and gives. */
public record Description(
    String id, String title, String summary, List<Input> inputs, List<Output> outputs) {

  /** Of every process. It rises when one gains or changes an input or an output. */
  public static final String VERSION = "1.0.0";

  public Input input(String name) {
    return inputs.stream()
        .filter(input -> input.id().equals(name))
        .findFirst()
        .orElseThrow(() -> unknown("input", name, inputs.stream().map(Input::id).toList()));
  }

  public Output output(String name) {
    return outputs.stream()
        .filter(output -> output.id().equals(name))
        .findFirst()
        .orElseThrow(() -> unknown("output", name, outputs.stream().map(Output::id).toList()));
  }

  private BadInputException unknown(String kind, String name, List<String> known) {
    return new BadInputException(
        "The process %s has no %s \"%.60s\". It has %s."
            .formatted(id, kind, name, String.join(", ", known)));
  }
}
