# Needs Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".
name: crc-bot sweep
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write
  # issues: write # with `dashboard: true` in .github/crc-bot.yml

concurrency: crc-bot-sweep

jobs:
  sweep:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/crc-bot@v1
