package org.ullage.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ullage.region.Position;

/** Divides positions into so many compact areas, by k-means on straight lines. */
public final class Areas {
  private static final int ROUNDS = 20;

  private final List<Position> centres = new ArrayList<>();

  public Areas(List<Position> positions, int count) {
    while (centres.size() < Math.min(count, positions.size())) {
      // Evenly through the list is as good as at random, and puts more centres where more live.
      centres.add(
          positions.get(centres.size() * positions.size() / Math.min(count, positions.size())));
    }
    for (int round = 0; round < ROUNDS && !centres.isEmpty(); round++) {
      positions.stream()
          .collect(Collectors.groupingBy(this::of))
          .forEach(
              (area, members) ->
                  centres.set(
                      area,
                      new Position(
                          members.stream().mapToDouble(Position::lon).average().orElseThrow(),
                          members.stream().mapToDouble(Position::lat).average().orElseThrow())));
    }
  }

  /** The number of the area with the nearest centre. */
  public int of(Position position) {
    int nearest = 0;
    for (int area = 1; area < centres.size(); area++) {
      nearest =
          position.straightKmTo(centres.get(area)) < position.straightKmTo(centres.get(nearest))
              ? area
              : nearest;
    }
    return nearest;
  }

  public List<Position> centres() {
    return List.copyOf(centres);
  }
}
