package crcbot.github.standin;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Request;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Git's smart HTTP protocol, answered by the git program. */
final class GitServer {
  private final Hub hub;

  GitServer(Hub hub) {
    this.hub = hub;
  }

  ResponseDefinitionBuilder serve(Request request, Token token) {
    String service = request.getUrl().endsWith("git-receive-pack") ? "receive-pack" : "upload-pack";
    if (service.equals("receive-pack") && !token.mayWrite("contents")) {
      return aResponse().withStatus(403);
    }
    boolean advertises = request.getUrl().contains("/info/refs");
    if (advertises) {
      for (Pull pull : hub.openPulls()) {
        hub.git.setRef("refs/pull/" + pull.number + "/head", pull.head());
      }
    }
    if (!hub.servesShallow && request.getBodyAsString().contains("deepen ")) {
      return aResponse().withStatus(400);
    }
    // Version 2 of the protocol serves any commit, whatever the settings say.
    boolean modern = hub.servesAnyCommit && request.containsHeader("Git-Protocol");
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    if (advertises && !(modern && service.equals("upload-pack"))) {
      String line = "# service=git-" + service + "\n";
      reply.writeBytes("%04x%s0000".formatted(line.length() + 4, line).getBytes(UTF_8));
    }
    reply.writeBytes(run(service, advertises, modern, request.getBody()));
    if (service.equals("receive-pack") && !advertises) {
      hub.openPulls().forEach(Pull::closeIfBranchIsGone);
    }
    String type = "application/x-git-" + service + (advertises ? "-advertisement" : "-result");
    return aResponse().withHeader("Content-Type", type).withBody(reply.toByteArray());
  }

  private byte[] run(String service, boolean advertises, boolean modern, byte[] input) {
    List<String> arguments = new ArrayList<>(List.of("-c", "transfer.hideRefs=refs/heads/forks"));
    arguments.addAll(
        List.of(
            "-c",
            "receive.fsckObjects=true",
            "-c",
            "receive.autoGc=false",
            "-c",
            "uploadpack.allowFilter=" + hub.servesShallow,
            service,
            "--stateless-rpc"));
    if (advertises) {
      arguments.add("--advertise-refs");
    }
    arguments.add(hub.git.folder().toString());
    try {
      return hub.git.bytes(
          input,
          modern ? Map.of("GIT_PROTOCOL", "version=2") : Map.of(),
          arguments.toArray(String[]::new));
    } catch (Git.Failure refused) {
      return refused.output;
    }
  }
}
