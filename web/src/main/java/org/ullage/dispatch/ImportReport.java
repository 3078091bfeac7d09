package org.ullage.dispatch;

import java.util.List;
import org.ullage.store.Changes;

/**
 * What an import did, or in a dry run would do.
 *
 * @param alarms each says that much of a table goes, or that many customers lose their positions
 * @param warnings of rows that were not taken as they stand, and of levels that jump
 * @param effects what it does to due dates
 */
public record ImportReport(
    Changes changes,
    List<MergeConflict> conflicts,
    List<String> alarms,
    List<String> warnings,
    List<String> effects) {}
