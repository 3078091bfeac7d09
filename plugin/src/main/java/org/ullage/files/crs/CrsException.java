package org.ullage.files.crs;

/** A CRS that cannot be used. The message goes on from "its CRS", and the caller adds the fix. */
public final class CrsException extends Exception {
  CrsException(String fault) {
    super(fault);
  }

  CrsException(String fault, Throwable cause) {
    super(fault, cause);
  }
}
