package org.ullage.store;

/** Somebody whom the server knows. */
public record User(String name, Role role) {
  /** Whoever sits at a machine whose server has no accounts. No account can have this name. */
  public static final User LOCAL = new User("", Role.PLANNER);
}
