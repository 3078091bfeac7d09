package org.ullage.http.ogc;

/**
 * A parameter of a query.
 *
 * @param schema as JSON, for the OpenAPI document
 */
record Parameter(String name, String meaning, String schema) {
  static final int USUAL_LIMIT = 1000;
  static final int MOST_LIMIT = 10_000;

  private static final String WORDS = "{\"type\": \"array\", \"items\": {\"type\": \"string\"}}";
  private static final String COUNT = "{\"type\": \"integer\", \"minimum\": 0}";

  static final Parameter FORMAT =
      new Parameter(
          "f",
          "Some clients ask for JSON this way. It is the only format.",
          "{\"type\": \"string\"}");
  static final Parameter LIMIT =
      new Parameter(
          "limit",
          "The most to return. A larger number counts as the maximum.",
          "{\"type\": \"integer\", \"minimum\": 1, \"maximum\": %s, \"default\": %s}"
              .formatted(MOST_LIMIT, USUAL_LIMIT));
  static final Parameter OFFSET = new Parameter("offset", "How many to pass over.", COUNT);
  static final Parameter BBOX =
      new Parameter(
          "bbox",
          "West, south, east and north, in degrees of WGS 84.",
          "{\"type\": \"array\", \"minItems\": 4, \"maxItems\": 6, \"items\": {\"type\": \"number\"}}");
  static final Parameter DATETIME =
      new Parameter(
          "datetime",
          "A date or a time, or two with a slash between; .. is an open end.",
          "{\"type\": \"string\"}");
  static final Parameter TYPE = new Parameter("type", "Every job has the type process.", WORDS);
  static final Parameter PROCESS =
      new Parameter("processID", "The jobs of these processes.", WORDS);
  static final Parameter STATUS = new Parameter("status", "The jobs in these states.", WORDS);
  static final Parameter SHORTEST =
      new Parameter("minDuration", "The jobs that ran at least so many seconds.", COUNT);
  static final Parameter LONGEST =
      new Parameter("maxDuration", "The jobs that ran at most so many seconds.", COUNT);
}
