package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardValidator.Fault;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.tonel.Lines;
import crcbot.triage.Section;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Has a model write the card. Faults go back to it twice at most; then failing optional sections
 * are dropped; then the wrapped writer's card is used.
 */
final class ModelWriter implements CardWriter {
  private static final int CORRECTIONS = 2;
  private static final int MAX_ECHOED_REPLY = 12_000;
  private static final String NOT_A_CARD = "the reply holds no complete JSON object for the card";

  private final ModelService service;
  private final Codebase codebase;
  private final Settings settings;
  private final CardWriter fallback;
  private final String system;

  ModelWriter(ModelService service, Codebase codebase, Settings settings, CardWriter fallback) {
    this.service = service;
    this.codebase = codebase;
    this.settings = settings;
    this.fallback = fallback;
    this.system = Prompt.system(settings);
  }

  @Override
  public int parallelism() {
    return service.client().parallelism();
  }

  @Override
  public WrittenCard write(ClassInfo subject, String personsText) {
    WrittenCard plain = fallback.write(subject, personsText);
    List<Context.Part> parts = Context.of(codebase, subject, personsText, plain.card());
    String shown = parts.stream().map(Context.Part::text).collect(Collectors.joining("\n"));
    ReplyCheck check =
        new ReplyCheck(codebase, subject, personsText, plain.card(), shown, service.client());
    String key = cacheKey(subject, personsText);
    Optional<Card> card =
        service.recall(key, old -> old.equals(CardCache.NO_CARD) || check.faults(old).isEmpty());
    if (card.isEmpty()) {
      card = converse(subject, Prompt.request(subject, parts), check);
      card.ifPresent(fresh -> service.remember(key, fresh));
    } else if (card.get().equals(CardCache.NO_CARD)) {
      service.warn(
          subject.name()
              + ": the model's card failed validation on an earlier run; using the static card"
              + " (--model-refresh asks again)");
    }
    return card.filter(found -> !found.equals(CardCache.NO_CARD))
        .map(found -> new WrittenCard(found, Author.MODEL))
        .orElse(plain);
  }

  /** Empty if the model could not be heard out; {@link CardCache#NO_CARD} if it kept failing. */
  private Optional<Card> converse(ClassInfo subject, String request, ReplyCheck check) {
    List<String> turns = new ArrayList<>(List.of(request));
    Optional<Card> reduced = Optional.empty();
    for (int corrections = 0; ; corrections++) {
      Optional<String> reply = service.reply(subject, system, turns);
      if (reply.isEmpty()) {
        return reduced;
      }
      List<String> complaints = List.of(NOT_A_CARD);
      Optional<Card> read = new ReplyReader(subject.name()).read(reply.get());
      if (read.isPresent()) {
        Card card =
            read.get().keeping(item -> settings.examples() || item.section() != Section.EXAMPLE);
        List<Fault> faults = check.faults(card);
        if (faults.isEmpty()) {
          return Optional.of(card);
        }
        Optional<Card> earlier = reduced;
        reduced = withoutFailingSections(card, faults, check).or(() -> earlier);
        complaints = faults.stream().map(ModelWriter::complaint).distinct().toList();
      }
      if (corrections == CORRECTIONS) {
        service.warn(
            subject.name()
                + ": the model's card failed validation ("
                + Excerpts.clip(service.client().withoutKey(complaints.get(0)), 200)
                    .replace('\n', ' ')
                + (reduced.isPresent()
                    ? "); leaving that section out"
                    : "); using the static card"));
        return reduced.or(() -> Optional.of(CardCache.NO_CARD));
      }
      turns.add(Excerpts.clip(reply.get(), MAX_ECHOED_REPLY));
      turns.add(Prompt.correction(complaints));
    }
  }

  private static Optional<Card> withoutFailingSections(
      Card card, List<Fault> faults, ReplyCheck check) {
    Set<Section> failing =
        faults.stream().map(fault -> fault.item().section()).collect(Collectors.toSet());
    return failing.stream().anyMatch(Section::required)
        ? Optional.empty()
        : Optional.of(card.keeping(item -> !failing.contains(item.section())))
            .filter(rest -> check.faults(rest).isEmpty());
  }

  private static String complaint(Fault fault) {
    Section section = fault.item().section();
    return (section == Section.OPENING ? "Opening:" : section.heading()) + " " + fault.message();
  }

  /** Of other classes it holds nothing: their changes keep the wording while it stays valid. */
  private String cacheKey(ClassInfo subject, String personsText) {
    List<String> model = service.client().identity();
    return Digest.of(
        List.of(
            model.get(0),
            model.get(1),
            model.get(2),
            system,
            personsText,
            Lines.normalize(subject.file().text().substring(subject.header().start()))));
  }
}
