package org.ullage.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A study's two files, for those who send them and do not save them. */
public record StudyText(String csv, String html) {
  public static StudyText of(StudyReport report) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    report.table().writeCsv(csv);
    return new StudyText(csv.toString(StandardCharsets.UTF_8), report.html());
  }
}
