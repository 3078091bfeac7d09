package org.ullage.dispatch;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ullage.address.AddressPoint;
import org.ullage.address.Geocoder;
import org.ullage.address.Suggestion;
import org.ullage.address.ToPlace;
import org.ullage.region.Region;
import org.ullage.roads.map.OsmAddresses;
import org.ullage.store.RegionEntry;

/**
 * The addresses of the stored extracts and of the operator's files. An extract is read when a
 * region first needs it.
 */
public final class AddressLibrary {
  private static final int EXTRACTS_KEPT = 2;
  private static final int ANSWERS_KEPT = 100_000;
  private static final Duration UNUSED = Duration.ofMinutes(30);

  private final Function<String, Path> extracts;
  private volatile List<AddressPoint> given = List.of();

  /**
   * By the extract's name, which is empty for none, and then by address. The desk asks again after
   * each pin.
   */
  private final LoadingCache<String, LoadingCache<String, Optional<Suggestion>>> answers;

  AddressLibrary(Function<String, Path> extracts) {
    this.extracts = extracts;
    answers =
        Caffeine.newBuilder()
            .maximumSize(EXTRACTS_KEPT)
            .expireAfterAccess(UNUSED)
            .build(this::open);
  }

  /** Gives every region these address points, beside its extract's. */
  public void offer(List<AddressPoint> points) {
    given = List.copyOf(points);
    answers.invalidateAll();
  }

  List<ToPlace> toPlace(RegionEntry entry, Region region) {
    return ToPlace.of(
        region, address -> answers.get(Objects.toString(entry.roads(), "")).get(address));
  }

  private LoadingCache<String, Optional<Suggestion>> open(String extract) {
    Stream<AddressPoint> mapped =
        extract.isEmpty() ? Stream.empty() : OsmAddresses.read(extracts.apply(extract)).stream();
    Geocoder geocoder = new Geocoder(Stream.concat(given.stream(), mapped).toList());
    return Caffeine.newBuilder().maximumSize(ANSWERS_KEPT).build(geocoder::suggest);
  }
}
