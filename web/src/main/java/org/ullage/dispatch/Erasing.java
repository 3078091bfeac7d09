package org.ullage.dispatch;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ChangeLog;
import org.ullage.store.Job;
import org.ullage.store.RegionEntry;
import org.ullage.store.Store;

/** The use cases that remove data for good: a whole region, or a customer's personal details. */
public final class Erasing {
  private final Dispatch dispatch;
  private final Store store;

  /**
   * What an erasure reached.
   *
   * @param plans how many named the customer
   * @param jobs how many were removed
   */
  public record Erased(int plans, int jobs) {}

  Erasing(Dispatch dispatch) {
    this.dispatch = dispatch;
    store = dispatch.store;
  }

  /**
   * Removes a region with its plans, jobs and log, and its extract unless another region uses it.
   */
  public void deleteRegion(String name) {
    store.inTransaction(
        () -> {
          // Jobs are locked before their region, as a worker does it. One may be added in between.
          removeJobsOf(name);
          store
              .regions()
              .delete(store.regions().lock(name).orElseThrow(() -> store.regions().missing(name)));
          return removeJobsOf(name);
        });
  }

  /**
   * Removes a customer, if it is still there, and its personal details from wherever they are
   * stored. Its tickets and readings stay under its id, without their free text.
   *
   * @throws BadInputException where the region has no trace of such a customer
   */
  public Erased eraseCustomer(String name, String customer, Author author) {
    if (customer.isEmpty()) {
      throw new BadInputException("Give the id of the customer to erase.");
    }
    AtomicInteger jobs = new AtomicInteger();
    return dispatch.change(
        name,
        () -> {
          jobs.addAndGet(removeJobsOf(name));
          return store.regions().lock(name).orElseThrow(() -> store.regions().missing(name));
        },
        write -> {
          RegionEntry region = write.state().entry();
          RowErasure rows = new RowErasure(write, customer);
          boolean found = rows.run(author);
          store.driverEntries().dropPins(region, customer);
          int plans = store.plans().erase(region, customer);
          if (!found && plans == 0) {
            throw new BadInputException(
                "Region %s has nothing of a customer \"%.60s\". Check the id."
                    .formatted(name, customer));
          }
          // A job that was sent tables of its own may have the customer too.
          jobs.addAndGet(
              removeJobs(
                  job ->
                      job.regions().contains(name) || store.jobs().mentions(job, rows.details())));
          write.log(
              author,
              List.of(
                  new ChangeLog.LogLine(
                      Table.CUSTOMERS.toString(),
                      customer,
                      customer,
                      null,
                      Map.of("erased", "yes"))));
          store.regions().renewEpoch(region);
          write.discardState();
          return new Erased(plans, jobs.get());
        });
  }

  private int removeJobsOf(String region) {
    return removeJobs(job -> job.regions().contains(region));
  }

  private int removeJobs(Predicate<Job> which) {
    List<Job> jobs = store.jobs().list().stream().filter(which).toList();
    jobs.forEach(store.jobs()::remove);
    return jobs.size();
  }
}
