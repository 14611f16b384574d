// Prints a Markdown file as a page in GitHub's style. Form feeds separate its comments. The page's
// title becomes its height in pixels, which the screenshot needs.
const fs = require("fs");
const markdown = require("markdown-it")({ html: true, breaks: true }).use(
  require("markdown-it-task-lists"),
  { enabled: true },
);

const fence = markdown.renderer.rules.fence;
markdown.renderer.rules.fence = (tokens, index, ...rest) => {
  const { info, content } = tokens[index];
  if (info !== "suggestion") return fence(tokens, index, ...rest);
  const lines = markdown.utils.escapeHtml(content.trimEnd()).split("\n");
  return `<div class="box suggestion"><header>Suggested change</header>
${lines.map((line) => `<div class="added">+ ${line}</div>`).join("")}</div>`;
};

const style = fs.readFileSync(require.resolve("github-markdown-css/github-markdown-light.css"));
const comments = fs.readFileSync(process.argv[2], "utf8").split("\f");
// With no suggestion block to show a comment, the first fold is opened.
const opened = (html) => (comments.length > 1 ? html : html.replace("<details>", "<details open>"));
const boxes = comments.map(
  (comment) => `<div class="box"><header><b>github-actions</b> commented</header>
<div class="markdown-body">${opened(markdown.render(comment))}</div></div>`,
);
console.log(`<!doctype html><meta charset="utf-8"><style>${style}
body { margin: 0; padding: 16px; font: 14px sans-serif; color: #59636e }
.box { margin-bottom: 16px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
.box > header { padding: 8px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0 }
.box > .markdown-body { padding: 16px; font-size: 14px }
.added { padding: 0 8px 0 24px; text-indent: -16px; background: #dafbe1; font: 12px/18px monospace;
  white-space: pre-wrap }
</style>${boxes.join("")}
Rendered locally from crc-bot's output. This is not a screenshot of GitHub.
<script>document.title = document.body.offsetHeight</script>`);
