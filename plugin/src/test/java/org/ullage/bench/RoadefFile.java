package org.ullage.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of an instance of the ROADEF/EURO 2016 challenge. */
record RoadefFile(Element element) {
  private static final String ROOT = "IRP_Roadef_Challenge_Instance";

  static boolean isOne(Path file) {
    return file.toString().matches(".*\\.xml(\\.gz)?");
  }

  static RoadefFile read(Path file) {
    try (InputStream in =
        file.toString().endsWith(".gz")
            ? new GZIPInputStream(Files.newInputStream(file))
            : Files.newInputStream(file)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      Element root = factory.newDocumentBuilder().parse(in).getDocumentElement();
      if (root.getTagName().equals(ROOT)) {
        return new RoadefFile(root);
      }
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw PublicSets.missing(file + " cannot be read as XML.");
    }
    throw PublicSets.missing(file + " is not an instance of the ROADEF/EURO 2016 challenge.");
  }

  List<RoadefFile> children() {
    List<RoadefFile> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new RoadefFile(child));
      }
    }
    return children;
  }

  Optional<RoadefFile> child(String tag) {
    return children().stream().filter(child -> child.element.getTagName().equals(tag)).findFirst();
  }

  /** The elements within one; none where it is absent. */
  List<RoadefFile> list(String tag) {
    return child(tag).map(RoadefFile::children).orElse(List.of());
  }

  double value() {
    return Double.parseDouble(element.getTextContent().strip());
  }

  /** Zero where it is absent, as much is in the first version of the format. */
  double number(String tag) {
    return child(tag).map(RoadefFile::value).orElse(0.0);
  }

  int index() {
    return (int) number("index");
  }

  /** Those of a list, or the one that stands in its place. */
  List<Integer> indexes(String tag) {
    return child(tag).stream()
        .flatMap(
            own ->
                own.children().isEmpty() && !own.element.getTextContent().isBlank()
                    ? Stream.of(own)
                    : own.children().stream())
        .map(each -> (int) each.value())
        .toList();
  }

  double[][] matrix(String tag) {
    return list(tag).stream()
        .map(row -> row.children().stream().mapToDouble(RoadefFile::value).toArray())
        .toArray(double[][]::new);
  }
}
