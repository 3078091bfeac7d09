package org.ullage.http.v1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.RegionState;
import org.ullage.files.output.gis.SuggestionLayer;
import org.ullage.files.output.json.MonitorJson;
import org.ullage.files.output.json.RiskJson;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JsonRows;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.jobs.JobQueue;
import org.ullage.planner.setting.Setting;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ChangeLog;
import org.ullage.store.RegionEntry;

/** All the routes under {@code /v1}. docs/api.md describes them. */
public final class RegionApi {
  static final String REGION = "/v1/regions/{region}";

  private RegionApi() {}

  public static List<Endpoint> routes(Dispatch dispatch, JobQueue queue) {
    List<Endpoint> routes = new ArrayList<>();
    routes.add(
        Endpoint.get(
            "/v1/regions",
            call ->
                Reply.json(
                    200,
                    dispatch.store().regions().list().stream()
                        .filter(region -> call.user().scope().allows(region.name()))
                        .map(region -> Map.of("name", region.name()))
                        .toList())));
    routes.add(Endpoint.get(REGION, call -> describe(state(dispatch, call))));
    routes.add(Endpoint.get(REGION + "/risks", call -> risks(state(dispatch, call))));
    routes.add(Endpoint.get(REGION + "/monitors", call -> monitors(state(dispatch, call))));
    routes.add(
        Endpoint.get(
            REGION + "/suggestions",
            call -> Reply.json(200, SuggestionLayer.rows(state(dispatch, call).toPlace()))));
    routes.add(Endpoint.get(REGION + "/settings", call -> settings(state(dispatch, call))));
    routes.add(
        Endpoint.write(
            "POST",
            REGION + "/settings",
            call -> {
              dispatch
                  .recording()
                  .set(
                      entry(dispatch, call).name(),
                      JsonRows.cells(call.json()),
                      call.author(Author.Channel.API));
              return settings(state(dispatch, call));
            }));
    routes.add(Endpoint.get(REGION + "/history", call -> history(dispatch, call)));
    routes.addAll(new ErasureApi(dispatch).routes());
    routes.addAll(new PlanApi(dispatch, queue).routes());
    for (Table table : Table.values()) {
      routes.addAll(new TableApi<>(dispatch, table.schema()).routes());
    }
    return routes;
  }

  static RegionEntry entry(Dispatch dispatch, Exchange call) {
    return dispatch.store().regions().find(call.part("region")).orElseThrow(Refusal::notFound);
  }

  static RegionState state(Dispatch dispatch, Exchange call) {
    return dispatch.find(call.part("region")).orElseThrow(Refusal::notFound);
  }

  /** The address of something in the call's region. */
  static String link(Exchange call, String rest) {
    return call.link(
        "v1/regions/" + URLEncoder.encode(call.part("region"), StandardCharsets.UTF_8) + rest);
  }

  private static Reply describe(RegionState state) {
    return Reply.json(
        200,
        Reply.JSON
            .createObjectNode()
            .put("name", state.entry().name())
            .put("revision", state.entry().revision())
            .put("now", state.now().withNano(0).toString())
            .put("current_plan", state.entry().currentPlan())
            .put("silent_monitors", state.monitors().silent().size()));
  }

  private static Reply risks(RegionState state) {
    return Reply.json(
        200, state.risks().stream().map(risk -> RiskJson.of(risk, state.units())).toList());
  }

  private static Reply monitors(RegionState state) {
    return Reply.json(200, state.monitors().all().stream().map(MonitorJson::of).toList());
  }

  private static Reply settings(RegionState state) {
    Map<String, String> all = new TreeMap<>();
    Arrays.stream(Setting.values())
        .forEach(setting -> all.put(setting.key(), setting.textIn(state.settings())));
    return Reply.json(200, all);
  }

  private static Reply history(Dispatch dispatch, Exchange call) {
    Paging paging = new Paging(call);
    Map<String, String> query = paging.others();
    String before =
        Objects.requireNonNullElse(query.remove("before"), String.valueOf(Long.MAX_VALUE / 10));
    String table = Objects.requireNonNullElse(query.remove("table"), "");
    String customer = Objects.requireNonNullElse(query.remove("customer"), "");
    if (!query.isEmpty() || !before.matches("\\d{1,18}")) {
      throw new BadInputException(
          "The history takes table, customer, limit, and before with the id of a change.");
    }
    List<ChangeLog.Logged> lines =
        dispatch
            .store()
            .changeLog()
            .list(entry(dispatch, call), table, customer, Long.parseLong(before), paging.limit);
    Reply reply = Reply.json(200, lines.stream().map(RegionApi::json).toList());
    return lines.size() < paging.limit
        ? reply
        : paging.withNext(reply, "/history", "before", lines.get(lines.size() - 1).id());
  }

  private static ObjectNode json(ChangeLog.Logged logged) {
    ChangeLog.LogLine line = logged.line();
    return Reply.JSON
        .createObjectNode()
        .put("id", logged.id())
        .put("at", logged.at().toString())
        .put("source", logged.author().channel().toString())
        .put("author", logged.author().name())
        .put("table", line.table())
        .put("key", line.key())
        .putPOJO("before", line.before())
        .putPOJO("after", line.after());
  }
}
