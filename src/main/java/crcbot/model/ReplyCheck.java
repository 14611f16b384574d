package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.card.CardValidator;
import crcbot.card.CardValidator.Fault;
import crcbot.card.ClaimCheck;
import crcbot.card.Merger;
import crcbot.card.SpliceCheck;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.model.BriefPart.Evidence;
import crcbot.tonel.Method;
import crcbot.triage.ClassComment;
import crcbot.triage.Section;
import crcbot.triage.WordCount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Every check of a written card that needs no model. Each matches a rule of the prompt. */
final class ReplyCheck {
  private static final int MAX_LINE_LENGTH = 500;
  private static final int QUOTED_START = 40;
  private static final Pattern FIRST_PERSON = Pattern.compile("\\b(I|[Mm]y|me|mine|myself)\\b");
  private static final Pattern THIRD_PERSON = Pattern.compile("(^|\\. )This (class|trait)\\b");

  private final Codebase codebase;
  private final Brief brief;
  private final ClassInfo subject;
  private final CardValidator validator;
  private final ClaimCheck claims;
  private final ProseCheck prose;

  ReplyCheck(Brief brief) {
    this.codebase = brief.codebase();
    this.brief = brief;
    this.subject = brief.subject();
    this.validator = new CardValidator(codebase, subject);
    this.claims = new ClaimCheck(codebase, brief.facts());
    this.prose = new ProseCheck(brief, validator);
  }

  List<Fault> faults(Card card) {
    // Size comes first and alone, so that a runaway reply costs no search of the codebase.
    List<Fault> faults = sizeFaults(card);
    if (!faults.isEmpty()) {
      return faults;
    }
    faults.addAll(validator.check(card));
    faults.addAll(missingSections(card));
    for (Card.Item item : card.items()) {
      List<String> messages = new ArrayList<>(prose.faults(item));
      messages.addAll(wordingFaults(item));
      messages.addAll(claims.check(item));
      messages.forEach(message -> faults.add(new Fault(item, message)));
    }
    if (faults.isEmpty()) {
      try {
        SpliceCheck.splice(subject.file(), Merger.merge(brief.personsText(), card));
      } catch (SpliceCheck.Unsafe e) {
        faults.add(about(Section.OPENING, String.valueOf(e.getMessage())));
      }
    }
    return faults;
  }

  /** A fault as its writer reads it: the JSON field, the item, and what is wrong. */
  static String explain(Fault fault) {
    Card.Item item = fault.item();
    String field =
        switch (item.section()) {
          case OPENING -> item.text().isEmpty() ? "card" : "opening";
          case RESPONSIBILITY -> "responsibilities";
          case COLLABORATORS -> "collaborators";
          case KEY_MESSAGES -> "keyMessages";
          case EXAMPLE -> "example";
          case REPRESENTATION -> "variables";
          case IMPLEMENTATION -> "implementationPoints";
        };
    String start = item.names().isEmpty() ? item.text() : String.join(", ", item.names());
    if (start.isEmpty() || item.section() == Section.OPENING || item.section() == Section.EXAMPLE) {
      return field + ": " + fault.message();
    }
    String quoted = ReplyReader.oneLine(Excerpts.clip(start, QUOTED_START));
    return field + " \"" + quoted + "\": " + fault.message();
  }

  private List<Fault> sizeFaults(Card card) {
    List<Fault> faults = new ArrayList<>();
    int words = 0;
    for (Card.Item item : card.items()) {
      String text = CardRenderer.render(item);
      if (item.section() != Section.EXAMPLE) {
        words += WordCount.of(text.replaceAll("`[^`\\s]++`", "name"));
      } else if (text.lines().count() > CardValidator.MAX_LINES / 2) {
        faults.add(new Fault(item, "an example is a few statements"));
      }
      if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
        faults.add(new Fault(item, "a line is longer than " + MAX_LINE_LENGTH + " characters"));
      }
    }
    if (words > brief.wordLimit()) {
      String message = "it has %s words, and more than %s are refused; shorten it to about %s";
      faults.add(
          about(Section.OPENING, message.formatted(words, brief.wordLimit(), brief.wordBudget())));
    }
    return faults;
  }

  private List<Fault> missingSections(Card card) {
    List<Fault> faults = new ArrayList<>();
    if (card.responsibilities().isEmpty()) {
      faults.add(about(Section.RESPONSIBILITY, "give at least one"));
    } else if (card.responsibilities().stream().noneMatch(FIRST_PERSON.asPredicate())) {
      faults.add(about(Section.RESPONSIBILITY, "write them in the first person"));
    }
    if (card.keyMessages().isEmpty() && !subject.ownMethods().isEmpty()) {
      faults.add(about(Section.KEY_MESSAGES, "give at least one"));
    }
    // The merge would leave out a section that the person's text already has.
    Set<Section> written = Section.presentIn(ClassComment.of(brief.personsText()).ownWords());
    faults.removeIf(fault -> written.contains(fault.item().section()));
    return faults;
  }

  private List<String> wordingFaults(Card.Item item) {
    List<String> faults = new ArrayList<>();
    if (item.section() != Section.EXAMPLE && THIRD_PERSON.matcher(item.text()).find()) {
      faults.add("write in the first person: \"I\", not \"This class\"");
    }
    if (item.section() == Section.COLLABORATORS) {
      for (String name : item.names()) {
        if (codebase.knows(name) && !isRelated(name)) {
          faults.add("nothing shows that " + name + " is a collaborator");
        }
      }
    }
    boolean isEntry =
        List.of(Section.COLLABORATORS, Section.KEY_MESSAGES, Section.REPRESENTATION)
            .contains(item.section());
    if (isEntry && (item.names().isEmpty() || item.text().isEmpty())) {
      String names = item.section() == Section.COLLABORATORS ? "\"name\"" : "\"names\"";
      faults.add("an entry is an object with " + names + " and \"text\", both filled");
    }
    return faults;
  }

  /**
   * Whether the brief's code or facts name the other class, or the two use each other. Superclasses
   * and subclasses count on both sides, and so does a message that one sends and the other
   * implements, which is all that a chain of getters shows.
   */
  private boolean isRelated(String name) {
    if (Excerpts.word(name).matcher(brief.text(Evidence.CODE, Evidence.FACTS)).find()) {
      return true;
    }
    Set<String> ours = withRelatives(subject);
    Set<String> theirs = codebase.find(name).map(this::withRelatives).orElse(Set.of(name));
    return uses(ours, theirs) || uses(theirs, ours);
  }

  private Set<String> withRelatives(ClassInfo info) {
    Set<String> names = new HashSet<>();
    codebase.hierarchy().providers(info).forEach(each -> names.add(each.name()));
    codebase.hierarchy().family(info).forEach(each -> names.add(each.name()));
    names.removeAll(Set.of("Object", "ProtoObject"));
    return names;
  }

  private boolean uses(Set<String> users, Set<String> used) {
    for (String name : used) {
      List<Method> callers = new ArrayList<>(codebase.referrers(name));
      for (Method method : codebase.find(name).map(ClassInfo::methods).orElse(List.of())) {
        if (!Kernel.isEverydaySelector(method.selector())) {
          callers.addAll(codebase.senders(method.selector()));
        }
      }
      if (callers.stream().anyMatch(caller -> users.contains(caller.className()))) {
        return true;
      }
    }
    return false;
  }

  /** A fault of a whole section; with {@code OPENING}, of the whole card. */
  static Fault about(Section section, String message) {
    return new Fault(new Card.Item(section, List.of(), ""), message);
  }
}
