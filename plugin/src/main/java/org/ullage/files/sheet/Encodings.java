package org.ullage.files.sheet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ullage.region.BadInputException;

/**
 * Finds out how a file's text is encoded. A byte-order mark is certain, and so in practice is valid
 * UTF-8. Code pages cannot be told apart, so the western one is taken only with a warning, and only
 * where the accents stand singly among plain letters as they do in western words.
 */
public final class Encodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int SAMPLE_WORDS = 200;
  private static final Pattern NUMBERED =
      Pattern.compile("(?:ANSI|OEM|CP|WINDOWS|WIN|IBM|DOS|CODEPAGE)?(\\d{3,5})");
  private static final Pattern ISO = Pattern.compile("(?:ISO)?8859(\\d{1,2})");
  private static final Pattern ACCENTED_WORD =
      Pattern.compile("[A-Za-z]{0,30}[^\\x00-\\x7F][A-Za-z[^\\x00-\\x7F]]{0,30}");
  private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F]{3}|\\uFFFD");

  private static final Pattern NEVER_WESTERN =
      Pattern.compile("[\\p{L}&&[^A-Za-z]]{2}[^\\x00-\\x7F]{3}|[^\\x00-\\x7F]{8}|\\uFFFD");

  /** How the accents and quotation marks of UTF-8 look in the western code page. */
  private static final Pattern UTF_8_MISREAD =
      Pattern.compile("[\u00C3\u00C5][\u00A1-\u00BF]|\u00E2\u20AC");

  private Encodings() {}

  /** An encoding by any usual spelling: {@code utf8}, {@code ANSI 1251}, {@code 88591}. */
  public static Optional<Charset> named(String name) {
    String bare = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    Matcher iso = ISO.matcher(bare);
    Matcher numbered = NUMBERED.matcher(bare);
    List<String> spellings = new ArrayList<>();
    if (iso.matches()) {
      spellings.add("ISO-8859-" + iso.group(1));
    } else if (numbered.matches()) {
      int page = Integer.parseInt(numbered.group(1));
      if (page > 28_590 && page <= 28_605) {
        spellings.add("ISO-8859-" + (page - 28_590));
      }
      spellings.addAll(
          page == 65_001 ? List.of("UTF-8") : List.of("windows-" + page, "ms" + page, "cp" + page));
    }
    spellings.addAll(List.of(Cell.of(name).text(), bare));
    return spellings.stream()
        .filter(s -> s.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(s))
        .map(Charset::forName)
        // Files that claim Latin-1 hold Windows' quotation marks and dashes, in its unused places.
        .map(charset -> charset.equals(StandardCharsets.ISO_8859_1) ? WESTERN : charset)
        .findFirst();
  }

  /** The encoding that the user chose. */
  public static Optional<Charset> chosen(ReadOptions options) {
    Optional<String> name = options.get("encoding");
    if (name.isPresent() && named(name.get()).isEmpty()) {
      throw new BadInputException(
          "\"%s\" is not an encoding. Give one such as %s."
              .formatted(name.get(), options.howToGive("encoding", "windows-1252")));
    }
    return name.flatMap(Encodings::named);
  }

  /** A text file's encoding. */
  public static Charset of(Path file, String source, ReadOptions options, Consumer<String> warnings)
      throws IOException {
    Optional<Charset> chosen = chosen(options);
    Optional<Charset> known = marked(file).or(() -> chosen);
    if (known.isPresent()) {
      if (!decodes(file, known.get())) {
        throw new BadInputException(
            "%s is not whole %s text. Save it again, or name its encoding, as in %s."
                .formatted(source, known.get(), options.howToGive("encoding", "windows-1252")));
      }
      return known.get();
    }
    if (decodes(file, StandardCharsets.UTF_8)) {
      return StandardCharsets.UTF_8;
    }
    return western(accentedWords(file), source, options, warnings);
  }

  /** The western code page, if these samples, decoded by it, look like western words. */
  public static Charset western(
      List<String> samples, String source, ReadOptions options, Consumer<String> warnings) {
    if (samples.stream().anyMatch(UTF_8_MISREAD.asPredicate())) {
      throw new BadInputException(
          "%s is partly UTF-8 and partly not, as when two files are joined. Save it again in one encoding, or name one, as in %s."
              .formatted(source, options.howToGive("encoding", "windows-1252")));
    }
    List<String> odd = samples.stream().filter(NOT_WESTERN.asPredicate()).toList();
    if (3 * odd.size() > samples.size() || odd.stream().anyMatch(NEVER_WESTERN.asPredicate())) {
      throw new BadInputException(
          "%s is neither UTF-8 nor western European text (\"%s\"). Name its encoding, as in %s."
              .formatted(source, odd.get(0), options.howToGive("encoding", "windows-1251")));
    }
    warnings.accept(
        "%s is not UTF-8, so it was read as windows-1252. If \"%s\" looks wrong, give another: %s."
            .formatted(
                source,
                samples.isEmpty() ? "" : samples.get(0),
                options.howToGive("encoding", "windows-1250")));
    return WESTERN;
  }

  /** Opens text, past its byte-order mark. */
  public static BufferedReader open(Path file, Charset charset) throws IOException {
    var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** The text of a small side file, such as a .prj, up to its first million characters. */
  public static String readSmall(Path file) throws IOException {
    Charset charset =
        marked(file)
            .orElse(decodes(file, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : WESTERN);
    try (InputStream in = Files.newInputStream(file)) {
      return Cell.of(new String(in.readNBytes(Limits.ROW_CHARACTERS), charset)).text();
    }
  }

  private static Optional<Charset> marked(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (start.matches("fffe.*|((?!00)..00){2}")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    } else if (start.matches("feff.*|(00(?!00)..){2}")) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean decodes(Path file, Charset charset) throws IOException {
    try (Reader strict = Files.newBufferedReader(file, charset)) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static List<String> accentedWords(Path file) throws IOException {
    List<String> words = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = in.readNBytes(1 << 16);
      for (; block.length > 0 && words.size() < SAMPLE_WORDS; block = in.readNBytes(1 << 16)) {
        String text = new String(block, WESTERN);
        if (text.chars().anyMatch(c -> c > 127)) {
          ACCENTED_WORD.matcher(text).results().forEach(word -> words.add(word.group()));
        }
      }
    }
    return words;
  }
}
