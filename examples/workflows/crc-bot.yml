name: crc-bot
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  issue_comment:
    types: [created, edited]

permissions:
  contents: write # to commit a comment that a maintainer has accepted
  pull-requests: write

jobs:
  crc-bot:
    if: >-
      github.event_name == 'pull_request' || (github.event.issue.pull_request &&
      (contains(github.event.comment.body, '/crc') || contains(github.event.comment.body, 'crc-bot:')))
    runs-on: ubuntu-latest
    # One run at a time for each pull request, and none dropped. Delete `queue` if your server refuses it.
    concurrency:
      group: crc-bot-${{ github.event.number || github.event.issue.number }}
      queue: max
    steps:
      - uses: OWNER/crc-bot@v1
