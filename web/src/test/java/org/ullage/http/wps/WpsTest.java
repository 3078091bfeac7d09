package org.ullage.http.wps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.gis.Xml;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;
import org.ullage.testing.Ullage;
import org.ullage.testing.Wait;
import org.ullage.testing.WebClient;
import org.ullage.testing.WpsSchemas;
import org.ullage.testing.WrittenPlans;

/** WPS as its clients use it. Every XML response here is held to the official schemas. */
class WpsTest {
  private static final String PASSWORD = "propane and butane";
  private static final String EXECUTE = "wps?service=WPS&version=1.0.0&request=Execute&identifier=";

  @TempDir static Path home;
  private static Ullage.Server server;
  private static WebClient client;

  @BeforeAll
  static void serve() throws InterruptedException {
    Ullage.store(home, Cases.small(), Cases.tiny());
    Ullage.addUser("analyst", "planner", PASSWORD, "--home", home);
    server = new Ullage.Server("serve", "--home", home);
    client = new WebClient(server.address).as("analyst", PASSWORD);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (server != null) {
      server.close();
    }
  }

  private static String get(String path, int status) {
    return WpsSchemas.valid(client.get(path).expect(status).body());
  }

  private static String post(String xml, int status) {
    return WpsSchemas.valid(client.post("wps", xml).expect(status).body());
  }

