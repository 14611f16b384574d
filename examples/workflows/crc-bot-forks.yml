# Add this beside crc-bot.yml. It reviews a fork's pull request with a token that may comment.
# That is safe because crc-bot reads the fork's files as data: do not add a checkout step.
name: crc-bot for forks
on:
  workflow_run:
    workflows: [crc-bot]
    types: [completed]

permissions:
  contents: read
  pull-requests: write

jobs:
  review:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    # The event does not give a fork's pull request, so its branch names the queue.
    concurrency:
      group: crc-bot-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
      queue: max
    steps:
      - uses: OWNER/crc-bot@v1
