package org.ullage.http.wps;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ullage.files.gis.Xml;
import org.ullage.http.Refusal;
import org.ullage.http.execution.ResultOptions;
import org.ullage.http.execution.Submission;
import org.w3c.dom.Element;

/** A request by POST. */
record XmlRequest(Element root) implements WpsRequest {

  @Override
  public String parameter(String name) {
    return name.equals("request") ? root.getLocalName() : root.getAttribute(name);
  }

  @Override
  public List<String> list(String name) {
    return Xml.children(root, name).stream()
        .flatMap(
            each -> (Xml.children(each).isEmpty() ? List.of(each) : Xml.children(each)).stream())
        .map(each -> each.getTextContent().strip())
        .toList();
  }

  @Override
  public Execute execute(Submission inputs) {
    Xml.child(root, "DataInputs")
        .ifPresent(all -> Xml.children(all, "Input").forEach(input -> add(input, inputs)));
    Optional<Element> form = Xml.child(root, "ResponseForm");
    Optional<Element> raw = form.flatMap(given -> Xml.child(given, "RawDataOutput"));
    Optional<Element> document = form.flatMap(given -> Xml.child(given, "ResponseDocument"));
    List<ResultOptions.Wanted> outputs =
        raw
            .map(List::of)
            .or(() -> document.map(given -> Xml.children(given, "Output")))
            .orElse(List.of())
            .stream()
            .map(
                output ->
                    Execute.wanted(
                        inputs.process,
                        id(output),
                        output.getAttribute("mimeType"),
                        output.getAttribute("encoding"),
                        output.getAttribute("asReference")))
            .toList();
    Predicate<String> asks =
        name -> document.filter(given -> Execute.isTrue(given.getAttribute(name))).isPresent();
    return new Execute(
        outputs,
        raw.isPresent(),
        asks.test("storeExecuteResponse"),
        asks.test("status"),
        asks.test("lineage"));
  }

  private static void add(Element input, Submission inputs) {
    String id = id(input);
    for (Element reference : Xml.children(input, "Reference")) {
      if (reference.getAttribute("method").equalsIgnoreCase("POST")) {
        throw Refusal.coded(
            400,
            Submission.INVALID,
            id,
            "A reference is fetched by GET only. Give it an address that takes that.");
      }
      inputs.addReference(
          id,
          reference.hasAttribute("href")
              ? reference.getAttribute("href")
              : reference.getAttributeNS(Tag.XLINK, "href"));
    }
    for (Element data : Xml.child(input, "Data").map(Xml::children).orElse(List.of())) {
      List<Element> embedded = Xml.children(data);
      if (embedded.isEmpty()) {
        inputs.add(id, data.getTextContent(), data.getAttribute("encoding"));
      } else {
        inputs.add(id, new Tag(embedded.get(0)).xml(), "");
      }
    }
  }

  private static String id(Element parent) {
    return Xml.child(parent, "Identifier").map(id -> id.getTextContent().strip()).orElse("");
  }
}
