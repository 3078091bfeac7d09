package org.ullage.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Serves the stored regions: the map, WPS and OGC API.",
    footer = "%nExample:%n  ullage serve --public-url https://ullage.example.com/")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      description =
          "An OpenStreetMap extract that planners may choose for a region. May be repeated.")
  private List<Path> extracts = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    server.serve(
        spec.commandLine().getOut(),
        spec.commandLine().getErr(),
        dispatch -> {
          extracts.forEach(dispatch.library()::offer);
          return new ServerOptions.Greeting("", "");
        });
    return 0;
  }
}
