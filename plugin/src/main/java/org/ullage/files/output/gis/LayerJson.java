package org.ullage.files.output.gis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.locationtech.jts.geom.Geometry;
import org.ullage.region.BadInputException;
import org.ullage.region.RoadRule;

/** Any layer as GeoJSON, for those who send it and do not save it, and a shape that comes back. */
public final class LayerJson {
  private LayerJson() {}

  public static byte[] of(Layer layer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      GeoJsonOutput.write(layer, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Reads one GeoJSON geometry in WGS 84. Heights are dropped, and a multi-part shape of one part
   * becomes that part.
   *
   * @throws BadInputException where it is not one
   */
  public static Geometry shape(JsonNode geometry) {
    String problem =
        "The geometry is not a GeoJSON point, line or polygon. Give it a type, and coordinates as longitude and latitude in WGS 84.";
    if (!isPositions(geometry.path("coordinates"))) {
      throw new BadInputException(problem);
    }
    try {
      Geometry shape = GeoJsonOutput.SHAPES.treeToValue(geometry, Geometry.class);
      return RoadRule.geometry(
          RoadRule.shapeOf(shape.getNumGeometries() == 1 ? shape.getGeometryN(0) : shape));
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(problem, e);
    }
  }

  private static boolean isPositions(JsonNode list) {
    return list.isArray()
        && !list.isEmpty()
        && (list.get(0).isArray()
            ? list.valueStream().allMatch(LayerJson::isPositions)
            : list.size() >= 2
                && list.valueStream().allMatch(JsonNode::isNumber)
                && Math.abs(list.get(0).asDouble()) <= 180
                && Math.abs(list.get(1).asDouble()) <= 90);
  }
}
