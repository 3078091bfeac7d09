package org.ullage;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ullage.testing.Needs;

/** Lints the page's JavaScript and checks its JSDoc types, with a checker that needs only Java. */
class JavaScriptTest {
  private static final Path PAGE =
      Needs.checkout().resolve("web/src/main/resources/org/ullage/map");
  private static final int LONGEST_LINE = 100;

  private static List<Path> modules() throws IOException {
    try (Stream<Path> files = Files.list(PAGE)) {
      return files.filter(file -> file.toString().endsWith(".js")).sorted().toList();
    }
  }

  private static List<String> complaints(String oneMoreModule) throws IOException {
    CompilerOptions options = new CompilerOptions();
    WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
    options.setChecksOnly(true);
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setPreserveDetailedSourceInfo(true);
    Stream.of(
            DiagnosticGroups.LINT_CHECKS,
            DiagnosticGroups.UNUSED_LOCAL_VARIABLE,
            DiagnosticGroups.STRICT_CHECK_TYPES,
            DiagnosticGroups.ACCESS_CONTROLS)
        .forEach(group -> options.setWarningLevel(group, CheckLevel.WARNING));
    List<SourceFile> externs =
        new ArrayList<>(
            AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER));
    externs.add(
        SourceFile.fromFile(
            Needs.checkout().resolve("web/src/test/resources/library-externs.js").toString()));
    List<SourceFile> sources = new ArrayList<>();
    for (Path module : modules()) {
      sources.add(SourceFile.fromCode(module.getFileName().toString(), Files.readString(module)));
    }
    sources.add(SourceFile.fromCode("more.js", oneMoreModule));
    Compiler compiler = new Compiler(new PrintStream(OutputStream.nullOutputStream()));
    compiler.compile(externs, sources, options);
    return Stream.concat(compiler.getErrors().stream(), compiler.getWarnings().stream())
        .map(JSError::toString)
        .toList();
  }

  @Test
  void thePagePassesTheLinterAndTheTypeCheck() throws IOException {
    assertThat(complaints("")).isEmpty();
  }

  @Test
  void theCheckFindsAWrongTypeAndAMissingComment() throws IOException {
    assertThat(
            String.join(
                "\n",
                complaints(
                    "import {dayName} from './format.js';\nexport function bare(x) { return dayName(1) + x; }")))
        .contains("JSC_TYPE_MISMATCH", "JSC_MISSING_JSDOC");
  }

  @Test
  void linesAreShortAndNoneWritesMarkup() throws IOException {
    for (Path module : modules()) {
      assertThat(Files.readAllLines(module))
          .as(module.toString())
          .filteredOn(
              line -> line.length() > LONGEST_LINE || line.matches(".*(innerHTML|\t).*|.* "))
          .isEmpty();
    }
  }
}