  /** A name in the path after a tilde may be in any namespace. */
  private static String at(String xml, String path) throws XPathExpressionException {
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            path.replaceAll("~(\\w+)", "*[local-name()='$1']"),
            Xml.read(xml.getBytes(UTF_8), "It"));
  }

  private static String execute(String inputs, String form) {
    return """
        <wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
          xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
        <ows:Identifier>plan</ows:Identifier><wps:DataInputs>%s</wps:DataInputs>%s</wps:Execute>
        """
        .formatted(inputs, form);
  }

  private static String input(String id, String kind, String content) {
    return "<wps:Input><ows:Identifier>%s</ows:Identifier><wps:Data><wps:%s>%s</wps:%2$s></wps:Data></wps:Input>"
        .formatted(id, kind, content);
  }

  @Test
  void owslibPlansSynchronouslyAndAsynchronouslyAndBothPlansKeepTheRules(@TempDir Path folder)
      throws IOException {
    Path gml = folder.resolve("customers.gml");
    Programs.output(
        Needs.program("ogr2ogr"),
        "-f",
        "GML",
        gml,
        Cases.small().folder().resolve("customers.csv"),
        "-oo",
        "X_POSSIBLE_NAMES=lon",
        "-oo",
        "Y_POSSIBLE_NAMES=lat",
        "-oo",
        "KEEP_GEOM_COLUMNS=NO",
        "-a_srs",
        "EPSG:4326");

    String said =
        Programs.output(
            Ullage.pythonWith("owslib"),
            Needs.checkout().resolve("web/src/test/resources/owslib_plan.py"),
            server.address + "wps",
            "analyst",
            PASSWORD,
            "small",
            gml,
            folder);

    assertThat(said)
        .contains(
            "processes: plan simulate",
            "days: integer 7",
            "first status: ProcessAccepted",
            "last status: ProcessSucceeded");
    for (String plan : List.of("sync.json", "async.json")) {
      WrittenPlans.checked(Cases.small().region(), folder.resolve(plan));
      assertThat(WebClient.JSON.readTree(folder.resolve(plan).toFile()).at("/totals/stops").asInt())
          .isGreaterThan(20);
    }
    assertThat(Files.readString(folder.resolve("async.json")))
        .contains("\"method\" : \"clusters\"");
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> responses = files.filter(file -> file.toString().endsWith(".xml")).toList();
      assertThat(responses).hasSizeGreaterThan(2);
      for (Path response : responses) {
        WpsSchemas.valid(Files.readString(response));
      }
    }
  }

  @Test
  void capabilitiesAndDescriptionsAreTheSameByGetAndByPost() throws XPathExpressionException {
    String capabilities =
        get("wps?SERVICE=wps&Request=GetCapabilities&AcceptVersions=2.0.0,1.0.0", 200);
    String all = get("wps?service=WPS&version=1.0.0&request=DescribeProcess&identifier=ALL", 200);

    assertThat(post("<GetCapabilities service='WPS'/>", 200)).isEqualTo(capabilities);
    assertThat(
            post(
                "<DescribeProcess service='WPS' version='1.0.0'><Identifier>all</Identifier></DescribeProcess>",
                200))
        .isEqualTo(all);
    assertThat(at(all, "count(/*/ProcessDescription)"))
        .isEqualTo(at(capabilities, "count(//~Process)"));
    assertThat(at(all, "//Input[~Identifier='alpha']//~MaximumValue")).isEqualTo("1");
    assertThat(at(all, "//Input[~Identifier='balance']//DefaultValue")).isEqualTo("day");
    assertThatThrownBy(() -> WpsSchemas.valid(all.replace("minOccurs", "least")))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aRawOutputIsTheSameWhicheverWayTheQueryIsEncoded() {
    String inputs = "region=tiny;days=2;break-from=11:30@datatype=string";
    WebClient.Answer plain =
        client.get(EXECUTE + "plan&RawDataOutput=plan&DataInputs=" + inputs.replace(":", "%3A"));
    WebClient.Answer whole =
        client.get(
            EXECUTE + "plan&rawdataoutput=plan&datainputs=" + URLEncoder.encode(inputs, UTF_8));

    assertThat(plain.expect(200).header("Content-Type")).isEqualTo("application/json");
    assertThat(plain.json().at("/settings/break-from").asText()).isEqualTo("11:30");
    assertThat(plain.json().path("days").asInt()).isEqualTo(2);
    assertThat(whole.body()).isEqualTo(plain.body());
  }

  @Test
  void blankInputsAndAnEmptyResponseDocumentMeanTheDefaultsAndEveryOutput() throws Exception {
    String name = "]]> & <b>Ærø</b>";
    String customers =
        Files.readString(Cases.tiny().folder().resolve("customers.csv"))
            .replace("B,B,", "B," + name + ",");
    String response =
        post(
            execute(
                input("region", "LiteralData", "tiny")
                    + input("days", "LiteralData", "")
                    + input("orders", "ComplexData", "")
                    + input(
                        "customers",
                        "ComplexData",
                        customers.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")),
                "<wps:ResponseForm><wps:ResponseDocument lineage='true'/></wps:ResponseForm>"),
            200);

    assertThat(at(response, "count(//~ProcessOutputs/*)")).isEqualTo("5");
    assertThat(at(response, "//~DataInputs//~LiteralData")).isEqualTo("tiny");
    assertThat(
            WebClient.JSON
                .readTree(at(response, "//~Output[~Identifier='stops']//~ComplexData"))
                .findValuesAsText("name"))
        .contains(name);
  }

  @Test
  void aStoredResponseShowsProgressUntilItsJobIsDismissed() throws XPathExpressionException {
    String status =
        at(
            get(
                EXECUTE
                    + "simulate&storeExecuteResponse=true&status=true&DataInputs=region=small;days=3000",
                200),
            "/*/@statusLocation");

    Wait.until(
        () -> get(status, 200),
        now -> now.matches("(?s).*<wps:ProcessStarted percentCompleted=\"\\d+\">Planning from.*"));
    client.send("DELETE", status.replace("/wps/", "/ogc/"), "").expect(200);
    assertThat(at(get(status, 200), "//~ProcessFailed")).contains("dismissed");
  }

  @Test
  void aProcessThatFailsSaysWhyInADocumentAndInPlaceOfARawOutput() throws XPathExpressionException {
    String request = EXECUTE + "plan&DataInputs=region=tiny;start=2020-01-01";

    assertThat(at(get(request, 200), "//~ProcessFailed//~ExceptionText")).contains("2027-10-04");
    assertThat(at(get(request + "&RawDataOutput=plan", 400), "/*/*/~ExceptionText"))
        .contains("2027-10-04");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wps|400|MissingParameterValue|request",
        "wps?request=GetCapabilities|400|MissingParameterValue|service",
        "wps?service=WFS&request=GetCapabilities|400|InvalidParameterValue|service",
        "wps?service=WPS&request=GetCapabilities&AcceptVersions=2.0.0|400|VersionNegotiationFailed|''",
        "wps?service=WPS&request=GetMap|501|OperationNotSupported|GetMap",
        "wps?service=WPS&request=DescribeProcess&identifier=plan|400|MissingParameterValue|version",
        "wps?service=WPS&version=1.0.0&request=DescribeProcess|400|MissingParameterValue|Identifier",
        "wps?service=WPS&request=GetCapabilities&language=fr-CA|400|InvalidParameterValue|language",
        "plan&DataInputs=region=tiny&status=true|400|InvalidParameterValue|status",
        "plan&language=en&DataInputs=region=tiny&RawDataOutput=stops@encoding=base64|400|InvalidParameterValue|stops",
        "wps/jobs/1|404|NoApplicableCode|''",
        "%00%3Cbest%3E|400|InvalidParameterValue|Identifier",
        "plan|400|MissingParameterValue|region",
        "plan&DataInputs=region=../tiny|400|InvalidParameterValue|region",
        "plan&DataInputs=region=tiny;days=0|400|InvalidParameterValue|days",
        "plan&DataInputs=region=tiny;days=1;days=2|400|InvalidParameterValue|days",
        "plan&DataInputs=region=tiny;osm=roads.osm|400|InvalidParameterValue|osm",
        "plan&DataInputs=region=tiny&ResponseDocument=map|400|InvalidParameterValue|map",
        "plan&DataInputs=region=tiny&RawDataOutput=stops@mimeType=image/png|400|InvalidParameterValue|stops",
        "plan&DataInputs=region=tiny&RawDataOutput=plan;stops|400|InvalidParameterValue|RawDataOutput"
      })
  void aBadRequestGetsAnExceptionReport(String request, int status, String code, String locator)
      throws XPathExpressionException {
    String report = get(request.startsWith("wps") ? request : EXECUTE + request, status);

    assertThat(at(report, "/*/*/@exceptionCode")).isEqualTo(code);
    assertThat(at(report, "/*/*/@locator")).isEqualTo(locator);
  }

  @Test
  void noRequestCanNameAFileOnTheServer(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "sesame");
    String doctype = "<!DOCTYPE a [<!ENTITY own SYSTEM '" + file.toUri() + "'>]>";
    String tiny = input("region", "LiteralData", "tiny");
    String reference =
        "<wps:Input><ows:Identifier>orders</ows:Identifier><wps:Reference xlink:href='"
            + file.toUri()
            + "'/></wps:Input>";

    assertThat(post(doctype + execute(input("region", "LiteralData", "&own;"), ""), 400))
        .contains("no DOCTYPE")
        .doesNotContain("sesame");
    assertThat(
            post(
                execute(
                    tiny
                        + input("depots", "ComplexData", "<![CDATA[" + doctype + "<a>&own;</a>]]>"),
                    ""),
                200))
        .contains("depots.gml", "no DOCTYPE")
        .doesNotContain("sesame");
    assertThat(post(execute(tiny + reference, ""), 400)).contains("--fetch-from");
    assertThat(post(execute(tiny + input("vehicles", "LiteralData", file.toString()), ""), 200))
        .contains("ProcessFailed")
        .doesNotContain("sesame");
  }
}
