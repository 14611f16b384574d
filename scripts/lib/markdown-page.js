// Prints a Markdown file as a page in GitHub's style, with its first fold open.
const fs = require("fs");
const markdown = require("markdown-it")({ html: true, breaks: true }).use(
  require("markdown-it-task-lists"),
  { enabled: true },
);

const style = fs.readFileSync(require.resolve("github-markdown-css/github-markdown-light.css"));
const body = markdown.render(fs.readFileSync(process.argv[2], "utf8"));
console.log(`<!doctype html><meta charset="utf-8"><style>${style}</style>
<div class="markdown-body" style="margin:16px;padding:16px;font-size:14px;border:1px solid #d1d9e0;border-radius:6px">
${body.replace("<details>", "<details open>")}</div>`);
