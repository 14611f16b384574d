package crcbot.model;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.model.provider.Endpoint;
import crcbot.model.provider.HttpProvider;
import crcbot.model.provider.ModelClient;
import crcbot.settings.Settings;
import crcbot.testing.ModelServer;
import crcbot.testing.Projects;
import crcbot.testing.Shop;
import crcbot.writer.Author;
import crcbot.writer.WrittenCard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One run of the model's writer, around a fallback of fixed wording, that never really waits. */
final class ModelRun {
  static final String KEY = "sk-test-0123456789";
  static final WrittenCard FALLBACK =
      new WrittenCard(
          new Card("I am the fallback.", List.of(), List.of(), List.of(), "", List.of(), List.of()),
          Author.STATIC);

  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  final ModelService service;

  ModelRun(Endpoint endpoint, CardCache cache) {
    this(endpoint, cache, false);
  }

  ModelRun(Endpoint endpoint, CardCache cache, boolean verify) {
    HttpProvider provider =
        new HttpProvider(
            endpoint, new ProxySettings(variable -> Optional.empty()), new Retries(pause -> {}));
    service =
        new ModelService(new ModelClient(provider, warnings::add), cache, verify, warnings::add);
  }

  ModelRun(Endpoint.Protocol protocol, ModelServer server) {
    this(endpoint(protocol, server), new CardCache(null, false));
  }

  static Endpoint endpoint(Endpoint.Protocol protocol, ModelServer server) {
    return new Endpoint(protocol, "scribe-1", server.url(), KEY, Endpoint.DEFAULT_TIMEOUT);
  }

  WrittenCard write() {
    return write(Settings.DEFAULTS, Shop.with(Shop.CART));
  }

  WrittenCard write(Settings settings, String... files) {
    Codebase codebase = Projects.codebase(files);
    ClassInfo cart = codebase.find("Cart").orElseThrow();
    return service
        .writers((index, unused) -> (subject, text) -> FALLBACK)
        .create(codebase, settings)
        .write(cart, cart.comment());
  }
}
