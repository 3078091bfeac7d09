package org.ullage.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The inventory routing track of the DIMACS challenge of 2022: its rules, by which an answer is
 * judged from the instance's own numbers, and its solution file.
 *
 * @param points the supplier's line of the instance, and then each customer's
 */
record DimacsRules(int days, int capacity, int trucks, List<double[]> points) {
  private record Totals(long travel, double customers, double supplier) {
    double sum() {
      return travel + customers + supplier;
    }
  }

  /** Infinite if the answer breaks a rule. */
  double cost(Instance.Answer answer) {
    return totals(answer).map(Totals::sum).orElse(Double.POSITIVE_INFINITY);
  }

  /** Of an answer that keeps the rules. */
  String solutionFile(Instance.Answer answer, String processor, double seconds) {
    StringBuilder text = new StringBuilder();
    for (int day = 0; day < days; day++) {
      text.append("Day ").append(day + 1).append('\n');
      List<Instance.Tour> tours = toursOn(answer, day);
      for (int route = 0; route < trucks; route++) {
        text.append("Route ").append(route + 1).append(": 0 - ");
        for (int n = 0; route < tours.size() && n < tours.get(route).clients().size(); n++) {
          Instance.Tour tour = tours.get(route);
          text.append(tour.clients().get(n) + 1)
              .append(" ( ")
              .append(Math.round(tour.litres().get(n)))
              .append(" ) - ");
        }
        text.append("0\n");
      }
    }
    Totals totals = totals(answer).orElseThrow();
    return text
        + String.format(
            Locale.ROOT,
            "%d%n%.2f%n%.2f%n%.2f%n%s%n%.1f%n",
            totals.travel(),
            totals.customers(),
            totals.supplier(),
            totals.sum(),
            processor,
            seconds);
  }

  private List<Instance.Tour> toursOn(Instance.Answer answer, int day) {
    return answer.tours().stream().filter(tour -> tour.truck() / trucks == day).toList();
  }

  private Optional<Totals> totals(Instance.Answer answer) {
    double[][] distance = Instance.distances(points, true);
    double[] stocks = points.stream().mapToDouble(point -> point[3]).toArray();
    double travel = 0;
    double customers = 0;
    double supplier = 0;
    boolean valid = true;
    for (int day = 0; day < days; day++) {
      List<Instance.Tour> tours = toursOn(answer, day);
      Set<Integer> visited = new HashSet<>();
      valid &= tours.size() <= trucks;
      for (Instance.Tour tour : tours) {
        int here = 0;
        long load = 0;
        for (int n = 0; n < tour.clients().size(); n++) {
          int next = tour.clients().get(n) + 1;
          long quantity = Math.round(tour.litres().get(n));
          stocks[next] += (double) quantity;
          load += quantity;
          valid &= quantity >= 0 && visited.add(next) && stocks[next] <= points.get(next)[4];
          travel += distance[here][next];
          here = next;
        }
        travel += distance[here][0];
        stocks[0] -= (double) load;
        valid &= load <= capacity;
      }
      stocks[0] += points.get(0)[4];
      valid &= stocks[0] >= 0;
      supplier += points.get(0)[5] * stocks[0];
      for (int place = 1; place < stocks.length; place++) {
        double[] customer = points.get(place);
        stocks[place] -= customer[6];
        valid &= stocks[place] >= customer[5];
        customers += customer[7] * stocks[place];
      }
    }
    return valid
        ? Optional.of(new Totals(Math.round(travel), customers, supplier))
        : Optional.empty();
  }
}
