package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Access;
import org.ullage.region.TimeOfDay;

/**
 * One column of a table whose records are of type {@code R}, with values of type {@code V}. It is
 * declared by a factory and a chain of calls, and does not change after that.
 */
public final class Column<R, V> {
  private final String name;
  private final ColumnType type;
  private final Class<?> valueClass;
  private final Function<R, @Nullable V> getter;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private List<Term<V>> terms = List.of();
  private final List<Alias> aliases = new ArrayList<>();
  private String label;
  private String help = "";
  private String example = "";
  private String otherWord = "";
  private @Nullable V blankValue;
  private @Nullable Table target;

  /** What sets some columns apart. */
  public enum Trait {
    /** Every row needs a value. */
    REQUIRED,
    /** A number that must be above zero. */
    POSITIVE,
    /** Another way to give a value that a different column keeps. It is never written or stored. */
    INPUT_ONLY,
    /** The customer's form leaves it out, since it is entered in another way. */
    NOT_IN_FORM,
    /** A personal detail that goes with each stop to the driver. */
    FOR_DRIVER,
    /**
     * Files have had such a heading for other things, so a value that makes no sense only warns.
     */
    TOLERANT
  }

  private Column(
      String name, ColumnType type, Class<?> valueClass, Function<R, @Nullable V> getter) {
    this.name = name;
    this.type = type;
    this.valueClass = valueClass;
    this.getter = getter;
    label = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  /** The getter of each factory gives null for a blank cell. */
  static <R> Column<R, String> text(
      String name, ColumnType type, Function<R, @Nullable String> getter) {
    return new Column<>(name, type, String.class, getter).ifBlank("");
  }

  static <R> Column<R, String> text(String name, Function<R, @Nullable String> getter) {
    return text(name, ColumnType.TEXT, getter);
  }

  static <R> Column<R, String> id(String name, Function<R, @Nullable String> getter) {
    return text(name, ColumnType.ID, getter);
  }

  static <R> Column<R, Double> number(
      String name, ColumnType type, Function<R, @Nullable Double> getter) {
    return new Column<>(name, type, Double.class, getter);
  }

  static <R> Column<R, Integer> count(String name, Function<R, @Nullable Integer> getter) {
    return new Column<>(name, ColumnType.COUNT, Integer.class, getter);
  }

  /** Zero is a blank cell. */
  static <R> Column<R, Integer> dayCount(String name, ToIntFunction<R> getter) {
    return new Column<R, Integer>(
            name,
            ColumnType.DAY_COUNT,
            Integer.class,
            row -> getter.applyAsInt(row) == 0 ? null : getter.applyAsInt(row))
        .ifBlank(0);
  }

  static <R> Column<R, LocalDate> date(String name, Function<R, @Nullable LocalDate> getter) {
    return new Column<>(name, ColumnType.DATE, LocalDate.class, getter);
  }

  static <R> Column<R, TimeOfDay> time(String name, Function<R, @Nullable TimeOfDay> getter) {
    return new Column<>(name, ColumnType.TIME, TimeOfDay.class, getter);
  }

  static <R> Column<R, Boolean> yesOrNo(String name, Function<R, @Nullable Boolean> getter) {
    return new Column<>(name, ColumnType.YES_NO, Boolean.class, getter);
  }

  static <R> Column<R, Set<String>> words(String name, Function<R, @Nullable Set<String>> getter) {
    return new Column<>(name, ColumnType.WORDS, Set.class, getter).ifBlank(Set.of());
  }

  static <R> Column<R, Set<DayOfWeek>> days(
      String name, Function<R, @Nullable Set<DayOfWeek>> getter) {
    return new Column<>(name, ColumnType.DAYS, Set.class, getter)
        .ifBlank(Access.ANY.days())
        .example("Mon-Fri");
  }

  static <R, V> Column<R, V> choice(
      String name, Function<R, @Nullable V> getter, List<Term<V>> terms) {
    Column<R, V> column = new Column<>(name, ColumnType.CHOICE, Object.class, getter);
    column.terms = terms;
    return column;
  }

  Column<R, V> is(Trait... more) {
    traits.addAll(List.of(more));
    return this;
  }

  Column<R, V> required() {
    return is(Trait.REQUIRED);
  }

  /** Its other usual headings, without their unit, the likeliest first, with commas between. */
  Column<R, V> alsoCalled(String headings) {
    return called(Alias.Strength.PLAIN, headings);
  }

  Column<R, V> bestCalled(String headings) {
    return called(Alias.Strength.BEFORE_NAME, headings);
  }

  Column<R, V> withUnitCalled(String headings) {
    return called(Alias.Strength.WITH_UNIT, headings);
  }

  Column<R, V> perhapsCalled(String headings) {
    return called(Alias.Strength.VAGUE, headings);
  }

  private Column<R, V> called(Alias.Strength strength, String headings) {
    for (String heading : headings.split(", ", -1)) {
      aliases.add(new Alias(heading, strength));
    }
    return this;
  }

  Column<R, V> ifBlank(@Nullable V value) {
    blankValue = value;
    return this;
  }

  /** Lets a cell have this word in place of a number. Its value is then null. */
  Column<R, V> orWord(String word) {
    otherWord = word;
    return this;
  }

  Column<R, V> refersTo(Table table) {
    target = table;
    return this;
  }

  Column<R, V> label(String text) {
    label = text;
    return this;
  }

  Column<R, V> help(String text) {
    help = text;
    return this;
  }

  Column<R, V> example(String text) {
    example = text;
    return this;
  }

  /** At most ten characters, so that it fits a shapefile. */
  public String name() {
    return name;
  }

  /** Its name in US units, such as {@code tank_gal}; its own name where it has no such unit. */
  public String customaryName() {
    return switch (name) {
      case "litres" -> "gallons";
      case "km" -> "miles";
      default ->
          type.unit
              .customary()
              .map(us -> name.replace("_" + type.unit.word(), "_" + us.word()))
              .orElse(name);
    };
  }

  public ColumnType type() {
    return type;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isRequired() {
    return has(Trait.REQUIRED);
  }

  public List<Alias> aliases() {
    return List.copyOf(aliases);
  }

  /** Empty unless it is a {@link ColumnType#CHOICE}. */
  public List<Term<V>> terms() {
    return terms;
  }

  /** The table whose ids it holds, if any. */
  public Optional<Table> target() {
    return Optional.ofNullable(target);
  }

  /** For a form, without the unit. */
  public String label() {
    return label;
  }

  /** What it means, for the manual. */
  public String help() {
    return help;
  }

  /** A value to show in an empty field; may be empty. */
  public String example() {
    return example;
  }

  /** The word that stands in a cell where there is no number; for most columns, empty. */
  public String otherWord() {
    return otherWord;
  }

  /** What a blank cell stands for; null if only for "not known". */
  public @Nullable V blankValue() {
    return blankValue;
  }

  /** A record's value; null for a blank cell. */
  public @Nullable V of(R row) {
    return getter.apply(row);
  }

  /** The word for one of its {@link #terms}. */
  public String word(Object value) {
    return terms.stream()
        .filter(term -> term.value().equals(value))
        .findFirst()
        .orElseThrow()
        .word();
  }

  /** For a reader, which knows the kind of value from {@link #type} alone. */
  @SuppressWarnings("unchecked") // Each factory pairs V with its class.
  public @Nullable V cast(@Nullable Object value) {
    return (V) valueClass.cast(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
