package crcbot.model;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import crcbot.triage.ClassPurpose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The methods of other classes that use a class. Sharing a selector does not make one a client. */
final class ClientCode {
  /** More than a brief can hold; the rest are not even parsed. */
  private static final int MAX_METHODS = 60;

  private final Codebase codebase;
  private final ClassInfo subject;
  private final Set<Method> methods = new LinkedHashSet<>();
  private final Set<String> sentSelectors = new HashSet<>();

  ClientCode(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.subject = subject;
    methods.addAll(codebase.referrers(subject.name()));
    methods.removeIf(method -> method.className().equals(subject.name()));
    methods.forEach(method -> sentSelectors.addAll(method.references().selectors()));
  }

  /** The messages that clients may send to the class. */
  Set<String> sentSelectors() {
    return sentSelectors;
  }

  /** The calling code of tests or of other clients; each class has a turn before any has two. */
  List<String> excerpts(boolean ofTests) {
    Map<String, List<Method>> byClass = new LinkedHashMap<>();
    for (Method method : methods) {
      if (isTest(method) == ofTests) {
        byClass.computeIfAbsent(method.className(), key -> new ArrayList<>()).add(method);
      }
    }
    return BriefBuilder.inTurns(byClass.values()).stream()
        .limit(MAX_METHODS)
        .map(method -> Excerpts.statementsWith(method, this::isUse))
        .toList();
  }

  private boolean isUse(Node node) {
    return node.isVariable(subject.name())
        || (node instanceof Node.Send send
            && !Kernel.objectUnderstands(send.selector())
            && codebase.hierarchy().understands(subject, send.selector()));
  }

  private boolean isTest(Method method) {
    ClassInfo owner = codebase.owner(method).orElse(null);
    return owner != null
        && (ClassPurpose.isInTestPackage(owner)
            || ClassPurpose.isTestClass(owner, codebase.hierarchy()));
  }
}
