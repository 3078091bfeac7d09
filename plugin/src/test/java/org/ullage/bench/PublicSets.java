package org.ullage.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ullage.region.BadInputException;

/** The public benchmarks, whose files are not Ullage's to ship. */
final class PublicSets {
  static final String BEST_KNOWN = "best-known.csv";

  private static final String SOURCES =
      """
      The public benchmarks are not part of Ullage. Each set comes from a repository on GitHub:
        cvrp         Uchoa et al.'s X set, in VRPLIB's format   PyVRP/Instances
        mixed-fleet  Pessoa et al.'s set, in VRPLIB's format    PyVRP/Instances
        multi-depot  Cordeau's set                              azadsalam/MDPVRP_Last
        periodic     Cordeau's set                              azadsalam/MDPVRP_Last
        inventory    Archetti et al.'s set of 2007              ariannesilvamundim/RAIRO-OR
        dimacs       the DIMACS challenge's set of 2022         rafaelmartinelli/InventoryRoutingProblems.jl
        roadef       the ROADEF/EURO challenge's set of 2016    sniderg/vrp-stuff
      For `plugin/bench gaps --data DIR`, put each set in a folder of its name:
        DIR/cvrp/X-n101-k25.vrp
        DIR/multi-depot/p01
        DIR/best-known.csv
      The last has the header instance,cost and a row for each instance that is to run, with its
      best known cost, as in cvrp/X-n101-k25.vrp,27591. The folder dimacs has a best-known.csv of
      its own, with rows such as S_abs1n10_2_H3,4248.38 for DIR/dimacs/S_abs1n10_2_H3.dat.
      So has roadef, for `plugin/bench roadef`: below its header, each row has the name of a file such
      as DIR/roadef/A-1.1.xml.gz, its customers, its hours and the best cost a kg of 2016.""";

  private PublicSets() {}

  /** A refusal that goes on to say where the files come from, and where they should go. */
  static BadInputException missing(String what) {
    return new BadInputException(what + "\n\n" + SOURCES);
  }

  static Path require(Path file) {
    if (!Files.isRegularFile(file)) {
      throw missing(file + ": there is no such file.");
    }
    return file;
  }
}
