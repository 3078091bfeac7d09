package org.ullage.http.execution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ullage.http.Exchange;
import org.ullage.http.Hosting;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.http.TokenLimits;
import org.ullage.jobs.JobQueue;
import org.ullage.process.Description;
import org.ullage.process.Payload;
import org.ullage.process.Procedure;
import org.ullage.store.Job;
import org.ullage.store.Role;
import org.ullage.store.Store;
import org.ullage.store.TokenScope;

/** Runs processes for the fronts. Each run is a job, even one whose caller waits for it. */
public final class Executions {
  private final Store store;
  private final JobQueue queue;
  private final Hosting hosting;

  public Executions(Store store, JobQueue queue, Hosting hosting) {
    this.store = store;
    this.queue = queue;
    this.hosting = hosting;
  }

  public static List<Description> processes() {
    return Procedure.all().stream().map(Procedure::description).toList();
  }

  public static Optional<Description> process(String id) {
    return Procedure.named(id).map(Procedure::description);
  }

  public static Description processOf(Job job) {
    return process(job.kind()).orElseThrow();
  }

  public static String noSuchProcess(String id) {
    return "There is no process \"%.60s\". Choose from %s."
        .formatted(id, String.join(", ", processes().stream().map(Description::id).toList()));
  }

  /** Refuses all but a planner, before anything is fetched. */
  public Submission begin(Exchange call, Description process) {
    TokenScope scope = call.require(Role.PLANNER).scope();
    return new Submission(
        process,
        store.regions(),
        scope,
        new References(hosting.fetchFrom()),
        hosting.mostBodyBytes());
  }

  public Job submit(Exchange call, Submission inputs, ResultOptions delivery) {
    return queue
        .submit(
            new Job.JobOrder(
                inputs.process.id(), inputs.arguments(), call.user().name(), null, delivery.json()))
        .orElseThrow();
  }

  /** The job once it has ended. Where the wait ends first, the refusal says where to follow it. */
  public Job await(Job job, String statusAddress) {
    Job now = queue.await(job);
    if (!now.state().isFinal()) {
      throw new Refusal(
          503, "The server can wait no longer, but the job goes on. Follow it at " + statusAddress);
    }
    return now;
  }

  /** Those of processes, newest first. The page's own jobs are not for GIS clients. */
  public List<Job> jobs(Exchange call) {
    return store.jobs().list().stream()
        .filter(job -> isProcess(job) && TokenLimits.sees(call.user(), job))
        .toList();
  }

  /** That of the route's {@code {job}}. */
  public Job job(Exchange call) {
    return store
        .jobs()
        .find(call.part("job"))
        .filter(Executions::isProcess)
        .orElseThrow(
            () ->
                Refusal.coded(
                    404, "no-such-job", null, "There is no such job. It may have expired."));
  }

  public Job dismiss(Exchange call) {
    store.jobs().dismiss(job(call));
    return job(call);
  }

  /** Every output, by its id; or the refusal that says why there are none. */
  public Map<String, Payload> results(Job job) {
    Map<String, Payload> results = store.jobs().results(job);
    if (job.state() == Job.State.SUCCESSFUL && !results.isEmpty()) {
      return results;
    }
    throw job.state().isFinal()
        ? failure(job)
        : Refusal.coded(
            404,
            "result-not-ready",
            null,
            "The job is still " + job.state() + ". Ask again later.");
  }

  /** Why a job that has ended has no results. */
  public static Refusal failure(Job job) {
    return job.state() == Job.State.FAILED
        ? new Refusal(job.badInput() ? 400 : 500, job.problems())
            .named(job.badInput() ? Submission.INVALID : "NoApplicableCode")
        : new Refusal(410, "The job was dismissed, and has no results.");
  }

  /** The route's {@code {output}}, bare, in the format in which it was asked for. */
  public Reply output(Exchange call) {
    Job job = job(call);
    String id = call.part("output");
    Payload result = results(job).get(id);
    if (result == null) {
      throw Refusal.notFound();
    }
    ResultOptions.Wanted wanted =
        ResultOptions.of(job).outputs().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseGet(() -> ResultOptions.Wanted.of(processOf(job).output(id), "", false));
    return wanted.reply(result);
  }

  private static boolean isProcess(Job job) {
    return process(job.kind()).isPresent();
  }
}
