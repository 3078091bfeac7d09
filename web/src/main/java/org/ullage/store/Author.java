package org.ullage.store;

import java.util.Locale;

/**
 * Who made a change, and by which door.
 *
 * @param name a user's; empty at the command line, and on a server with no users
 */
public record Author(String name, Channel channel) {
  public static final Author COMMAND_LINE = new Author("", Channel.FILE);

  /** Where a fact came from. */
  public enum Channel {
    FILE,
    DESK,
    API,
    PHONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
