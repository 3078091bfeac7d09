package org.ullage.http.ogc;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jetty.util.StringUtil;
import org.ullage.files.output.gis.QgisStyle;
import org.ullage.http.Exchange;
import org.ullage.http.Reply;

/** A QGIS layer definition file, which opens all of a region's collections with their styles. */
final class QgisLayers {
  private static final String LAYER =
      """
      <maplayer type="vector"><id>%s</id><layername>%s</layername><datasource>%s</datasource>
      <provider>OAPIF</provider><srs><spatialrefsys><authid>OGC:CRS84</authid></spatialrefsys></srs>
      %s</maplayer>
      """;

  private QgisLayers() {}

  static Reply of(Exchange call, List<RegionLayer> layers) {
    StringBuilder tree = new StringBuilder();
    StringBuilder all = new StringBuilder();
    for (RegionLayer layer : layers) {
      // The tanks lie on the customers.
      boolean shown = layer.kind() != LayerKind.CUSTOMERS;
      String id = "ullage_" + layer.region().id() + "_" + layer.kind().name();
      String name = StringUtil.sanitizeXmlString(layer.id());
      String source =
          StringUtil.sanitizeXmlString(
              "pagingEnabled='true' url='%s' typename='%s'"
                  .formatted(call.link("ogc").replace("'", "%27"), layer.id()));
      tree.append(
              "<layer-tree-layer id=\"%s\" name=\"%s\" checked=\"Qt::%s\" expanded=\"0\"/>"
                  .formatted(id, name, shown ? "Checked" : "Unchecked"))
          .append('\n');
      all.append(LAYER.formatted(id, name, source, QgisStyle.of(layer.kind().empty()).renderer()));
    }
    return file(
        "<qlr>\n<layer-tree-group>\n"
            + tree
            + "</layer-tree-group>\n<maplayers>\n"
            + all
            + "</maplayers>\n</qlr>\n");
  }

  static Reply style(RegionLayer layer) {
    return file(QgisStyle.of(layer.kind().empty()).qml());
  }

  private static Reply file(String xml) {
    return new Reply(200, "application/xml", xml.getBytes(StandardCharsets.UTF_8))
        .with("Content-Disposition", "attachment");
  }
}
