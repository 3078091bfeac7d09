package org.ullage.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Those with a drop at the hub of this index. */
  List<Customer> at(int hub) {
    return IntStream.range(0, members.size())
        .filter(member -> chosen.get(member).seeds().contains(hub))
        .mapToObj(member -> members.get(member).customer())
        .toList();
  }
}
