package org.ullage.dispatch;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Short texts by which a page says which of several things it has seen. */
final class Marks {
  private Marks() {}

  /** Of anything whose text tells all of it. */
  static String of(Object thing) {
    return UUID.nameUUIDFromBytes(thing.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }
}
