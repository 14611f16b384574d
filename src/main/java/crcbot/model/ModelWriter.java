package crcbot.model;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.model.provider.ModelFailure;
import crcbot.tonel.Lines;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a class's card from the cache or from a model, and else from the fallback writer. */
record ModelWriter(
    ModelService service, BriefBuilder briefs, CardWriter fallback, @Nullable Change change)
    implements CardWriter {

  @Override
  public CardWriter during(Change pullRequest) {
    return new ModelWriter(service, briefs, fallback, pullRequest);
  }

  @Override
  public int parallelism() {
    return service.client().parallelism();
  }

  @Override
  public WrittenCard write(ClassInfo subject, String personsText) {
    Brief brief = briefs.of(subject, personsText, change);
    String key = cacheKey(briefs.instructions(), brief);
    CachedCard cached = service.cache().read(key).orElse(null);
    if (cached != null && cached.card() == null) {
      service.client().usage().reused();
      return fallBack(
          brief,
          "the model's card failed validation on an earlier run; --model-refresh asks again");
    }
    try {
      Reply reply = reply(brief, key, cached);
      return new WrittenCard(reply.card(), Author.MODEL, false, reply.notes(), Optional.empty());
    } catch (CardConversation.NoValidCard e) {
      service.remember(key, CachedCard.FAILED);
      return fallBack(brief, "the model's card failed validation (" + e.getMessage() + ")");
    } catch (Verifier.NoVerdicts e) {
      return fallBack(brief, String.valueOf(e.getMessage()));
    } catch (ModelFailure failure) {
      // The client has already warned, once, of a failure that ends the run.
      return failure.endsRun()
          ? fallback.write(subject, personsText).asFallback(failure.reason())
          : fallBack(brief, failure.reason());
    }
  }

  private Reply reply(Brief brief, String key, @Nullable CachedCard cached)
      throws CardConversation.NoValidCard, Verifier.NoVerdicts {
    ReplyCheck check = new ReplyCheck(brief);
    CardConversation conversation = new CardConversation(service, brief, check);
    Reply reply = null;
    if (cached == null) {
      String firstKey = cacheKey(Prompt.firstSystem(brief.settings()), brief);
      Card first = service.cache().readFirstFormat(firstKey).orElse(null);
      if (first != null && check.faults(first).isEmpty()) {
        service.client().usage().reused();
        return new Reply(first, List.of());
      }
    } else if (cached.card() != null && check.faults(cached.card()).isEmpty()) {
      Reply stored = new Reply(cached.card(), cached.notes());
      if (cached.verified() || !service.verifies()) {
        service.client().usage().reused();
        return stored;
      }
      reply = conversation.verify(stored);
    }
    if (reply == null) {
      reply = conversation.write();
    }
    service.remember(key, new CachedCard(reply.card(), reply.notes(), service.verifies()));
    return reply;
  }

  private WrittenCard fallBack(Brief brief, String reason) {
    service.warn(brief.subject().name() + ": " + reason + "; using the static card");
    return fallback.write(brief.subject(), brief.personsText()).asFallback(reason);
  }

  /** Other classes are not in the key, so a card keeps its wording while it passes the checks. */
  private String cacheKey(String system, Brief brief) {
    ClassInfo subject = brief.subject();
    List<String> parts = new ArrayList<>(service.client().identity());
    parts.add(system);
    parts.add(brief.personsText());
    parts.add(Lines.normalize(subject.file().text().substring(subject.header().start())));
    return Digest.of(parts);
  }
}
