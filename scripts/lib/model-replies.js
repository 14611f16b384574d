// The server of scripts/model-replies: OpenAI's Chat Completions on loopback, answered from files.
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { encode } = require("gpt-tokenizer/encoding/o200k_base");

const [folder, ...suggestArguments] = process.argv.slice(2);
const waiting = new Set();
const costs = new Map();

const countTokens = (text) => encode(text, { disallowedSpecial: new Set() }).length;

function answer(body) {
  const text = body.messages.map((message) => `=== ${message.role} ===\n${message.content}\n`).join("\n");
  const [, verb, className] = body.messages[1].content.match(/^(Write|Check) .*? (?:class|trait) ([^.]+)\./);
  const digest = createHash("sha256").update(text).digest("hex").slice(0, 8);
  const stem = path.join(folder, `${className}.${verb.toLowerCase()}.${digest}`);
  fs.writeFileSync(`${stem}.request.txt`, text);
  if (!fs.existsSync(`${stem}.reply.txt`)) {
    waiting.add(`${stem}.request.txt`);
    return [400, { error: { message: "no reply has been saved yet" } }];
  }
  const content = fs.readFileSync(`${stem}.reply.txt`, "utf8");
  const usage = {
    prompt_tokens: countTokens(text + JSON.stringify(body.response_format ?? "")),
    completion_tokens: countTokens(content),
  };
  const line = `${path.basename(stem)}\t${usage.prompt_tokens}\t${usage.completion_tokens}\n`;
  costs.set(className, (costs.get(className) ?? "") + line);
  return [200, { choices: [{ index: 0, message: { role: "assistant", content }, finish_reason: "stop" }], usage }];
}

const server = http.createServer(async (request, response) => {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  // Only a POST is a request for a reply; crc-bot may also ask what kind of server this is.
  const [status, body] = request.method === "POST" ? answer(JSON.parse(Buffer.concat(chunks))) : [404, {}];
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
});

fs.mkdirSync(folder, { recursive: true });
server.listen(0, "127.0.0.1", () => {
  const cache = fs.mkdtempSync(path.join(os.tmpdir(), "crc-bot-cache-"));
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  const model = ["--model-provider", "openai", "--model", "saved-replies", "--model-url", url];
  const env = { ...process.env, XDG_CACHE_HOME: cache, CRC_BOT_MODEL_API_KEY: "" };
  spawn(process.env.CRC_BOT, ["suggest", ...suggestArguments, ...model], { env, stdio: "inherit" })
    .on("error", (error) => console.error(error.message))
    .on("close", (code) => {
      fs.rmSync(cache, { recursive: true });
      costs.forEach((lines, className) => fs.writeFileSync(path.join(folder, `${className}.tokens`), lines));
      waiting.forEach((file) => console.error(`waiting: ${file}`));
      process.exitCode = code === 0 ? 0 : 1;
      server.close();
    });
});
