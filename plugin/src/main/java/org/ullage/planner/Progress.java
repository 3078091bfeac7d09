package org.ullage.planner;

/** Hears how far a plan is, and can cut it short. Called on the thread that asked for the plan. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (step, shareDone) -> {};

  /**
   * Called often.
   *
   * @param step a few words on what is being done
   * @param shareDone of the whole work, from 0 to 1
   */
  void at(String step, double shareDone);

  /** Once this is true the search stops, and the planner returns its best plan so far. */
  default boolean isCancelled() {
    return false;
  }

  /** The progress of one step, which is so large a share of the work and begins at another. */
  default Progress part(String name, double from, double share) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void at(String step, double shareDone) {
        whole.at(name, from + share * shareDone);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
