package org.ullage.http.wps;

import java.util.List;
import org.ullage.http.execution.ResultOptions;
import org.ullage.http.execution.Submission;
import org.ullage.process.Description;
import org.ullage.process.Output;
import org.ullage.region.BadInputException;

/**
 * An Execute request, apart from its inputs, whichever way it was encoded.
 *
 * @param outputs none means all
 * @param stored whether the caller does not wait, and fetches the response later
 * @param status whether the stored response is to show the progress
 */
record Execute(
    List<ResultOptions.Wanted> outputs,
    boolean raw,
    boolean stored,
    boolean status,
    boolean lineage) {

  static ResultOptions.Wanted wanted(
      Description process, String id, String mediaType, String encoding, String asReference) {
    return Submission.located(
        id,
        () -> {
          Output output = process.output(id);
          if (!encoding.matches("(?i)|utf-?8")) {
            throw new BadInputException("Every output is text in UTF-8. Leave its encoding out.");
          }
          return ResultOptions.Wanted.of(
              output,
              mediaType.isBlank() ? Offerings.mediaTypes(output).get(0) : mediaType,
              isTrue(asReference));
        });
  }

  static boolean isTrue(String text) {
    return text.strip().equalsIgnoreCase("true") || text.strip().equals("1");
  }
}
