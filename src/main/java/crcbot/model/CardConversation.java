package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.card.CardValidator.Fault;
import crcbot.model.provider.ModelRequest;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets one checked card from a model.
 *
 * <p>A reply first meets the checks that need no model, and its faults go back for correction. A
 * reply that passes goes to the second pass, and loses the sentences struck there; if that takes
 * the opening or empties a required section, it goes back too. After two corrections, the latest
 * reply that is still a whole card without its faulty lines is used.
 */
final class CardConversation {
  private static final int CORRECTIONS = 2;
  private static final int MAX_ECHOED_REPLY = 12_000;

  private final ModelService service;

  private final Brief brief;
  private final ReplyCheck check;
  private final Verifier verifier;

  /** The model's cards kept failing; the message is a fault of the last one. */
  static final class NoValidCard extends Exception {
    NoValidCard(String fault) {
      super(fault);
    }
  }

  CardConversation(ModelService service, Brief brief, ReplyCheck check) {
    this.service = service;

    this.brief = brief;
    this.check = check;
    this.verifier = new Verifier(service.client(), brief);
  }

  /**
   * A card that has passed every check.
   *
   * @throws ModelFailure if the model cannot be reached
   */
  Reply write() throws NoValidCard, Verifier.NoVerdicts {
    List<String> turns = new ArrayList<>(List.of(brief.request()));
    String system = Prompt.system(brief.settings());
    Reply salvaged = null;
    String salvagedFault = "";
    for (int corrections = 0; ; corrections++) {
      String text = service.client().ask(new ModelRequest(system, turns, Prompt.CARD_SCHEMA));
      Reply reply = read(text);
      List<Fault> faults = faults(reply);
      if (reply != null && faults.isEmpty()) {
        faults = struck(reply);
        Reply rest = without(faults, reply);
        if (rest != null) {
          return rest;
        }
      } else if (reply != null && !holdsKey(reply)) {
        Reply rest = without(faults, reply);
        if (rest != null) {
          salvaged = rest;
          salvagedFault = summary(faults);
        }
      }
      if (corrections == CORRECTIONS) {
        Reply rest = salvaged == null ? null : without(struck(salvaged), salvaged);
        if (rest == null) {
          throw new NoValidCard(summary(faults));
        }
        service.warn(
            brief.subject().name()
                + ": the model's card failed validation ("
                + salvagedFault
                + "); leaving out what failed");
        return rest;
      }
      turns.add(Excerpts.clip(text, MAX_ECHOED_REPLY));
      turns.add(Prompt.correction(faults.stream().map(ReplyCheck::explain).distinct().toList()));
    }
  }

  /** An earlier card without what the second pass strikes; null if no whole card remains. */
  @Nullable Reply verify(Reply earlier) throws Verifier.NoVerdicts {
    return without(struck(earlier), earlier);
  }

  private @Nullable Reply read(String text) {
    Reply reply = ReplyReader.read(text, brief.subject().name()).orElse(null);
    return reply == null || brief.settings().examples()
        ? reply
        : reply.keeping(item -> item.section() != Section.EXAMPLE);
  }

  private List<Fault> faults(@Nullable Reply reply) {
    if (reply == null) {
      return List.of(
          ReplyCheck.about(Section.OPENING, "the reply holds no JSON object with an \"opening\""));
    } else if (holdsKey(reply)) {
      // No other fault is reported, since it could quote a piece of the key.
      return List.of(ReplyCheck.about(Section.OPENING, "it holds a secret"));
    }
    return check.faults(reply.card());
  }

  private boolean holdsKey(Reply reply) {
    return service.client().isLeakedBy(CardRenderer.render(reply.card()) + reply.notes());
  }

  private List<Fault> struck(Reply reply) throws Verifier.NoVerdicts {
    return service.verifies() ? verifier.strike(reply.card()) : List.of();
  }

  /** The reply without its faulty lines; null if what remains does not pass the checks. */
  private @Nullable Reply without(List<Fault> faults, Reply reply) {
    if (faults.isEmpty()) {
      return reply;
    }
    List<Card.Item> faulty = faults.stream().map(Fault::item).toList();
    Reply rest = reply.keeping(item -> !faulty.contains(item));
    return check.faults(rest.card()).isEmpty() ? rest : null;
  }

  private String summary(List<Fault> faults) {
    String first = service.client().withoutKey(ReplyCheck.explain(faults.get(0)));
    return ReplyReader.oneLine(Excerpts.clip(first, 200));
  }
}
