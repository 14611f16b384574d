package crcbot.codebase;

import crcbot.tonel.Method;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each name, the methods that use or implement it, in the order of their files. */
final class CrossReferences {
  final Map<String, List<Method>> referrers = new HashMap<>();
  final Map<String, List<Method>> senders = new HashMap<>();
  final Map<String, List<Method>> implementors = new HashMap<>();

  CrossReferences(List<TonelFile> files) {
    for (TonelFile file : files) {
      for (Method method : file.methods()) {
        add(implementors, method.selector(), method);
        for (String global : method.references().globals()) {
          add(referrers, global, method);
        }
        for (String selector : method.references().selectors()) {
          add(senders, selector, method);
        }
      }
    }
  }

  private static void add(Map<String, List<Method>> index, String name, Method method) {
    index.computeIfAbsent(name, key -> new ArrayList<>(2)).add(method);
  }
}
