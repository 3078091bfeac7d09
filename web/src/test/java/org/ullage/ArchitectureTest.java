package org.ullage;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may use whom. docs/architecture.md gives the reasons. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("org.ullage");

  private static String[] packages(String prefix, String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(name -> prefix + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "duty, duty",
    "region, region",
    "routing, routing",
    "forecast, region",
    "address, region",
    "roads, region address plan",
    "plan, region forecast",
    "schedule, region forecast roads plan",
    "clusters, region forecast roads plan schedule",
    "planner, region forecast roads plan schedule clusters routing",
    "simulation, region forecast roads plan schedule planner",
    "generator, region address forecast roads schedule",
    "files, region address forecast roads plan simulation",
    "postgis, region files",
    "process, region forecast roads plan planner simulation files",
    "store, region roads plan files process",
    "dispatch, region address forecast roads plan schedule planner files process store",
    "jobs, region roads planner process store dispatch",
    "http, region address forecast roads plan planner files process store dispatch jobs"
  })
  void aPackageUsesOnlyThese(String name, String allowed) {
    noClasses()
        .that()
        .resideInAPackage("org.ullage." + name + "..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.ullage..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        packages("org.ullage.", name + " duty " + allowed))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.graphhopper, roads",
    "com.google.ortools, clusters",
    "org.geotools, files process",
    "com.github.kagkarlsson, jobs",
    "org.eclipse.jetty, http",
    "picocli, cli",
    "java.sql, files store postgis"
  })
  void aLibraryIsUsedOnlyBy(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("org.ullage.", users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  @Test
  void noClassHasTheNameOfATopLevelOne() {
    Map<String, List<JavaClass>> named =
        CLASSES.stream()
            .filter(each -> !each.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName));
    assertThat(named.values())
        .filteredOn(same -> same.size() > 1 && same.stream().anyMatch(JavaClass::isTopLevelClass))
        .isEmpty();
  }
}
