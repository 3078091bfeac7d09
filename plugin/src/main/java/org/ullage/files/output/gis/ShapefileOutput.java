package org.ullage.files.output.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.h2gis.functions.io.dbf.internal.DbaseFileException;
import org.h2gis.functions.io.dbf.internal.DbaseFileHeader;
import org.h2gis.functions.io.shp.internal.ShapeType;
import org.h2gis.functions.io.shp.internal.ShapefileWriter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Writes layers as shapefiles in one zip, with their text in UTF-8. */
public final class ShapefileOutput {
  private static final String WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  /** The format's limit on a text, in bytes. */
  private static final int LONGEST_TEXT = 254;

  private ShapefileOutput() {}

  public static void write(List<Layer> layers, OutputStream out) throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      for (Layer layer : layers) {
        writeShapes(layer, scratch.folder);
        writeTable(layer, scratch.folder.resolve(layer.name() + ".dbf"));
        Files.writeString(scratch.folder.resolve(layer.name() + ".prj"), WGS84);
        Files.writeString(scratch.folder.resolve(layer.name() + ".cpg"), "UTF-8");
        Files.writeString(scratch.folder.resolve(layer.name() + ".qml"), QgisStyle.of(layer).qml());
      }
      ZipOutputStream zip = new ZipOutputStream(out);
      for (Path file : scratch.files()) {
        zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, zip);
      }
      zip.finish();
    } catch (DbaseFileException e) {
      throw new IOException("Could not write a shapefile's table", e);
    }
  }

  private static void writeShapes(Layer layer, Path folder) throws IOException {
    try (FileChannel shp = create(folder.resolve(layer.name() + ".shp"));
        FileChannel shx = create(folder.resolve(layer.name() + ".shx"))) {
      ShapefileWriter writer = new ShapefileWriter(shp, shx);
      ShapeType type =
          layer.shape().equals("POINT")
              ? ShapeType.POINT
              : layer.shape().equals("POLYGON") ? ShapeType.POLYGON : ShapeType.ARC;
      writer.writeHeaders(type);
      for (Layer.Feature feature : layer.features()) {
        // The writer turns a polygon's ring round in place, and other formats share the layer.
        Geometry shape = feature.geometry().copy();
        writer.writeGeometry(
            shape instanceof LineString line
                ? shape.getFactory().createMultiLineString(new LineString[] {line})
                : shape);
      }
      // Again, now that the count and the extent are known.
      shp.position(0);
      shx.position(0);
      writer.writeHeaders(type);
      writer.close();
    }
  }

  /** H2GIS writes the header. Its record writer counts letters, not bytes, so it is not used. */
  private static void writeTable(Layer layer, Path file) throws IOException, DbaseFileException {
    List<List<byte[]>> rows =
        layer.features().stream()
            .map(feature -> feature.values().stream().map(ShapefileOutput::bytes).toList())
            .toList();
    DbaseFileHeader header = new DbaseFileHeader();
    for (int n = 0; n < layer.attributes().size(); n++) {
      int column = n;
      String name = layer.attributes().get(n).name();
      switch (layer.attributes().get(n).type()) {
        case TEXT ->
            header.addColumn(
                name,
                'C',
                rows.stream().mapToInt(row -> row.get(column).length).reduce(1, Math::max),
                0);
        case DATE -> header.addColumn(name, 'D', 8, 0);
        case WHOLE -> header.addColumn(name, 'N', 9, 0);
        case DECIMAL -> header.addColumn(name, 'N', 18, 6);
      }
    }
    header.setNumRecords(rows.size());
    try (FileChannel channel = create(file)) {
      header.writeHeader(channel);
      // It leaves the century out of the year, which counts from 1900.
      channel.write(
          ByteBuffer.wrap(new byte[] {(byte) (Year.now(ZoneOffset.UTC).getValue() - 1900)}), 1);
      for (List<byte[]> row : rows) {
        ByteBuffer record = ByteBuffer.allocate(header.getRecordLength()).put((byte) ' ');
        for (int n = 0; n < row.size(); n++) {
          byte[] padding =
              " "
                  .repeat(header.getFieldLength(n) - row.get(n).length)
                  .getBytes(StandardCharsets.US_ASCII);
          boolean number = header.getFieldType(n) == 'N';
          record.put(number ? padding : row.get(n)).put(number ? row.get(n) : padding);
        }
        channel.write(record.flip());
      }
    }
  }

  private static byte[] bytes(@Nullable Object value) {
    String text =
        value instanceof LocalDate date
            ? date.format(DateTimeFormatter.BASIC_ISO_DATE)
            : value instanceof Double number
                ? String.format(Locale.ROOT, "%.6f", number)
                : Objects.toString(value, "");
    // The encoder stops at the last whole letter that fits.
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST_TEXT);
    StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text), bytes, true);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static FileChannel create(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }
}
