package org.ullage.files.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a sheet. A whole table is held at once, because a date or a number is judged by its
 * column, so the cells share one string: a string for each would take three times the memory.
 */
public final class Line {
  private static final int OVERHEAD_BYTES = 96;

  private final int number;
  private final int width;
  private final String text;
  private final @Nullable Spot spot;

  /** For each cell, twice its end in the text, plus one where it is a stored number. */
  private final int[] ends;

  Line(int number, List<Cell> cells, @Nullable Spot spot) {
    this.number = number;
    this.spot = spot;
    width = cells.size();
    int size = width;
    while (size > 0 && cells.get(size - 1).isBlank()) {
      size--;
    }
    ends = new int[size];
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < size; i++) {
      joined.append(cells.get(i).text());
      ends[i] = 2 * joined.length() + (cells.get(i).isNumber() ? 1 : 0);
    }
    text = joined.toString();
  }

  /** The row's number as the user's own program shows it. */
  public int number() {
    return number;
  }

  /** The number of cells up to the last that is not blank. */
  public int size() {
    return ends.length;
  }

  /** The number of cells as written, with any blank ones at the end. */
  public int width() {
    return width;
  }

  /** Blank past the end of the row. */
  public Cell cell(int index) {
    if (index >= ends.length) {
      return Cell.BLANK;
    }
    int from = index == 0 ? 0 : ends[index - 1] / 2;
    return new Cell(text.substring(from, ends[index] / 2), ends[index] % 2 == 1);
  }

  public List<String> texts() {
    return IntStream.range(0, size()).mapToObj(i -> cell(i).text()).toList();
  }

  /** Null in a table that is not a GIS layer. */
  public @Nullable Spot spot() {
    return spot;
  }

  long bytes() {
    int perCharacter = text.chars().allMatch(c -> c < 256) ? 1 : 2;
    return OVERHEAD_BYTES + (long) perCharacter * text.length() + 4L * ends.length;
  }
}
