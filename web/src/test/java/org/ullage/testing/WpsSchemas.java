package org.ullage.testing;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.ullage.files.gis.Xml;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** OGC's own schemas for WPS 1.0.0, read from their jar and never from the network. */
public final class WpsSchemas {
  private static final Schema SCHEMA = load();

  private WpsSchemas() {}

  /** Returns the document, or fails the test with what is wrong with it. */
  public static String valid(String xml) {
    try {
      SCHEMA.newValidator().validate(new StreamSource(new StringReader(xml)));
      return xml;
    } catch (SAXException | IOException e) {
      throw new AssertionError("%s in %.2000s".formatted(e.getMessage(), xml), e);
    }
  }

  private static Schema load() {
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar");
      factory.setResourceResolver(
          (type, namespace, publicId, address, base) -> {
            if (address == null || !address.startsWith("http")) {
              return null;
            }
            LSInput local =
                ((DOMImplementationLS) Xml.builder().getDOMImplementation()).createLSInput();
            local.setSystemId(
                resource(
                        address
                            .replace("http://schemas.opengis.net", "/ogc")
                            .replace("http://www.w3.org", "/w3c"))
                    .toString());
            return local;
          });
      return factory.newSchema(resource("/ogc/wps/1.0.0/wpsAll.xsd"));
    } catch (SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  private static URL resource(String path) {
    return Objects.requireNonNull(WpsSchemas.class.getResource(path), path);
  }
}
