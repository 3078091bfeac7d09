package org.ullage.dispatch;

/**
 * A place where an import and what someone had entered disagree.
 *
 * @param column empty where it is about the whole row
 * @param entered what was stored; for {@link Resolution#KEPT_FOR}, the row that needs this one
 */
public record MergeConflict(
    String table, String key, String column, String entered, String inFile, Resolution resolution) {

  /** What the import did about it. */
  public enum Resolution {
    /** Both changed a cell. The file wins. */
    REPLACED,
    /** A customer's address has changed in a file that gives it no position. */
    UNPLACED,
    /** A row that was edited has left the file, or what it names has. */
    REMOVED,
    /** A row that was removed by hand has changed in the file, or is needed by one that has. */
    RESTORED,
    /** A row has left the file, but one that was entered needs it. */
    KEPT_FOR,
    /** A row is not in the file, and nothing tells whether an import brought it. */
    KEPT_UNSURE
  }

  public String text() {
    return (table + " " + key).strip()
        + switch (resolution) {
          case REPLACED ->
              "%s: the file's \"%s\" replaces \"%s\", which was entered here."
                  .formatted(column.isEmpty() ? "" : ", " + column, inFile, entered);
          case UNPLACED ->
              ": its address changes from \"%s\" to \"%s\", so it loses its position, and is at risk until it is placed again."
                  .formatted(entered, inFile);
          case REMOVED ->
              ": removed with what was entered for it, since the files no longer have it or what it names.";
          case RESTORED -> ": it was removed here, and is back since the files have news of it.";
          case KEPT_FOR -> ": the file no longer has it, but it is kept for " + entered + ".";
          case KEPT_UNSURE ->
              ": the file does not have it. It is kept, since it may have been typed in. If it has gone, remove it at the desk.";
        };
  }
}
