package org.ullage.http;

import java.util.List;
import org.ullage.store.Job;
import org.ullage.store.Jobs;

/** How the page follows a job, and cancels it. */
public final class JobRoutes {
  private final Jobs jobs;

  /** A job as the page sees it. */
  public record Status(
      String id,
      String state,
      boolean running,
      String step,
      double shareDone,
      List<String> problems) {
    public static final Status NONE = new Status("", "", false, "", 0, List.of());

    public static Status of(Job job) {
      return new Status(
          job.id(),
          job.state().toString(),
          !job.state().isFinal(),
          job.step(),
          job.shareDone(),
          job.problems());
    }
  }

  JobRoutes(Jobs jobs) {
    this.jobs = jobs;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/jobs/{job}", call -> Reply.json(200, Status.of(job(call)))),
        Route.write(
            "DELETE",
            "/api/jobs/{job}",
            call -> {
              jobs.cancel(job(call));
              return Reply.json(200, Status.of(job(call)));
            }));
  }

  private Job job(Call call) {
    return jobs.find(call.part("job")).orElseThrow(Refusal::notFound);
  }
}
