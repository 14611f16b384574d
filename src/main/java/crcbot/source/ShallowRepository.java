package crcbot.source;

import java.io.IOException;
import java.util.Set;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.util.FS;

/** An empty repository in memory that can fetch without history and push all the same. */
final class ShallowRepository extends InMemoryRepository {
  ShallowRepository() {
    super(new DfsRepositoryDescription());
    // JGit would send the token's header on to wherever a redirect leads.
    getConfig().setString("http", null, "followRedirects", "false");
  }

  /** A file: URL is resolved with it. */
  @Override
  public FS getFS() {
    return FS.DETECTED;
  }

  /** JGit's own reader forgets where the history was cut, and a push then looks beyond. */
  @Override
  public ObjectReader newObjectReader() {
    ObjectReader reader = super.newObjectReader();
    return new ObjectReader.Filter() {
      @Override
      protected ObjectReader delegate() {
        return reader;
      }

      @Override
      public Set<ObjectId> getShallowCommits() throws IOException {
        return getObjectDatabase().getShallowCommits();
      }
    };
  }
}
