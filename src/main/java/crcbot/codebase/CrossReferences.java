package crcbot.codebase;

import crcbot.tonel.Method;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** For each name, the methods that use or implement it, in the order of their files. */
final class CrossReferences {
  final Map<String, List<Method>> senders;
  final Map<String, List<Method>> referrers;
  final Map<String, List<Method>> implementors;

  CrossReferences(List<TonelFile> files) {
    List<Function<Method, List<String>>> keys =
        List.of(
            method -> method.references().selectors(),
            method -> method.references().globals(),
            method -> List.of(method.selector()));
    List<Map<String, List<Method>>> indexes =
        Parallel.map(keys, Parallel.cores(), key -> index(files, key));
    senders = indexes.get(0);
    referrers = indexes.get(1);
    implementors = indexes.get(2);
  }

  private static Map<String, List<Method>> index(
      List<TonelFile> files, Function<Method, List<String>> names) {
    Map<String, List<Method>> index = new HashMap<>(8 * files.size());
    for (TonelFile file : files) {
      for (Method method : file.methods()) {
        for (String name : names.apply(method)) {
          index.computeIfAbsent(name, key -> new ArrayList<>(2)).add(method);
        }
      }
    }
    return index;
  }
}
