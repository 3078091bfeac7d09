package org.ullage.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.schedule.Schedule;

/** Members, each with the option that it took. */
record Joined(List<Selected> members, List<MemberOption> chosen) {

  /** Those that are not forwarded. */
  List<ClusterWeek.Chosen> choices() {
    List<ClusterWeek.Chosen> choices = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      Schedule schedule = chosen.get(member).schedule();
      if (schedule != null) {
        choices.add(new ClusterWeek.Chosen(members.get(member).candidate(), schedule));
      }
    }
    return choices;
  }

  /** For each of so many hubs, those with a drop there. */
  List<List<Customer>> byHub(int hubs) {
    List<List<Customer>> byHub =
        Stream.<List<Customer>>generate(ArrayList::new).limit(hubs).toList();
    for (int member = 0; member < members.size(); member++) {
      Customer customer = members.get(member).customer();
      chosen.get(member).forEachLoad((hub, litres) -> byHub.get(hub).add(customer));
    }
    return byHub;
  }
}
