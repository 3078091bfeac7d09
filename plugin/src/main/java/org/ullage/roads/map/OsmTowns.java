package org.ullage.roads.map;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.ullage.region.Position;
import org.ullage.roads.MapName;

/** Reads the names of an extract's towns. */
public final class OsmTowns {
  private static final Map<String, Integer> RANKS =
      Map.of("city", 0, "town", 1, "village", 2, "suburb", 3, "hamlet", 3);

  private OsmTowns() {}

  /** The largest first. */
  public static List<MapName> read(Path extract) throws IOException {
    List<MapName> towns = new ArrayList<>();
    try {
      OsmElements.read(
          extract,
          new SkipOptions(false, true, true),
          element -> {
            Integer rank = element.hasTags() ? RANKS.get(element.getTag("place", "")) : null;
            if (rank != null && element instanceof ReaderNode node && node.hasTag("name")) {
              towns.add(
                  new MapName(
                      node.getTag("name", ""),
                      new Position(node.getLon(), node.getLat()),
                      rank,
                      0));
            }
          });
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    towns.sort(Comparator.comparingInt(MapName::rank));
    return towns;
  }
}
