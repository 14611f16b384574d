package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.TestCode;
import crcbot.tonel.Ston;
import java.util.List;
import java.util.Optional;

/** Recognises the classes that serve tests or the package manager rather than the product. */
public final class ClassPurpose {
  private ClassPurpose() {}

  public static boolean isInTestPackage(ClassInfo subject) {
    Ston.Mapping header = subject.header().map();
    return TestCode.isTestPackage(subject.packageName())
        || (header.text("package").isEmpty()
            && TestCode.isTestPackage(subject.header().category()));
  }

  public static boolean isTestClass(ClassInfo subject, Hierarchy hierarchy) {
    if (isTestName(subject.name())) {
      return true;
    }
    List<ClassInfo> lineage = hierarchy.lineage(subject);
    for (ClassInfo each : lineage) {
      if (each.name().equals("TestCase")) {
        return true;
      }
    }
    // Of a superclass from another project, the name is all there is to go by.
    return isTestName(lineage.get(lineage.size() - 1).superclassName());
  }

  static boolean isTestName(String name) {
    return name.endsWith("Test") || name.endsWith("TestCase");
  }

  /** "baseline", "configuration" or "manifest", if it is one. */
  public static Optional<String> metadataKind(ClassInfo subject, Hierarchy hierarchy) {
    List<String> ancestors = hierarchy.ancestorNames(subject);
    String name = subject.name();
    if (name.startsWith("BaselineOf") || ancestors.contains("BaselineOf")) {
      return Optional.of("baseline");
    } else if (name.startsWith("ConfigurationOf") || ancestors.contains("ConfigurationOf")) {
      return Optional.of("configuration");
    } else if (ancestors.contains("PackageManifest")
        || (name.startsWith("Manifest")
            && name.equals("Manifest" + subject.packageName().replace("-", "")))) {
      return Optional.of("manifest");
    }
    return Optional.empty();
  }
}
