package org.ullage.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.db.NullValueDataType;
import org.h2.mvstore.db.ValueDataType;
import org.h2.mvstore.rtree.MVRTreeMap;
import org.h2.mvstore.tx.TransactionStore;
import org.h2.mvstore.tx.VersionedValueType;
import org.h2.mvstore.type.MetaType;
import org.h2.value.Value;
import org.h2.value.VersionedValue;

/**
 * Rolls back what a crash left unfinished in a file of format 2, which has spatial indexes.
 *
 * <p>H2 2.4 often cannot do that itself: it reads the undo log before it knows such an index's key
 * type, fails with a class cast, and never opens the file again. The file is whole, though. This
 * runs H2's own recovery with the spatial indexes opened first. The migration then drops them.
 */
final class H2Recovery {
  private H2Recovery() {}

  static boolean canFix(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof ClassCastException
                    && Arrays.stream(cause.getStackTrace())
                        .anyMatch(
                            frame ->
                                frame.getClassName().equals(TransactionStore.class.getName())));
  }

  static void endLeftoverTransactions(Path file) {
    // Rows cannot be decoded without some database to ask for its way of comparing.
    try (Connection memory = DriverManager.getConnection("jdbc:h2:mem:");
        MVStore store =
            new MVStore.Builder().fileName(file.toString()).autoCommitDisabled().open()) {
      Database context =
          ((SessionLocal) memory.unwrap(JdbcConnection.class).getSession()).getDatabase();
      boolean spatial = false;
      for (String name : store.getMapNames()) {
        String id = store.getMetaMap().get("name." + name);
        if (String.valueOf(store.getMetaMap().get("map." + id)).contains("type:rtree")) {
          spatial = true;
          store.openMap(
              name,
              new MVRTreeMap.Builder<VersionedValue<Value>>()
                  .valueType(new VersionedValueType<Value, Database>(NullValueDataType.INSTANCE)));
        }
      }
      if (!spatial) {
        return;
      }
      TransactionStore transactions =
          new TransactionStore(
              store, new MetaType<>(context, null), new ValueDataType(context, null), 0);
      transactions.init();
      transactions.endLeftoverTransactions();
      transactions.close();
    } catch (SQLException e) {
      throw new IllegalStateException("Could not recover " + file, e);
    }
  }
}
