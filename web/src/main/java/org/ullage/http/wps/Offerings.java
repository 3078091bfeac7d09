package org.ullage.http.wps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ullage.http.execution.Executions;
import org.ullage.process.Description;
import org.ullage.process.Input;
import org.ullage.process.Output;

/** The answers to GetCapabilities and DescribeProcess. */
final class Offerings {
  private Offerings() {}

  static Tag capabilities(String address) {
    Tag root = Tag.root("wps:Capabilities");
    Tag service = root.add("ows:ServiceIdentification");
    service.add("ows:Title", "Ullage");
    service.add("ows:Abstract", "Plans bulk gas deliveries.");
    service.add("ows:ServiceType", "WPS");
    service.add("ows:ServiceTypeVersion", Tag.VERSION);
    Tag provider = root.add("ows:ServiceProvider");
    provider.add("ows:ProviderName", "Ullage");
    provider.add("ows:ServiceContact");
    Tag operations = root.add("ows:OperationsMetadata");
    for (String name : List.of("GetCapabilities", "DescribeProcess", "Execute")) {
      Tag http = operations.add("ows:Operation").with("name", name).add("ows:DCP").add("ows:HTTP");
      http.add("ows:Get").with("xlink:href", address + "?");
      http.add("ows:Post").with("xlink:href", address);
    }
    Tag offerings = root.add("wps:ProcessOfferings");
    Executions.processes().forEach(process -> brief(offerings.add("wps:Process"), process));
    Tag languages = root.add("wps:Languages");
    languages.add("wps:Default").add("ows:Language", Tag.LANGUAGE);
    languages.add("wps:Supported").add("ows:Language", Tag.LANGUAGE);
    return root;
  }

  /** The schema gives the children of this root no namespace, down to those that are OWS's. */
  static Tag descriptions(List<Description> processes) {
    Tag root = Tag.root("wps:ProcessDescriptions");
    for (Description process : processes) {
      Tag tag =
          root.add("ProcessDescription").with("storeSupported", true).with("statusSupported", true);
      brief(tag, process);
      Tag inputs = tag.add("DataInputs");
      process.inputs().forEach(input -> input(inputs.add("Input"), input));
      Tag outputs = tag.add("ProcessOutputs");
      for (Output output : process.outputs()) {
        formats(
            outputs.add("Output").named(output.id(), output.title()).add("ComplexOutput"),
            mediaTypes(output));
      }
    }
    return root;
  }

  static void brief(Tag tag, Description process) {
    tag.with("wps:processVersion", Description.VERSION)
        .named(process.id(), process.title())
        .add("ows:Abstract", process.summary());
  }

  /** The plainest first, since WPS clients are older than GeoJSON's own media type. */
  static List<String> mediaTypes(Output output) {
    List<String> types = new ArrayList<>(output.mediaTypes());
    Collections.reverse(types);
    return types;
  }

  private static void input(Tag tag, Input input) {
    tag.with("minOccurs", 0).with("maxOccurs", input.most()).named(input.id(), input.id());
    tag.add("ows:Abstract", input.title());
    if (input.type() == Input.Type.TABLE) {
      formats(tag.add("ComplexData"), Input.TABLE_FORMATS);
      return;
    }
    Tag literal = tag.add("LiteralData");
    String type =
        switch (input.type()) {
          case WHOLE -> "integer";
          case DECIMAL -> "float";
          case DATE -> "date";
          default -> "string";
        };
    literal
        .add("ows:DataType", type)
        .with("ows:reference", "http://www.w3.org/TR/xmlschema-2/#" + type);
    if (!input.choices().isEmpty()) {
      Tag allowed = literal.add("ows:AllowedValues");
      input.choices().forEach(choice -> allowed.add("ows:Value", choice));
    } else if (!input.range().isEmpty()) {
      Tag range = literal.add("ows:AllowedValues").add("ows:Range");
      range.add("ows:MinimumValue", input.range().get(0).toPlainString());
      range.add("ows:MaximumValue", input.range().get(1).toPlainString());
    } else {
      literal.add("ows:AnyValue");
    }
    if (input.standard() != null) {
      literal.add("DefaultValue", input.standard());
    }
  }

  private static void formats(Tag tag, List<String> mediaTypes) {
    tag.add("Default").add("Format").add("MimeType", mediaTypes.get(0));
    Tag supported = tag.add("Supported");
    for (String mediaType : mediaTypes) {
      Tag format = supported.add("Format");
      format.add("MimeType", mediaType);
      if (mediaType.endsWith("/zip")) {
        format.add("Encoding", "base64");
      }
    }
  }
}
