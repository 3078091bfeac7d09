package org.ullage.store;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ullage.process.Arguments;

/**
 * How a job stands.
 *
 * @param delivery how its results were asked for, in the words of the front that took it
 * @param problems why it failed, if it did
 * @param badInput whether those are for the user to fix
 * @param regions the stored regions whose tables or roads it was asked to use
 */
public record Job(
    String id,
    String kind,
    String author,
    String delivery,
    State state,
    String step,
    double shareDone,
    List<String> problems,
    boolean badInput,
    Instant created,
    @Nullable Instant started,
    @Nullable Instant finished,
    Set<String> regions) {

  /** How it stands for someone who was waiting for it when it was removed. */
  public Job asRemoved() {
    return new Job(
        id,
        kind,
        author,
        delivery,
        State.DISMISSED,
        "",
        shareDone,
        List.of(),
        false,
        created,
        started,
        finished,
        regions);
  }

  /** Named as in OGC API - Processes. */
  public enum State {
    ACCEPTED,
    RUNNING,
    SUCCESSFUL,
    FAILED,
    DISMISSED;

    public boolean isFinal() {
      return compareTo(RUNNING) > 0;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A job that is asked for.
   *
   * @param subject what it works on, where only one job at a time may do so
   */
  public record JobOrder(
      String kind, Arguments arguments, String author, @Nullable String subject, String delivery) {}
}
