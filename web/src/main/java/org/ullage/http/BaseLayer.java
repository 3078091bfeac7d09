package org.ullage.http;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;
import org.ullage.store.RegionEntry;

/** What the map draws the plan on: the region's own roads, or tiles from elsewhere. */
public final class BaseLayer {
  /** The routes come from OpenStreetMap, whatever they are drawn on. */
  private static final Credit OSM =
      new Credit("\u00A9 OpenStreetMap contributors", "https://www.openstreetmap.org/copyright");

  public static final BaseLayer OWN_ROADS = new BaseLayer(null, null, List.of(OSM));

  private static final Pattern TEMPLATE =
      Pattern.compile("(https?://(\\{s}\\.)?[\\w.-]+(:\\d+)?)/[^\\s\"'<>]*");

  private final @Nullable String template;
  private final @Nullable String origin;

  private final List<Credit> credits;

  /** A line of attribution, and the page that it links to. */
  public record Credit(String text, String link) {}

  /**
   * A base map as the page needs it. {@code names} is where to get those of towns and roads, and is
   * null for tiles that have their own.
   */
  public record TileSource(String address, @Nullable String names, List<Credit> credits) {}

  private BaseLayer(@Nullable String template, @Nullable String origin, List<Credit> credits) {
    this.credits = credits;
    this.template = template;
    this.origin = origin;
  }

  /**
   * Tiles that the browser fetches itself, from an address with {z}, {x} and {y} in it.
   *
   * @param credit the provider's attribution; by default its host's name
   * @param link the page that the attribution links to; by default the host's own
   */
  public static BaseLayer tiles(String template, @Nullable String credit, @Nullable String link) {
    Matcher match = TEMPLATE.matcher(template);
    if (!match.matches() || !Stream.of("{z}", "{x}", "{y}").allMatch(template::contains)) {
      throw new BadInputException(
          "\"" + template + "\" is not a tile address. Write it as https://HOST/{z}/{x}/{y}.png.");
    }
    if (link != null && !link.matches("https?://\\S+")) {
      throw new BadInputException(
          "\"" + link + "\" is not the address of a page. Write it as https://HOST/PATH.");
    }
    String home = match.group(1).replace("{s}.", "");
    Credit provider =
        new Credit(
            Objects.requireNonNullElse(credit, "Tiles from " + home.replaceFirst("https?://", "")),
            Objects.requireNonNullElse(link, home));
    return new BaseLayer(
        template,
        match.group(1).replace("{s}", "*"),
        provider.link.equals(OSM.link) ? List.of(provider) : List.of(provider, OSM));
  }

  /** The name of the roads is in their address, so that a browser may keep the tiles for good. */
  public @Nullable TileSource of(RegionEntry region) {
    if (template != null) {
      return new TileSource(template, null, credits);
    }
    return region.roads() == null
        ? null
        : new TileSource(
            "tiles/" + region.name() + "/{z}/{x}/{y}?roads=" + region.roads(),
            "tiles/" + region.name() + "/names",
            credits);
  }

  Optional<String> foreignOrigin() {
    return Optional.ofNullable(origin);
  }
}
