package org.ullage.cli;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** Keeps a command that serves alive until it is told to stop. */
final class Lifetime {
  private Lifetime() {}

  /**
   * Returns on SIGTERM or SIGINT, or when this thread is interrupted. A second signal ends the
   * program at once.
   *
   * <p>A shutdown hook would not do: H2 has its own, and would close the database while jobs were
   * still being put back. The signals are reached by reflection because the compiler warns of them.
   *
   * @param ready runs once a signal would be heard
   */
  static void await(Runnable ready) {
    CountDownLatch stop = new CountDownLatch(1);
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Method handle = signal.getMethod("handle", signal, handler);
      Object own =
          Proxy.newProxyInstance(
              Lifetime.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                stop.countDown();
                return self;
              });
      Map<Object, Object> former = new HashMap<>();
      for (String name : List.of("TERM", "INT")) {
        Object each = signal.getConstructor(String.class).newInstance(name);
        former.put(each, handle.invoke(null, each, own));
      }
      ready.run();
      await(stop);
      for (Map.Entry<Object, Object> each : former.entrySet()) {
        handle.invoke(null, each.getKey(), each.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This Java does not let a program hear signals", e);
    }
  }

  /** The interruption is not kept, since it would close H2's file under the steps that follow. */
  private static void await(CountDownLatch stop) {
    try {
      stop.await();
    } catch (InterruptedException told) {
      stop.countDown();
    }
  }
}
