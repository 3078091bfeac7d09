package org.ullage.http.wps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ullage.files.gis.Xml;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.Front;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.http.execution.Executions;
import org.ullage.http.execution.ResultOptions;
import org.ullage.http.execution.Submission;
import org.ullage.process.Description;
import org.ullage.store.Job;
import org.ullage.store.Role;

/** The front for WPS. One address takes every operation, so Execute asks for its role itself. */
public final class Wps {
  private final Executions executions;

  private Wps(Executions executions) {
    this.executions = executions;
  }

  public static Front front(Executions executions) {
    Wps wps = new Wps(executions);
    return new Front(
        "/wps",
        List.of(
            Endpoint.get("/wps", call -> wps.answer(call, new QueryRequest(call.rawQuery()))),
            new Endpoint(
                "POST",
                "/wps",
                Role.VIEWER,
                call -> wps.answer(call, new XmlRequest(Xml.read(call.body(), "The request")))),
            Endpoint.get("/wps/jobs/{job}", call -> wps.status(call, executions.job(call))),
            Endpoint.get("/wps/jobs/{job}/{output}", executions::output)),
        Front.BASIC,
        refusal -> Responses.exception(refusal).reply(refusal.status));
  }

  private Reply answer(Exchange call, WpsRequest request) {
    String operation = required(request, "request").toLowerCase(Locale.ROOT);
    if (!request.parameter("language").matches("(?i)|en([-_].*)?")) {
      throw Refusal.coded(
          400,
          Submission.INVALID,
          "language",
          "This server has only English. Ask for " + Tag.LANGUAGE + ", or leave language out.");
    }
    if (operation.equals("getcapabilities")) {
      // In XML its service has a default.
      if (request instanceof QueryRequest || !request.parameter("service").isEmpty()) {
        expect(request, "service", "WPS");
      }
      List<String> versions = request.list("AcceptVersions");
      if (!versions.isEmpty() && !versions.contains(Tag.VERSION)) {
        throw Refusal.coded(
            400, "VersionNegotiationFailed", null, "This server has only WPS " + Tag.VERSION + ".");
      }
      return Offerings.capabilities(call.link("wps")).reply(200);
    }
    if (!operation.equals("describeprocess") && !operation.equals("execute")) {
      throw Refusal.coded(
          501,
          "OperationNotSupported",
          request.parameter("request"),
          "Ask for GetCapabilities, DescribeProcess or Execute.");
    }
    expect(request, "service", "WPS");
    expect(request, "version", Tag.VERSION);
    List<String> ids = request.list("Identifier");
    if (ids.isEmpty()) {
      throw Refusal.coded(400, Submission.MISSING, "Identifier", "Name a process in Identifier.");
    }
    if (operation.equals("execute")) {
      return execute(call, request, process(String.join(",", ids)));
    }
    return Offerings.descriptions(
            ids.stream().anyMatch("all"::equalsIgnoreCase)
                ? Executions.processes()
                : ids.stream().distinct().map(Wps::process).toList())
        .reply(200);
  }

  private Reply execute(Exchange call, WpsRequest request, Description process) {
    Submission inputs = executions.begin(call, process);
    Execute asked = request.execute(inputs);
    if (asked.raw() && (asked.outputs().size() != 1 || asked.stored())) {
      throw Refusal.coded(
          400,
          Submission.INVALID,
          "RawDataOutput",
          "A raw response is one output, and is not stored. Ask for a ResponseDocument.");
    }
    if (asked.status() && !asked.stored()) {
      throw Refusal.coded(
          400,
          Submission.INVALID,
          "status",
          "Only a stored response has a status to follow. Set storeExecuteResponse too, or leave status out.");
    }
    List<ResultOptions.Wanted> outputs =
        asked.outputs().isEmpty()
            ? process.outputs().stream()
                .map(output -> Execute.wanted(process, output.id(), "", "", ""))
                .toList()
            : asked.outputs().stream().distinct().toList();
    Job job =
        executions.submit(
            call,
            inputs,
            new ResultOptions(
                outputs, asked.raw(), asked.lineage() ? inputs.arguments().values() : Map.of()));
    if (asked.stored()) {
      return status(call, job);
    }
    Job ended = executions.await(job, Responses.statusAddress(call, job));
    return asked.raw()
        ? outputs.get(0).reply(requireNonNull(executions.results(ended).get(outputs.get(0).id())))
        : status(call, ended);
  }

  private Reply status(Exchange call, Job job) {
    return Responses.execution(
            call, job, job.state() == Job.State.SUCCESSFUL ? executions.results(job) : Map.of())
        .reply(200);
  }

  private static Description process(String id) {
    return Executions.process(id)
        .orElseThrow(
            () ->
                Refusal.coded(400, Submission.INVALID, "Identifier", Executions.noSuchProcess(id)));
  }

  private static String required(WpsRequest request, String name) {
    String value = request.parameter(name);
    if (value.isEmpty()) {
      throw Refusal.coded(
          400,
          Submission.MISSING,
          name,
          "The request has no " + name + ". Start from ?service=WPS&request=GetCapabilities");
    }
    return value;
  }

  private static void expect(WpsRequest request, String name, String value) {
    if (!required(request, name).equalsIgnoreCase(value)) {
      throw Refusal.coded(400, Submission.INVALID, name, "The " + name + " must be " + value + ".");
    }
  }
}
