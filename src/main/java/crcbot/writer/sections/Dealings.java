package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Slot;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.evidence.Tie.Link;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one class does with another, as clauses that start with a verb in its base form. The same
 * tie reads "creates me" on the card of the used class and "I create one" on that of its user.
 */
final class Dealings {
  private static final int MAX_SELECTOR = 60;
  private static final int MAX_VARIABLES = 3;

  /** So many different messages show a working relation, whatever they are. */
  private static final int MANY_MESSAGES = 3;

  /** A selector that starts with one of these already says that it answers something new. */
  private static final Set<String> FACTORY_WORDS =
      Set.of("new", "create", "basic", "build", "default", "make");

  private final Tie tie;
  private final String usedClass;
  private final Pronouns used;
  private final Exchanges exchanges;
  private final List<String> classSide;
  private final boolean aliased;
  private final List<String> clauses = new ArrayList<>();
  private String exchange = "";
  private boolean telling;

  /**
   * Puts a tie into words.
   *
   * @param user the class that acts
   * @param usedClass the class that is acted on
   * @param used how to refer to that class
   */
  Dealings(Tie tie, String user, String usedClass, Pronouns used, Study study) {
    Optional<ClassInfo> actor = study.codebase().find(user);
    this.classSide =
        actor.stream()
            .flatMap(found -> found.header().classInstanceVariables().stream())
            .map(Slot::name)
            .toList();
    this.aliased =
        tie.has(Link.DEFAULTS)
            && actor.filter(found -> Role.of(found, study) == Role.SHARED_POOL).isPresent();
    this.tie = tie;
    this.usedClass = usedClass;
    this.used = used;
    this.exchanges =
        new Exchanges(
            tie,
            tie.names(used == Pronouns.ME ? Link.SENDS : tie.sendsToItsOwn()),
            usedClass,
            study);
    if (!keeping() && !making() && !tie.raises()) {
      naming();
    }
    raising();
    exchanging();
    if (clauses().isEmpty() && tie.names(Link.CALLS).size() >= (isMe() ? 1 : MANY_MESSAGES)) {
      clauses.add(
          (isMe() ? "send my class " : "call " + used.possessive() + " ")
              + Grammar.first(Grammar.selectors(tie.names(Link.CALLS)), 2));
    }
  }

  /** Whether it shows why the two meet, rather than only that they do. */
  boolean isTelling() {
    return telling;
  }

  List<String> clauses() {
    return exchange.isEmpty()
        ? clauses
        : Stream.concat(clauses.stream(), Stream.of(exchange)).toList();
  }

  boolean onlyReads() {
    return clauses.isEmpty() && !exchanges.givesOrders();
  }

  /** Without the messages that are sent, if there is anything else to say. */
  List<String> briefly() {
    return clauses.isEmpty() ? clauses() : clauses;
  }

  private boolean isMe() {
    return used == Pronouns.ME;
  }

  /** The possessive of the class that acts. */
  private String own() {
    return isMe() ? "its" : "my";
  }

  /** An instance of the used class. */
  private String one() {
    return used == Pronouns.IT ? "one" : used.object();
  }

  private void tell(String clause) {
    clauses.add(clause);
    telling = true;
  }

  private boolean keeping() {
    if (tie.has(Link.HOLDS)) {
      holding();
    }
    if (tie.has(Link.COLLECTS)) {
      collecting();
    }
    if (!clauses.isEmpty()) {
      return true;
    } else if (tie.has(Link.DEFAULTS) && tie.has(Link.EMBEDS)) {
      tell("embed " + one() + " as " + own() + " " + variables(Link.DEFAULTS));
    } else if (aliased) {
      tell("share " + used.object() + " under the name " + variables(Link.DEFAULTS));
    } else if (tie.has(Link.DEFAULTS)
        && tie.names(Link.DEFAULTS).stream()
            .noneMatch(name -> name.matches("(?!Default|Current)\\p{Lu}.*"))) {
      tell("use " + used.object() + " as " + own() + " default " + variables(Link.DEFAULTS));
    } else if (tie.names(Link.ADOPTS).size() == 1 && tie.names(Link.CREATES).size() == 1) {
      clauses.add(
          "create " + one() + " as " + own() + " " + variables(Link.ADOPTS) + in(Link.CREATES));
      telling = isMe();
    } else if (tie.has(Link.ACCEPTS) && !tie.has(Link.CREATES)) {
      clauses.add("accept me as its " + variables(Link.ACCEPTS));
      telling = exchanges.givesOrders() || exchanges.looksUp();
    }
    return !clauses.isEmpty();
  }

