package org.ullage.files.gis;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ullage.files.sheet.Cell;

/** The records of a dBASE table, which holds a shapefile's columns. */
final class Dbf implements AutoCloseable {
  private static final int BLOCK = 32;
  private static final byte END_OF_FIELDS = 0x0D;

  private record DbfField(int nameAt, char type, int offset, int length) {}

  private final DataInputStream in;
  private final byte[] header;
  private final byte[] record;
  private final List<DbfField> fields = new ArrayList<>();
  private long left;

  private Dbf(DataInputStream in) throws IOException {
    this.in = in;
    byte[] start = new byte[BLOCK];
    in.readFully(start);
    ByteBuffer numbers = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    left = Integer.toUnsignedLong(numbers.getInt(4));
    header = Arrays.copyOf(start, Short.toUnsignedInt(numbers.getShort(8)));
    in.readFully(header, BLOCK, header.length - BLOCK);
    record = new byte[Short.toUnsignedInt(numbers.getShort(10))];
    int offset = 1;
    for (int at = BLOCK; at + BLOCK <= header.length && header[at] != END_OF_FIELDS; at += BLOCK) {
      int length = Byte.toUnsignedInt(header[at + 16]);
      fields.add(new DbfField(at, (char) header[at + 11], offset, length));
      offset += length;
    }
    if (offset > record.length) {
      throw new IOException("the fields are longer than a record");
    }
  }

  static Dbf open(Path file) throws IOException {
    var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    try {
      return new Dbf(in);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The header's byte that may name a code page. */
  int language() {
    return Byte.toUnsignedInt(header[29]);
  }

  List<String> names(Charset charset) {
    return fields.stream().map(field -> text(header, field.nameAt, 11, charset)).toList();
  }

  /** Moves to the next record, deleted or not. */
  boolean next() throws IOException {
    if (left == 0) {
      return false;
    }
    left--;
    in.readFully(record);
    return true;
  }

  boolean isDeleted() {
    return record[0] == '*';
  }

  /** Whether the record reads alike in every code page. */
  boolean isAscii() {
    for (byte b : record) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  List<Cell> cells(Charset charset) {
    return fields.stream().map(field -> cell(field, charset)).toList();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Cell cell(DbfField field, Charset charset) {
    if (field.type == 'I' && field.length == 4) {
      return Cell.of(ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getInt(field.offset));
    }
    String text = text(record, field.offset, field.length, charset);
    return switch (field.type) {
      case 'N', 'F' -> number(text);
      case 'D' -> text.chars().allMatch(c -> c == '0') ? Cell.BLANK : Cell.of(text);
      default -> Cell.of(text);
    };
  }

  private static Cell number(String text) {
    if (text.chars().allMatch(c -> c == '*')) {
      return Cell.BLANK;
    }
    try {
      return Cell.of(new BigDecimal(text.replace(',', '.')));
    } catch (NumberFormatException e) {
      return Cell.of(text);
    }
  }

  private static String text(byte[] bytes, int from, int length, Charset charset) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    String text = new String(bytes, from, end - from, charset);
    // A text that fills its field may have been cut in the middle of a character.
    boolean cut = end == from + length && text.endsWith("\uFFFD") && bytes[end - 1] < 0;
    return Cell.of(cut ? text.substring(0, text.length() - 1) : text).text();
  }
}
