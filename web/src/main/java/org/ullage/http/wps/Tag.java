package org.ullage.http.wps;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.ullage.files.gis.Xml;
import org.ullage.http.Reply;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An element of a response that is being built. Whatever text it is given stays text. */
record Tag(Element element) {
  static final String VERSION = "1.0.0";
  static final String LANGUAGE = "en-US";
  static final String XLINK = "http://www.w3.org/1999/xlink";

  private static final Map<String, String> NAMESPACES =
      Map.of(
          "wps",
          "http://www.opengis.net/wps/1.0.0",
          "ows",
          "http://www.opengis.net/ows/1.1",
          "xlink",
          XLINK,
          "xml",
          XMLConstants.XML_NS_URI);

  /** XML has no way to write these, even escaped. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  static Tag root(String name) {
    Document document = Xml.builder().newDocument();
    Element root = document.createElementNS(namespace(name), name);
    document.appendChild(root);
    // Some clients look for the prefixes on the root alone.
    for (String prefix : new String[] {"wps", "ows", "xlink"}) {
      root.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, NAMESPACES.get(prefix));
    }
    Tag tag = new Tag(root).with("version", VERSION).with("xml:lang", LANGUAGE);
    return name.startsWith("wps:") ? tag.with("service", "WPS") : tag;
  }

  /** Adds a child, and returns the child. */
  Tag add(String name) {
    Element child = element.getOwnerDocument().createElementNS(namespace(name), name);
    element.appendChild(child);
    return new Tag(child);
  }

  Tag add(String name, String text) {
    Tag child = add(name);
    child.element.setTextContent(allowed(text));
    return child;
  }

  Tag with(String attribute, Object value) {
    element.setAttributeNS(namespace(attribute), attribute, allowed(value.toString()));
    return this;
  }

  /** Gives it the two children that every process, input and output starts with. */
  Tag named(String id, String title) {
    add("ows:Identifier", id);
    add("ows:Title", title);
    return this;
  }

  Reply reply(int status) {
    return new Reply(
        status,
        "text/xml; charset=utf-8",
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml()).getBytes(StandardCharsets.UTF_8));
  }

  /** With no declaration. */
  String xml() {
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(element), new StreamResult(text));
      return text.toString();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String allowed(String text) {
    return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
  }

  private static @Nullable String namespace(String name) {
    int colon = name.indexOf(':');
    return colon < 0 ? null : requireNonNull(NAMESPACES.get(name.substring(0, colon)));
  }
}
