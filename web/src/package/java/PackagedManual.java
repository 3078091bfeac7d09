package PackagedManual.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies the manual for the archives, in which the program is {@code bin/ullage}. */
final class PackagedManual {
  private PackagedManual() {}

  /** The arguments are the checkout, and the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[0]);
    Path copy = Path.of(arguments[1]);
    if (Files.exists(copy)) {
      try (Stream<Path> old = Files.walk(copy)) {
        for (Path file : old.filter(Files::isRegularFile).toList()) {
          Files.delete(file);
        }
      }
    }
    try (Stream<Path> docs = Files.walk(checkout.resolve("docs"))) {
      for (Path file :
          Stream.concat(Stream.of(checkout.resolve("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        Path target = copy.resolve(checkout.relativize(file));
        Files.createDirectories(target.getParent());
        if (file.toString().endsWith(".md")) {
          Files.writeString(target, Files.readString(file).replace("./ullage", "bin/ullage"));
        } else {
          Files.copy(file, target);
        }
      }
    }
  }
}
