package org.ullage.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link MondayRoute} of its own. */
abstract class OnMondayRoute {
  MondayRoute day;
  TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) throws IOException {
    day = new MondayRoute(home);
    desk = day.desk;
  }

  @AfterEach
  void close() {
    day.close();
  }
}
