package org.ullage.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Serves the stored regions: the map, WPS and OGC API.",
    footer = "%nExample:%n  ullage serve --public-url https://ullage.example.com/")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    server.serve(spec.commandLine().getOut(), spec.commandLine().getErr(), (store, library) -> "");
    return 0;
  }
}
