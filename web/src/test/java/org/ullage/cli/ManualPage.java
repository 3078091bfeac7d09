package org.ullage.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual, in a checkout or in an unpacked archive. */
record ManualPage(Path file, String text) {
  private static final String BLOCK = "(?s)```\\w*\n(.*?)```";

  static List<ManualPage> all(Path top) throws IOException {
    try (Stream<Path> docs = Files.walk(top.resolve("docs"))) {
      return Stream.concat(
              Stream.of(top.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")))
          .map(ManualPage::of)
          .toList();
    }
  }

  static ManualPage of(Path file) {
    try {
      return new ManualPage(file.normalize(), Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first group of each match. */
  static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  String prose() {
    return text.replaceAll(BLOCK, "");
  }

  List<String> blocks() {
    return found(BLOCK, text);
  }

  /** What stands between backticks in its prose. */
  List<String> spans() {
    return found("`([^`]+)`", prose());
  }

  /** Those that stay within the manual. */
  List<String> links() {
    return found("]\\((?!https?:)([^)\\s]+)\\)", prose());
  }

  Path target(String link) {
    return link.startsWith("#")
        ? file
        : file.resolveSibling(link.replaceFirst("#.*", "")).normalize();
  }

  List<String> deadLinks() {
    return links().stream()
        .filter(
            link ->
                !Files.exists(target(link))
                    || (link.contains("#")
                        && !of(target(link)).anchors().contains(link.replaceFirst(".*#", ""))))
        .map(link -> file.getFileName() + ": " + link)
        .toList();
  }

  private List<String> anchors() {
    return found("(?m)^#+ (.*)", prose()).stream()
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w\\- ]", "").replace(' ', '-'))
        .toList();
  }
}
