package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Settings;
import org.ullage.process.Arguments;
import org.ullage.store.Job;

/**
 * A stored region's plan, as it is asked of a worker. The working version's locks are kept.
 *
 * @param keepApproved whether it starts from the last plan, and changes that only where it pays
 */
public record PlanOrder(String region, PlanRequest request, boolean keepApproved, String author) {
  /** The kind of job. */
  public static final String KIND = "week";

  /** A region is planned by one job at a time, which has this subject. */
  static String subject(String region) {
    return KIND + "/" + region;
  }

  /** A job that an earlier release queued has no days, and is for a week. */
  public static PlanOrder of(Arguments arguments) {
    Map<String, String> settings =
        arguments.all("settings").stream()
            .map(each -> each.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return new PlanOrder(
        arguments.get("region"),
        new PlanRequest(
            LocalDate.parse(arguments.get("start")),
            arguments.find("days").map(Integer::parseInt).orElse(PlanRequest.WEEK),
            Method.named(arguments.get("method")),
            settings),
        Boolean.parseBoolean(arguments.get("steady")),
        arguments.get("author"));
  }

  /**
   * With its first day and all its settings fixed, so that it means the same whenever it is run.
   */
  Job.JobOrder asJob(LocalDate start, Settings settings) {
    return new Job.JobOrder(
        KIND,
        Arguments.NONE
            .with("region", region)
            .with("start", start.toString())
            .with("days", String.valueOf(request.days()))
            .with("method", request.method().toString())
            .with(
                "settings",
                settings.asMap().entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .toArray(String[]::new))
            .with("steady", String.valueOf(keepApproved))
            .with("author", author),
        author,
        subject(region),
        "");
  }
}
