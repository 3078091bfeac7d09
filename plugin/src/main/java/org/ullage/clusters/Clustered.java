package org.ullage.clusters;

import java.util.List;
import java.util.stream.Stream;

/** The customers that go on to the two integer programs. */
record Clustered(List<Selected> seeds, List<Selected> members) {
  static Clustered of(List<FlexibleClustering.Group> groups) {
    return new Clustered(
        groups.stream().map(FlexibleClustering.Group::seed).toList(),
        groups.stream().flatMap(group -> group.members().stream()).toList());
  }

  List<Selected> all() {
    return Stream.concat(seeds.stream(), members.stream()).toList();
  }
}
