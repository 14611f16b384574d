# Needs Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".
# GitHub stops the schedule of a public repository after 60 days without activity.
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
        # with:
        #   base: develop # if you do not work on the default branch
