package org.ullage.clusters;

import java.util.List;
import org.ullage.plan.Cluster;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Schedule;

/**
 * The days that a method of the thesis chose, before any routing.
 *
 * @param choices the seeds and members that are served, each with its schedule
 * @param seedSlack the seed deliveries outside the bounds of their day and depot
 * @param slackL the litres outside the bounds of their seed delivery
 */
public record ClusterWeek(
    List<Chosen> choices, List<Cluster> clusters, double seedSlack, double slackL) {

  /** A candidate and the schedule that it is to get. */
  public record Chosen(Candidate candidate, Schedule schedule) {}
}
