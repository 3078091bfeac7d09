package org.ullage.files.grid;

/**
 * A grid that cannot be used. The message goes on from "its grid", and the caller adds the mend.
 */
public final class GridException extends Exception {
  GridException(String fault) {
    super(fault);
  }

  GridException(String fault, Throwable cause) {
    super(fault, cause);
  }
}
