package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.api.ApiException;
import crcbot.github.api.Authorship;
import crcbot.github.api.Conversation;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.PullRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@link Decisions} from what no run overwrites: people's commands, our reactions and
 * replies to them, and the summary's edit history. So any run sees what another has left undone.
 */
final class DecisionReader {
  private final Job job;
  private final Conversation conversation;
  private final @Nullable CommentEvent event;
  private final Map<String, Boolean> mayWrite = new HashMap<>();
  private final Set<Long> reactedTo = new HashSet<>();

  DecisionReader(Job job, PullRequest pull, @Nullable CommentEvent event) {
    this.job = job;
    this.conversation = pull.conversation();
    this.event = event;
  }

  /** The edit history costs a request, so it is read only if a box is ticked or on demand. */
  Decisions read(Page page, boolean withHistory) throws IOException {
    List<SlashCommand> commands = new ArrayList<>();
    List<SlashCommand> pending = new ArrayList<>();
    Set<Long> answered = new HashSet<>();
    for (Comment comment : commandComments(page)) {
      SlashCommand command = SlashCommand.in(comment).orElseThrow();
      List<Marker> replies = page.repliesTo(comment.id());
      boolean denied = replies.stream().anyMatch(reply -> reply.has(Replies.DENIED));
      if (command.malformed() || denied || !mayWrite(command.author())) {
        continue;
      }
      commands.add(command);
      if (replies.isEmpty() && !hasOurReaction(comment, command)) {
        pending.add(command);
      } else if (isOwn(comment) && (!replies.isEmpty() || !job.options().folder().isEmpty())) {
        // A job that failed is being run again, or the answer came from another folder's job.
        pending.add(command);
        answered.add(command.id());
      }
    }
    List<Tick> ticks = ticks(page, withHistory);
    Set<String> unauthorised = new HashSet<>();
    for (Tick tick : ticks) {
      if (!tick.person().isEmpty() && !mayWrite(tick.person())) {
        unauthorised.add(tick.person());
      }
    }
    Map<String, Long> ignored = Decisions.ignored(page.summaries(), commands);
    return new Decisions(commands, ignored, pending, answered, ticks, unauthorised);
  }

  /** The run's own command counts even if the page does not show it, yet or any more. */
  private Collection<Comment> commandComments(Page page) {
    Map<Long, Comment> comments = new TreeMap<>();
    if (event != null && !event.isEdit()) {
      Comment own = event.comment();
      comments.put(own.id(), new Comment(own.id(), "", own.author(), own.body(), false));
    }
    for (Comment comment : page.commands()) {
      comments.put(comment.id(), comment);
    }
    return comments.values();
  }

  private boolean isOwn(Comment comment) {
    return event != null && event.comment().id() == comment.id();
  }

  private boolean hasOurReaction(Comment comment, SlashCommand command) throws IOException {
    if (!comment.hasReactions()) {
      return false;
    } else if (!isOwn(comment) && !command.commits() && command.suggest().isEmpty()) {
      // Any run has the effect of these, so a wrong guess costs only our reaction.
      return true;
    }
    try {
      if (!reactedTo.contains(comment.id())) {
        for (String login : conversation.reactors(comment.id())) {
          if (job.repository().authorship().isUs(login)) {
            reactedTo.add(comment.id());
          }
        }
      }
      return reactedTo.contains(comment.id());
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.ABSENT)) {
        throw e;
      }
      return !isOwn(comment);
    }
  }

  private List<Tick> ticks(Page page, boolean withHistory) throws IOException {
    TickLog log = new TickLog();
    List<Summary> summaries = page.summaries();
    for (Summary summary : summaries) {
      if (withHistory || summaries.size() > 1 || !summary.ticked().isEmpty()) {
        log.addHistory(summary, conversation.versions(summary.comment()));
      }
    }
    List<String> own = new ArrayList<>();
    if (event != null && event.earlierBody() != null) {
      Summary edited = Summary.of(event.comment());
      List<Offer> ticked = new ArrayList<>(edited.ticked());
      ticked.removeAll(edited.withBody(event.earlierBody()).ticked());
      log.add(edited, ticked, event.sender());
      ticked.forEach(offer -> own.add(edited.tickId(offer)));
      if (mayWrite(event.sender())) {
        // Who saves the summary with other boxes ticked accepts those too.
        log.add(edited, edited.ticked(), event.sender());
      }
    }
    for (Summary summary : summaries) {
      log.add(summary, summary.ticked(), "");
    }
    if (page.wasPushRefused()) {
      own.forEach(log::reopen);
    }
    return log.pending().stream().filter(t -> t.offer().isIn(job.options().folder())).toList();
  }

  boolean mayWrite(String login) throws IOException {
    Boolean known = mayWrite.get(login);
    if (known != null) {
      return known;
    }
    boolean may = false;
    try {
      may = !login.isEmpty() && !Authorship.isBot(login) && job.repository().canWrite(login);
    } catch (ApiException e) {
      // A fork's read-only run may not be told. It cannot act on the answer either.
      if (event != null || !e.is(ApiException.Kind.FORBIDDEN)) {
        throw e;
      }
    }
    mayWrite.put(login, may);
    return may;
  }
}
