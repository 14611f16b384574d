package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Wording;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Server;
import crcbot.tonel.Problem;

/** Links to the files of a pull request's branch. They name no commit, so a push changes none. */
record Links(Server server, String repository, String branch) {
  static Links of(Job job, PullRequest pull) {
    Server server = job.client().server();
    return pull.headRepository()
        .map(repository -> new Links(server, repository, pull.headBranch()))
        .orElseGet(() -> new Links(server, job.repository().name(), pull.headCommit()));
  }

  String edit(String path) {
    return server.page(repository, "edit/" + branch + "/" + path);
  }

  /** A list item that points at a line and says what is wrong there. */
  String item(Problem problem) {
    String file = problem.path().substring(problem.path().lastIndexOf('/') + 1);
    return "- ["
        + Wording.name(file + ":" + problem.line())
        + "]("
        + server.page(repository, "blob/" + branch + "/" + problem.path())
        + "#L"
        + problem.line()
        + "): "
        + Wording.phrase(problem.message())
        + ".\n";
  }
}
