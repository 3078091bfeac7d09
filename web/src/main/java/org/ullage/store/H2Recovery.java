package org.ullage.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * Opens the way for H2 after a crash in the middle of a transaction.
 *
 * <p>H2 2.4 cannot roll such a transaction back if it touched a spatial index: it reads the undo
 * log before it knows the index's key type, fails with a class cast, and never opens the file
 * again. The file is whole, though. This runs H2's own recovery with the spatial indexes opened
 * first.
 */
final class H2Recovery {
  private H2Recovery() {}

  static boolean canMend(Throwable failure) {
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
      List<MVRTreeMap<VersionedValue<Value>>> indexes = new ArrayList<>();
      for (String name : store.getMapNames()) {
        String id = store.getMetaMap().get("name." + name);
        if (String.valueOf(store.getMetaMap().get("map." + id)).contains("type:rtree")) {
          indexes.add(
              store.openMap(
                  name,
                  new MVRTreeMap.Builder<VersionedValue<Value>>()
                      .valueType(
                          new VersionedValueType<Value, Database>(NullValueDataType.INSTANCE))));
        }
      }
      TransactionStore transactions =
          new TransactionStore(
              store, new MetaType<>(context, null), new ValueDataType(context, null), 0);
      transactions.init();
      transactions.endLeftoverTransactions();
      // The rollback leaves a moved point in its index twice. H2 rebuilds an index that is empty.
      indexes.forEach(MVRTreeMap::clear);
      transactions.close();
    } catch (SQLException e) {
      throw new IllegalStateException("Could not recover " + file, e);
    }
  }
}
