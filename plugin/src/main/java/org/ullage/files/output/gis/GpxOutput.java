package org.ullage.files.output.gis;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.locationtech.jts.geom.Coordinate;
import org.ullage.region.Units;

/** Writes a GPX 1.1 file for each shift, in one zip: a waypoint a stop and a track a trip. */
public final class GpxOutput {
  private final PlanLayers layers;
  private final Units units;

  public GpxOutput(PlanLayers layers, Units units) {
    this.layers = layers;
    this.units = units;
  }

  public void write(OutputStream out) throws IOException {
    Map<String, List<Layer.Feature>> stops = byShift(layers.stops());
    ZipOutputStream zip = new ZipOutputStream(out);
    Set<String> taken = new HashSet<>();
    for (Map.Entry<String, List<Layer.Feature>> shift : byShift(layers.routes()).entrySet()) {
      // A vehicle's id is the user's text, and must not become a path.
      String name = shift.getKey().replaceAll("[^\\p{L}\\p{N}-]", "_");
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_";
      }
      zip.putNextEntry(new ZipEntry(name + ".gpx"));
      try {
        writeShift(
            stops.getOrDefault(shift.getKey(), List.of()),
            shift.getValue(),
            // The writer hands over one byte at a time, and the zip would compress each by itself.
            XMLOutputFactory.newDefaultFactory()
                .createXMLStreamWriter(new BufferedOutputStream(zip), "UTF-8"));
      } catch (XMLStreamException e) {
        throw new IOException("Could not write " + name + ".gpx", e);
      }
    }
    zip.finish();
  }

  private void writeShift(List<Layer.Feature> stops, List<Layer.Feature> trips, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Ullage");
    writeVersion(trips.get(0), xml);
    for (Layer.Feature stop : stops) {
      UnaryOperator<String> value = name -> layers.stops().text(stop, name);
      startPoint(xml, "wpt", stop.geometry().getCoordinate());
      element(
          xml,
          "name",
          (value.apply("trip")
                  + "."
                  + value.apply("stop")
                  + " "
                  + value.apply("customer")
                  + " "
                  + value.apply("name"))
              .strip());
      element(
          xml,
          "desc",
          String.format(
              Locale.ROOT,
              value.apply("fill_order").equals("yes")
                  ? "Fill, about %.0f %s at %.5s"
                  : "%.0f %s at %.5s",
              units.volume(Double.parseDouble(value.apply("litres"))),
              units.volumeSymbol,
              value.apply("start")));
      xml.writeEndElement();
    }
    for (Layer.Feature trip : trips) {
      xml.writeStartElement("trk");
      element(xml, "name", "Trip " + layers.routes().text(trip, "trip"));
      xml.writeStartElement("trkseg");
      for (Coordinate point : trip.geometry().getCoordinates()) {
        startPoint(xml, "trkpt", point);
        xml.writeEndElement();
      }
      xml.writeEndElement();
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.flush();
  }

  /** Only a stored plan has one. */
  private void writeVersion(Layer.Feature trip, XMLStreamWriter xml) throws XMLStreamException {
    Layer routes = layers.routes();
    if (routes.attributes().stream().anyMatch(attribute -> attribute.name().equals("version"))) {
      xml.writeStartElement("metadata");
      element(
          xml,
          "desc",
          "version: %s; approved: %s"
              .formatted(routes.text(trip, "version"), routes.text(trip, "approved")));
      xml.writeEndElement();
    }
  }

  private static Map<String, List<Layer.Feature>> byShift(Layer layer) {
    return layer.features().stream()
        .collect(
            Collectors.groupingBy(
                feature -> layer.text(feature, "date") + "-" + layer.text(feature, "vehicle"),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static void startPoint(XMLStreamWriter xml, String name, Coordinate point)
      throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeAttribute("lat", BigDecimal.valueOf(point.y).toPlainString());
    xml.writeAttribute("lon", BigDecimal.valueOf(point.x).toPlainString());
  }

  private static void element(XMLStreamWriter xml, String name, String text)
      throws XMLStreamException {
    xml.writeStartElement(name);
    // XML has no way to write most control characters.
    xml.writeCharacters(text.replaceAll("\\p{Cntrl}", " "));
    xml.writeEndElement();
  }
}
