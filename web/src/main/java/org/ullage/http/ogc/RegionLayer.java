package org.ullage.http.ogc;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.TankLayer;
import org.ullage.files.output.gis.AccessLayer;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlaceLayers;
import org.ullage.http.Exchange;
import org.ullage.http.Refusal;
import org.ullage.region.schema.Table;
import org.ullage.store.Features;
import org.ullage.store.RegionEntry;
import org.ullage.store.VersionLabel;

/** One collection: a layer of a stored region. */
record RegionLayer(Dispatch dispatch, RegionEntry region, LayerKind kind) {
  /**
   * A customer is in the layer of the unreachable once for each class, and so needs several
   * numbers.
   */
  private static final int MOST_CLASSES = 1000;

  /** Those that the caller may see. */
  static List<RegionLayer> all(Dispatch dispatch, Exchange call) {
    return dispatch.store().regions().list().stream()
        .filter(region -> call.user().scope().allows(region.name()))
        .flatMap(
            region ->
                Arrays.stream(LayerKind.values())
                    .map(kind -> new RegionLayer(dispatch, region, kind)))
        .toList();
  }

  static RegionLayer named(Dispatch dispatch, Exchange call) {
    String id = call.part("collectionId");
    return Arrays.stream(LayerKind.values())
        .filter(kind -> id.endsWith("-" + kind))
        .flatMap(
            kind ->
                dispatch
                    .store()
                    .regions()
                    .find(id.substring(0, id.lastIndexOf("-" + kind)))
                    .filter(region -> call.user().scope().allows(region.name()))
                    .map(region -> new RegionLayer(dispatch, region, kind))
                    .stream())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    404, "There is no such collection. See " + call.link("ogc/collections")));
  }

  String id() {
    return region.name() + "-" + kind;
  }

  /** It follows {@code /ogc}, and is encoded. */
  String path() {
    return "/collections/" + URLEncoder.encode(id(), StandardCharsets.UTF_8);
  }

  /** Nothing for a layer that is not of a plan. */
  Optional<VersionLabel> label() {
    return kind.isPlanned()
        ? Optional.of(dispatch.store().versions().label(region, region.currentPlan()))
        : Optional.empty();
  }

  Optional<Envelope> extent() {
    if (kind.table != Table.ROAD_RULES) {
      return dispatch
          .store()
          .features()
          .extent(region, Objects.requireNonNullElse(kind.stored, Features.Kind.CUSTOMERS));
    }
    Envelope box =
        dispatch
            .store()
            .features()
            .extent(region, Features.Kind.CUSTOMERS)
            .orElseGet(Envelope::new);
    dispatch.store().features().extentOfRules(region).ifPresent(box::expandToInclude);
    return Optional.of(box).filter(each -> !each.isNull());
  }

  /** A page with just that feature. */
  Features.Page feature(long number) {
    Features.Page page =
        page(new Features.FeatureFilter(List.of(), null, null, number), ColumnFilter.NONE, 0, 2);
    if (page.ids().isEmpty()) {
      throw Refusal.notFound();
    }
    return page;
  }

  Features.Page page(Features.FeatureFilter filter, ColumnFilter columns, long offset, int limit) {
    Features.Kind stored = kind.stored;
    if (stored != null && columns.isEmpty()) {
      return stored(stored, filter, offset, limit);
    }
    Features.Page all = stored != null ? stored(stored, filter, 0, Integer.MAX_VALUE) : workedOut();
    return all.where(
        n ->
            (stored != null || passes(all, n, filter))
                && columns.passes(all.layer().features().get(n)),
        offset,
        limit);
  }

  private Features.Page stored(
      Features.Kind stored, Features.FeatureFilter filter, long offset, int limit) {
    Features.Page page = dispatch.store().features().page(region, stored, filter, offset, limit);
    return new Features.Page(
        label().map(label -> label.on(page.layer())).orElse(page.layer()),
        page.ids(),
        page.matched());
  }

  private Features.Page workedOut() {
    RegionState state = dispatch.state(region.name());
    Layer layer =
        switch (kind) {
          case TANKS -> TankLayer.of(state);
          case UNREACHABLE -> AccessLayer.of(state.unreachable(), state.units());
          default -> PlaceLayers.roadRules(state.stored().roadRules(), kind.dimension());
        };
    Map<String, Long> numbers =
        dispatch
            .store()
            .features()
            .numbers(region, Objects.requireNonNullElse(kind.table, Table.CUSTOMERS));
    // Someone may have removed a row in between.
    List<Layer.Feature> known =
        layer.features().stream().filter(feature -> numbers.containsKey(idOf(feature))).toList();
    Map<String, Integer> seen = new HashMap<>();
    List<Long> ids = new ArrayList<>();
    for (Layer.Feature feature : known) {
      long number = Objects.requireNonNull(numbers.get(idOf(feature)));
      ids.add(
          kind == LayerKind.UNREACHABLE
              ? MOST_CLASSES * number + seen.merge(idOf(feature), 1, Integer::sum)
              : number);
    }
    return new Features.Page(layer.with(known), ids, ids.size());
  }

  /** In a layer of customers, depots or rules, the first column has the row's own id. */
  static String idOf(Layer.Feature feature) {
    return String.valueOf(feature.values().get(0));
  }

  private boolean passes(Features.Page all, int n, Features.FeatureFilter filter) {
    Layer.Feature feature = all.layer().features().get(n);
    Geometry shape = feature.geometry();
    if (!kind.dateColumn().isEmpty() && (filter.from() != null || filter.until() != null)) {
      String date = all.layer().text(feature, kind.dateColumn());
      if (date.isEmpty()
          || LocalDate.parse(date)
              .isBefore(Objects.requireNonNullElse(filter.from(), LocalDate.MIN))
          || LocalDate.parse(date)
              .isAfter(Objects.requireNonNullElse(filter.until(), LocalDate.MAX))) {
        return false;
      }
    }
    return (filter.id() == null || all.ids().get(n).equals(filter.id()))
        && (filter.boxes().isEmpty()
            || filter.boxes().stream()
                .anyMatch(box -> shape.intersects(shape.getFactory().toGeometry(box))));
  }
}