  private void holding() {
    String where = variables(Link.HOLDS);
    boolean several = tie.names(Link.HOLDS).size() > 1 && !isMe();
    if (tie.has(Link.EMBEDS)) {
      tell("embed " + one() + (several ? " each" : "") + " as " + own() + " " + where);
    } else if (isMe() && tie.has(Link.CREATES)) {
      tell("create me");
      tell("hold me in " + where);
    } else if (tie.has(Link.FILLS) && tie.names(Link.FILLS).containsAll(tie.names(Link.HOLDS))) {
      tell("create " + one() + (several ? " each" : "") + " as " + own() + " " + where);
    } else {
      tell("hold " + one() + (several ? " each" : "") + " in " + where);
    }
  }

  private void collecting() {
    String where = variables(Link.COLLECTS);
    if (!clauses.isEmpty()) {
      tell((isMe() ? "keep others like me in " : "keep more in ") + where);
    } else if (isMe()) {
      if (tie.has(Link.CREATES)) {
        tell("create me");
      }
      tell("keep me in its " + where);
    } else if (tie.has(Link.FILLS)) {
      tell("create instances");
      tell("keep them in " + where);
    } else {
      tell("keep instances in " + where);
    }
  }

  private boolean making() {
    List<String> places = tie.names(Link.CREATES);
    if (tie.has(Link.OFFERS)) {
      tell("offer " + used.object() + (used == Pronouns.THEM ? " as commands" : " as a command"));
    } else if (tie.has(Link.OPENS)) {
      tell("open " + one() + in(Link.OPENS));
    } else if (tie.has(Link.RUNS)) {
      tell("run " + one() + in(Link.RUNS));
    } else if (tie.names(Link.EACH).size() == 1 && tie.names(Link.REPEATS).containsAll(places)) {
      tell(
          (isMe() ? "create one of me" : "create " + one())
              + " for each "
              + tie.names(Link.EACH).get(0)
              + (places.size() == 1 && !in(Link.CREATES).isEmpty() ? "," + in(Link.CREATES) : ""));
    } else if (!in(Link.CREATES).isEmpty()) {
      creating(places);
    }
    return !clauses.isEmpty();
  }

  private void creating(List<String> places) {
    boolean answered = tie.names(Link.ANSWERS).containsAll(places);
    String firstWord = Words.of(places.get(0)).first();
    String place = places.get(0);
    boolean conversion =
        answered && places.size() == 1 && firstWord.equals("as") && Selectors.isUnary(place);
    if (conversion && tie.has(Link.INTRODUCES)) {
      tell("wrap itself in me with " + Grammar.selector(place));
    } else if (conversion && usedClass.endsWith(place.substring("as".length()))) {
      tell(
          "convert "
              + (isMe() ? "itself" : "myself")
              + " to "
              + one()
              + " with "
              + Grammar.selector(place));
    } else if (answered && !FACTORY_WORDS.contains(firstWord)) {
      clauses.add("create and answer " + one() + in(Link.CREATES));
      telling = isMe() || !Words.of(place).isOnlyNoun();
    } else if (isMe() || answered || tie.has(Link.NAMES) || exchanges.givesOrders()) {
      clauses.add(
          "create "
              + (tie.repeats(Link.CREATES) && used == Pronouns.IT ? "instances" : one())
              + in(Link.CREATES));
      telling = isMe() || tie.has(Link.NAMES);
    }
  }

