package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.settings.Exclusions;
import crcbot.tonel.Lines;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dead names in class comments. Safe to share between threads.
 *
 * <p>{@link CodeSpans} splits a comment into prose and examples, and {@link ExampleCode} parses the
 * latter. Each word that may be a name then goes to {@link ClassRules} or {@link MemberRules},
 * which look for it in the project's code, in {@link PharoNames} and in the {@link NameHistory}.
 * They stay silent when in doubt. A stale name is a dead name that the change under review killed.
 */
public final class DeadNames {
  private final Codebase codebase;
  private final Exclusions exclusions;
  private final NameHistory history;
  private final Memo<ClassInfo, List<DeadName>> found = new Memo<>();
  private @Nullable Rules rules;

  private record Rules(ClassRules classes, MemberRules members) {}

  public DeadNames(Codebase codebase, Exclusions exclusions, NameHistory history) {
    this.codebase = codebase;
    this.exclusions = exclusions;
    this.history = history;
  }

  public NameHistory history() {
    return history;
  }

  /** The dead names in the comment of a class, in order. */
  public List<DeadName> in(ClassInfo subject) {
    return found.get(subject, this::find);
  }

  /** Those that the change under review killed. */
  public List<DeadName> staleIn(ClassInfo subject) {
    if (!history.changeRemovesWordOf(subject.comment())) {
      return List.of();
    }
    return in(subject).stream().filter(name -> name.cause() == DeadName.Cause.STALE).toList();
  }

  /** Built on first use, since most runs need none. */
  private synchronized Rules rules() {
    if (rules == null) {
      CodeWords words = new CodeWords(codebase.files().tonelFiles());
      rules =
          new Rules(
              new ClassRules(codebase, words, history), new MemberRules(codebase, words, history));
    }
    return rules;
  }

  private List<DeadName> find(ClassInfo subject) {
    String comment = subject.comment();
    if (comment.isEmpty()
        || exclusions.covers(subject.path(), subject.packageName(), subject.name())) {
      return List.of();
    }
    ClassRules classRules = rules().classes();
    MemberRules memberRules = rules().members();
    CodeSpans spans = new CodeSpans(comment);
    ExampleCode examples = new ExampleCode(codebase, comment, spans.snippets());
    List<Mention> mentions = Mention.in(comment);
    Set<ClassInfo> named = new LinkedHashSet<>();
    for (Mention mention : mentions) {
      if (mention.isCapitalized()) {
        codebase.find(mention.withoutColon().text()).ifPresent(named::add);
      }
    }
    Map<Integer, Verdict> verdicts = new TreeMap<>();
    for (Mention mention : mentions) {
      if (spans.isProse(mention)) {
        verdicts.computeIfAbsent(
            mention.start(),
            start ->
                mention.isCapitalized()
                    ? classRules.judge(subject, mention.withoutColon(), false)
                    : memberRules.judge(subject, mention, named));
      }
    }
    for (Mention global : examples.globals()) {
      verdicts.computeIfAbsent(global.start(), start -> classRules.judge(subject, global, true));
    }
    for (ExampleCode.ExampleSend send : examples.sends()) {
      verdicts.computeIfAbsent(send.mention().start(), start -> memberRules.judge(send));
    }
    verdicts
        .values()
        .removeIf(each -> examples.declares(each.name()) || exclusions.coversName(each.name()));
    return verdicts.isEmpty() ? List.of() : locate(subject, verdicts);
  }

  private List<DeadName> locate(ClassInfo subject, Map<Integer, Verdict> verdicts) {
    TonelFile file = subject.file();
    String former = history.formerComment(subject.name(), subject.path());
    Set<String> formerWords = former == null ? null : wordsOf(former);
    Lines lines = new Lines(file.text());
    int[] offsets = fileOffsets(file);
    List<DeadName> names = new ArrayList<>();
    for (Map.Entry<Integer, Verdict> entry : verdicts.entrySet()) {
      Verdict verdict = entry.getValue();
      int at = offsets[entry.getKey()];
      DeadName.Cause cause = verdict.byChange() ? DeadName.Cause.STALE : DeadName.Cause.EXISTING;
      // An example spreads a selector's keywords, so each is looked for by itself.
      if (formerWords != null && !formerWords.containsAll(List.of(verdict.name().split(":")))) {
        cause = DeadName.Cause.WRITTEN;
      }
      names.add(
          new DeadName(
              verdict.kind(),
              verdict.name(),
              verdict.owner(),
              verdict.replacement(),
              cause,
              entry.getKey(),
              at,
              lines.lineAt(at),
              lines.columnAt(at)));
    }
    return names;
  }

  private static Set<String> wordsOf(String comment) {
    Set<String> words = new LinkedHashSet<>();
    for (Mention mention : Mention.in(comment)) {
      words.addAll(List.of(mention.text().split(":")));
    }
    return words;
  }

  /**
   * Where each character of the comment stands in the file, which doubles its quotes, may end its
   * lines in CRLF and has blanks before it. It is walked from the first character that is not
   * blank.
   */
  private static int[] fileOffsets(TonelFile file) {
    String comment = file.comment();
    String text = file.text();
    int at = file.commentStart() + 1;
    while (Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    int[] offsets = new int[comment.length()];
    for (int i = comment.length() - comment.stripLeading().length(); i < offsets.length; i++) {
      offsets[i] = at;
      at += text.charAt(at) == '"' || text.startsWith("\r\n", at) ? 2 : 1;
    }
    return offsets;
  }
}
