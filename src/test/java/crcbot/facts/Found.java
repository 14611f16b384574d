package crcbot.facts;

import crcbot.codebase.Codebase;
import crcbot.testing.Projects;
import java.util.List;

/** The facts of the first of some inline Tonel files. */
final class Found {
  private Found() {}

  static Facts facts(String... files) {
    Codebase codebase = Projects.codebase(files);
    String name = files[0].split("'")[1];
    return new FactFinder(codebase).of(codebase.find(name).orElseThrow());
  }

  static <F extends Fact> List<F> seen(Class<F> kind, String... files) {
    return facts(files).seen(kind);
  }
}
