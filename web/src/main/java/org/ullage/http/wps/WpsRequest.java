package org.ullage.http.wps;

import java.util.List;
import org.ullage.http.execution.Submission;

/** A request in either encoding. Its parameters have the names that they have in a query. */
interface WpsRequest {
  /** Empty where it is not given. */
  String parameter(String name);

  /** The values of {@code Identifier} or {@code AcceptVersions}. */
  List<String> list(String name);

  /** Reads the inputs of an Execute into the submission, and returns the rest of it. */
  Execute execute(Submission inputs);
}
