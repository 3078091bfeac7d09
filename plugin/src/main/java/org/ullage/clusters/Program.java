package org.ullage.clusters;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;

/** A linear or integer program on OR-Tools, which minimises. Closing it frees its native memory. */
final class Program implements AutoCloseable {
  /** Nodes rather than seconds, so that every machine stops at the same answer. */
  private static final int MOST_NODES = 2000;

  private final MPSolver solver;
  private final boolean integer;

  private Program(String solverName, boolean integer) {
    Loader.loadNativeLibraries();
    solver = requireNonNull(MPSolver.createSolver(solverName), solverName);
    this.integer = integer;
  }

  /** Solved by branch and bound. */
  static Program integer() {
    Program program = new Program("SCIP", true);
    program.solver.setSolverSpecificParametersAsString("limits/nodes = " + MOST_NODES);
    return program;
  }

  /** Choices may come out as fractions. */
  static Program relaxed() {
    return new Program("GLOP", false);
  }

  /** A row in which exactly one choice is made. */
  MPConstraint oneOf() {
    return solver.makeConstraint(1, 1);
  }

  MPVariable choice(MPConstraint among, double cost) {
    MPVariable choice = solver.makeVar(0, 1, integer, "");
    among.setCoefficient(choice, 1);
    solver.objective().setCoefficient(choice, cost);
    return choice;
  }

  /** A row that may leave its bounds at a price, so that the program always has an answer. */
  MPConstraint elastic(Bounds bounds, double pricePerUnit) {
    MPConstraint row = solver.makeConstraint(bounds.min(), bounds.max());
    for (int side : new int[] {1, -1}) {
      MPVariable slack = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
      row.setCoefficient(slack, side);
      solver.objective().setCoefficient(slack, pricePerUnit);
    }
    return row;
  }

  void solve() {
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      throw new IllegalStateException("OR-Tools ended with " + status + " on an elastic program");
    }
  }

  /** The index of the choice with the largest fraction. */
  static int largest(List<MPVariable> choices) {
    int best = 0;
    for (int n = 1; n < choices.size(); n++) {
      best = choices.get(n).solutionValue() > choices.get(best).solutionValue() ? n : best;
    }
    return best;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