  private void naming() {
    String theClass = isMe() ? "my class" : used.object();
    String hook = tie.has(Link.NAMES) ? tie.names(Link.NAMES).get(0) : "";
    if (hook.endsWith("Class") || Words.of(hook).isOnlyNoun()) {
      tell("name " + used.object() + " as " + own() + " " + Grammar.selector(hook));
    } else if (!hook.isEmpty()) {
      clauses.add("answer " + theClass + " from " + Grammar.selector(hook));
    } else if (tie.has(Link.LISTS)
        && !in(Link.LISTS).isEmpty()
        && !tie.names(Link.LISTS).contains("initialize")) {
      clauses.add("list " + used.object() + in(Link.LISTS));
      telling = isMe() || Words.of(tie.names(Link.LISTS).get(0)).isPlural();
    } else if (tie.has(Link.PICKS) && !in(Link.PICKS).isEmpty()) {
      clauses.add("pick " + theClass + in(Link.PICKS));
      telling = isMe();
    } else if (tie.has(Link.ENUMERATES)) {
      String root = tie.names(Link.ENUMERATES).get(0);
      tell(
          "find me among "
              + (root.equals(tie.className())
                  ? "its subclasses"
                  : "the subclasses of " + Grammar.code(root) + ",")
              + " in "
              + Grammar.selector(tie.names(Link.FINDS).get(0)));
    } else if (tie.has(Link.SCANS)) {
      tell("collect my methods that are marked `<" + tie.names(Link.SCANS).get(0) + ">`");
    }
  }

  private void raising() {
    raise(Link.SIGNALS, "signal");
    raise(Link.ANNOUNCES, "announce");
    raise(Link.EMITS, "emit");
    raise(Link.HANDLES, "handle");
    if (tie.names(Link.REACTS).size() == 1) {
      tell(
          "react to " + used.object() + " with " + Grammar.selector(tie.names(Link.REACTS).get(0)));
    } else if (tie.has(Link.SUBSCRIBES)) {
      tell("subscribe to " + used.object());
    }
  }

  private void raise(Link link, String verb) {
    if (tie.has(link)) {
      tell(verb + " " + used.object() + in(link));
    }
  }

  private void exchanging() {

    boolean several =
        tie.has(Link.COLLECTS)
            || clauses.stream().anyMatch(clause -> clause.startsWith("create instances"));
    boolean passing = tie.isPassing();
    boolean said = tie.raises() || (passing && (tie.has(Link.OPENS) || tie.has(Link.RUNS)));
    boolean handedOn = passing && (tie.has(Link.ANSWERS) || !exchanges.givesOrders());
    String phrase = exchanges.phrase(several && !isMe() ? Pronouns.THEM : used).orElse("");
    // Two variables of one class may each be sent other messages.
    if (said
        || handedOn
        || clauses.size() > 2
        || phrase.isEmpty()
        || (!isMe() && tie.names(Link.HOLDS).size() > 1)) {
      return;
    }
    // Who calls this class is always news; what it calls, the reader sees in its methods.
    boolean substantial =
        (exchanges.size() >= MANY_MESSAGES && phrase.contains(" and "))
            || phrase.startsWith("ask ")
            || (exchanges.givesOrders() && (isMe() || passing));
    if (substantial || isMe() || !clauses.isEmpty()) {
      exchange = phrase;
      telling |= substantial;
    }
  }

  /** " in `#foo`", or nothing where no place is short enough to name. */
  private String in(Link link) {
    List<String> all = tie.names(link);
    List<String> places =
        all.stream()
            .filter(selector -> !selector.equals(Tie.NO_PLACE) && selector.length() <= MAX_SELECTOR)
            .sorted(Comparator.comparing(selector -> selector.startsWith("_")))
            .toList();
    if (places.isEmpty()) {
      return "";
    }
    boolean complete =
        all.size() == places.size()
            && all.size() <= 2
            && String.join("", all).length() <= MAX_SELECTOR;
    return " in "
        + (complete
            ? Grammar.list(Grammar.selectors(places))
            : "methods such as " + Grammar.selector(places.get(0)));
  }

  private String variables(Link link) {
    return (classSide.containsAll(tie.names(link)) ? "class-side " : "")
        + Grammar.first(Grammar.codes(tie.names(link)), MAX_VARIABLES);
  }
}
