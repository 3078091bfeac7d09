package org.ullage.files.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-10-04",
        "2027-10-4 07:30",
        "4th of October 2027",
        "Mon, 4 Oct 2027",
        "Oct. 4, 2027",
        "04OCT2027",
        "4. Oktober 2027",
        "46664",
        "04/10/27"
      })
  void dates(String text) {
    assertThat(DateOrder.DMY.read(text)).contains(LocalDate.of(2027, 10, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"31/02/2027", "Oct 2027", "4/10", "2027", "soon", "4/10/207"})
  void notDates(String text) {
    assertThat(DateOrder.DMY.read(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "6:30, 06:30",
    "0630, 06:30",
    "630, 06:30",
    "6.30, 06:30",
    "6h30, 06:30",
    "6 p.m., 18:00",
    "12:15 AM, 00:15",
    "12pm, 12:00",
    "24:00, 24:00",
    "0.75, 18:00",
    "06:30:15, 06:30:15",
    "6.5, none",
    "25:00, none",
    "13 pm, none"
  })
  void times(String text, String expected) {
    assertThat(Times.read(text).map(Times::write).orElse("none")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Monday to Friday, Mon-Fri",
    "mon – fri, Mon-Fri",
    "Sat-Mon, Mon;Sat;Sun",
    "Tues and Thurs, Tue;Thu",
    "weekdays, Mon-Fri",
    "T, none",
    "Mon-, none"
  })
  void days(String text, String expected) {
    assertThat(Weekdays.read(text).map(Weekdays::write).orElse("none")).isEqualTo(expected);
  }

  @Test
  void numbers() {
    assertThat(DecimalMark.COMMA.read("1.234.567,5")).hasValue(1_234_567.5);
    assertThat(DecimalMark.POINT.read("\u22121.5E3")).hasValue(-1500);
    assertThat(DecimalMark.POINT.read("12,34")).isEmpty();
    assertThat(DecimalMark.POINT.read("0,123")).isEmpty();
  }

  @Test
  void angles() {
    assertThat(Degrees.read("52°30'36\"N", "NS").orElseThrow()).isCloseTo(52.51, within(1e-9));
    assertThat(Degrees.read("0.77 W", "EW")).hasValue(-0.77);
    assertThat(Degrees.read("52.5 N", "EW")).isEmpty();
  }
}
