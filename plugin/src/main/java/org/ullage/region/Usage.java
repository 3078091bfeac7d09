package org.ullage.region;

import org.jspecify.annotations.Nullable;

/**
 * What a tank uses.
 *
 * @param litresPerYear not a number where only the profile is stated
 * @param profile the name of a {@link Profile}, or empty for the same usage every day
 * @param kFactor degree days (°F) a US gallon; it counts only where no litres are stated
 * @param estimate where given, it takes the place of the others
 */
public record Usage(
    double litresPerYear, String profile, @Nullable Double kFactor, @Nullable Estimate estimate) {
  /** One that is worked out. */
  public Usage(double litresPerYear, String profile, @Nullable Estimate estimate) {
    this(litresPerYear, profile, null, estimate);
  }

  /** A stated usage. */
  public Usage(double litresPerYear, String profile) {
    this(litresPerYear, profile, null);
  }

  /** From a table's cells, any of which may be blank. */
  public static @Nullable Usage stated(
      @Nullable Double litresPerYear, String profile, @Nullable Double kFactor) {
    return litresPerYear == null && profile.isEmpty() && kFactor == null
        ? null
        : new Usage(litresPerYear == null ? Double.NaN : litresPerYear, profile, kFactor, null);
  }

  public boolean hasLitres() {
    return !Double.isNaN(litresPerYear);
  }

  /** For a table's cell; null where it is blank. */
  public static @Nullable Double litresOf(@Nullable Usage usage) {
    return usage == null || !usage.hasLitres() ? null : usage.litresPerYear;
  }

  /** For a table's cell; null where nothing is stated. */
  public static @Nullable String profileOf(@Nullable Usage usage) {
    return usage == null ? null : usage.profile;
  }

  /** For a table's cell; null where it is blank. */
  public static @Nullable Double kFactorOf(@Nullable Usage usage) {
    return usage == null ? null : usage.kFactor;
  }

  /** Whether its K-factor is all that tells how much it uses. */
  public boolean goesByKFactor() {
    return kFactor != null && !hasLitres();
  }
}
