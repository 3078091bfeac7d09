package org.ullage.process;

/**
 * Work that falls into runs which may be made side by side.
 *
 * @param shared what each run is given, with {@link Arguments#forRun its number}, and what their
 *     results are gathered with. It should depend on nothing that can change meanwhile.
 */
public record Split(Arguments shared, int runs) {}
