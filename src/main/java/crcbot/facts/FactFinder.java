package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import java.util.ArrayList;
import java.util.List;

/** Finds the facts of a project's classes. Safe to share between threads. */
public final class FactFinder {
  private interface Finder {
    List<? extends Fact> find(ClassInfo subject, FactContext context);
  }

  private static final List<Finder> FINDERS =
      List.of(
          Role::find,
          Constructor::find,
          SharedInstance::find,
          EntryPoint::find,
          Hook::find,
          Redefinition::find,
          Link::find,
          Visit::find,
          Capability::find,
          Label::find,
          Workload::find,
          Default::find,
          Cache::find,
          Product::find,
          VariableType::find,
          Operation::find,
          Constant::find,
          MethodComment::find,
          Equality::find,
          Mechanism::find);

  private final FactContext context;

  public FactFinder(Codebase codebase) {
    this.context = new FactContext(codebase);
  }

  public Facts of(ClassInfo subject) {
    List<Fact> facts = new ArrayList<>();
    for (Finder finder : FINDERS) {
      facts.addAll(finder.find(subject, context));
    }
    return new Facts(subject, facts);
  }
}
