package org.ullage.region;

/**
 * Where trucks load. Its gas never runs out.
 *
 * @param gates how many trucks can load at once, or {@link #ANY_GATES}
 */
public record Depot(String id, String name, Position position, Hours hours, int gates)
    implements Place {
  /** No limit on the trucks that load at once. */
  public static final int ANY_GATES = 0;
}
