package org.ullage.files.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.ullage.region.BadInputException;

/** Stops a parser, which would gather one endless row until the heap was full. */
public final class RowLimit extends FilterReader {
  private final Supplier<BadInputException> refusal;
  private final long limit;
  private long sinceLastRow;
  private char last;

  public RowLimit(Reader in, long limit, Supplier<BadInputException> refusal) {
    super(in);
    this.limit = limit;
    this.refusal = refusal;
  }

  /** Says that a row has ended. */
  public void nextRow() {
    sinceLastRow = 0;
  }

  boolean endsWithLineBreak() {
    return last == '\n' || last == '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    sinceLastRow += count;
    last = count > 0 ? buffer[offset + count - 1] : last;
    if (sinceLastRow > limit) {
      throw refusal.get();
    }
    return count;
  }
}
