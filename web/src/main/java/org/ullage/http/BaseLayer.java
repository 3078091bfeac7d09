package org.ullage.http;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;
import org.ullage.store.RegionEntry;

/** What the map draws the plan on: the region's own roads, or tiles from elsewhere. */
public final class BaseLayer {
  public static final BaseLayer OWN_ROADS = new BaseLayer(null, null);

  private static final Pattern TEMPLATE =
      Pattern.compile("(https?://(\\{s}\\.)?[\\w.-]+(:\\d+)?)/[^\\s\"'<>]*");

  private final @Nullable String template;
  private final @Nullable String origin;

  private BaseLayer(@Nullable String template, @Nullable String origin) {
    this.template = template;
    this.origin = origin;
  }

  /** Tiles that the browser fetches itself, from an address with {z}, {x} and {y} in it. */
  public static BaseLayer tiles(String template) {
    Matcher match = TEMPLATE.matcher(template);
    if (!match.matches() || !Stream.of("{z}", "{x}", "{y}").allMatch(template::contains)) {
      throw new BadInputException(
          "\"" + template + "\" is not a tile address. Write it as https://HOST/{z}/{x}/{y}.png.");
    }
    return new BaseLayer(template, match.group(1).replace("{s}", "*"));
  }

  /** The name of the roads is in their address, so that a browser may keep the tiles for good. */
  @Nullable String address(RegionEntry region) {
    return template != null || region.roads() == null
        ? template
        : "tiles/" + region.name() + "/{z}/{x}/{y}?roads=" + region.roads();
  }

  Optional<String> foreignOrigin() {
    return Optional.ofNullable(origin);
  }
}
