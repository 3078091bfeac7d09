package org.ullage.dispatch;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Store;

/** The one way in to the stored regions. It may be used from several threads. */
public final class Dispatch {
  private static final Duration UNUSED = Duration.ofMinutes(30);
  private static final int REGIONS_KEPT = 4;

  final Store store;
  final RoadLibrary library;
  final StoredPlans storedPlans;
  private final BusinessClock clock;
  private final Map<String, BusinessClock> ownClocks = new ConcurrentHashMap<>();
  private final Reviewing reviewing;
  private final Cab cab;
  private final Deciding deciding;

  /**
   * By the region's id and epoch. Each is checked against the store's revision, so any process may
   * change it.
   */
  private final Cache<List<Long>, Facts> kept =
      Caffeine.newBuilder().maximumSize(REGIONS_KEPT).expireAfterAccess(UNUSED).build();

  /**
   * By the region's name: what its writers and loaders take turns on. So those who wait hold none
   * of the database's connections, and each finds the facts that the one before left. It must be
   * taken before the region is locked in the store.
   */
  private final LoadingCache<String, Object> turns =
      Caffeine.newBuilder().weakValues().build(name -> new Object());

  /** A use case that changes a region. */
  interface UseCase<T> {
    T run(RegionWrite write) throws IOException;
  }

  public Dispatch(Store store, RoadLibrary library, BusinessClock clock) {
    this.store = store;
    this.library = library;
    this.clock = clock;
    storedPlans = new StoredPlans(store);
    reviewing = new Reviewing(this);
    cab = new Cab(this);
    deciding = new Deciding(this);
  }

  public Recording recording() {
    return new Recording(this);
  }

  public Importing importing() {
    return new Importing(this);
  }

  public Planning planning() {
    return new Planning(this);
  }

  public Reviewing reviewing() {
    return reviewing;
  }

  public Deciding deciding() {
    return deciding;
  }

  public Cab cab() {
    return cab;
  }

  /** Gives one region a clock of its own, for as long as this program runs. */
  public void practise(String region, BusinessClock own) {
    ownClocks.put(region, own);
  }

  public Erasing erasing() {
    return new Erasing(this);
  }

  /** For reading what no use case stands in front of, such as a stored plan's files. */
  public Store store() {
    return store;
  }

  public RoadLibrary library() {
    return library;
  }

  /** What is true of the region now; nothing if there is no such region. */
  public Optional<RegionState> find(String name) {
    Optional<RegionEntry> entry = store.regions().find(name);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    Facts facts = kept.getIfPresent(key(entry.get()));
    if (facts != null && facts.revision == entry.get().revision()) {
      return Optional.of(state(entry.get(), facts));
    }
    synchronized (turns.get(name)) {
      return store.regions().find(name).map(this::load);
    }
  }

  private RegionState load(RegionEntry entry) {
    Facts facts = kept.getIfPresent(key(entry));
    if (facts != null && facts.revision == entry.revision()) {
      return state(entry, facts);
    }
    if (!store.importedTables().exist(entry)) {
      return change(entry.name(), RegionWrite::state);
    }
    Regions.Loaded loaded = store.regions().load(entry.name());
    return state(loaded.entry(), keep(loaded.entry(), new Facts(loaded)));
  }

  /** The same, where a missing region is bad input. */
  public RegionState state(String name) {
    return find(name).orElseThrow(() -> store.regions().missing(name));
  }

  /** The date where the server is, for tables that belong to no stored region. */
  public LocalDate today() {
    return clock.now(ZoneId.systemDefault()).toLocalDate();
  }

  /** Runs a use case in one transaction, in which nobody else can change the region. */
  <T> T change(String name, UseCase<T> useCase) {
    return change(
        name,
        () -> store.regions().lock(name).orElseThrow(() -> store.regions().missing(name)),
        useCase);
  }

  <T> T change(String name, Supplier<RegionEntry> lock, UseCase<T> useCase) {
    synchronized (turns.get(name)) {
      return inTransaction(lock, useCase);
    }
  }

  private <T> T inTransaction(Supplier<RegionEntry> lock, UseCase<T> useCase) {
    AtomicReference<RegionState> after = new AtomicReference<>();
    T result =
        store.inTransaction(
            () -> {
              RegionEntry entry = lock.get();
              Facts facts = kept.getIfPresent(key(entry));
              if (facts == null || facts.revision != entry.revision()) {
                facts = new Facts(store.regions().loadLocked(entry));
              }
              RegionWrite write = new RegionWrite(this, state(entry, facts));
              if (entry.revision() > 0 && !store.importedTables().exist(entry)) {
                Adoption.adopt(write);
              }
              T done = useCase.run(write);
              write.finish().ifPresent(after::set);
              return done;
            });
    // Only now, since a revision that was rolled back will be used again for other facts.
    if (after.get() != null) {
      keep(after.get().entry(), after.get().facts);
    }
    return result;
  }

  RegionState state(RegionEntry entry, Facts facts) {
    return new RegionState(
        this, entry, facts, ownClocks.getOrDefault(entry.name(), clock).now(facts.zone));
  }

  private Facts keep(RegionEntry entry, Facts facts) {
    return requireNonNull(
        kept.asMap()
            .merge(
                key(entry), facts, (old, fresh) -> old.revision >= fresh.revision ? old : fresh));
  }

  private static List<Long> key(RegionEntry entry) {
    return List.of(entry.id(), entry.epoch());
  }
}
