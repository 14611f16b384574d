# Sweeps every Smalltalk repository on which a GitHub App is installed, one repository a job.
# The App needs write access to contents, pull requests and issues.
# A matrix holds 256 jobs, so each day of the week takes a seventh of the repositories.
name: crc-bot organisation sweep
on:
  schedule:
    - cron: "17 5 * * *"
  workflow_dispatch:
    inputs:
      day:
        description: Whose turn it is, from 0 (Sunday) to 6. Today's if empty.

permissions: {}

concurrency: crc-bot-organisation

jobs:
  list:
    runs-on: ubuntu-latest
    outputs:
      repositories: ${{ steps.list.outputs.repositories }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.CRC_BOT_APP_ID }}
          private-key: ${{ secrets.CRC_BOT_APP_KEY }}
          owner: ${{ github.repository_owner }}
          permission-metadata: read
      - id: list
        shell: bash
        env:
          GH_TOKEN: ${{ steps.app.outputs.token }}
          DAY: ${{ inputs.day }}
        run: |
          gh api --paginate '/installation/repositories?per_page=100' |
            jq --slurp --raw-output --argjson day "${DAY:-$(date -u +%w)}" '
              [.[].repositories[]
                | select(.language == "Smalltalk" and (.archived or .fork | not) and .id % 7 == $day)
                | .name]
              | "repositories=\(tojson)"' >> "$GITHUB_OUTPUT"

  sweep:
    needs: list
    if: needs.list.outputs.repositories != '[]'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      fail-fast: false
      max-parallel: 2 # keeps under GitHub's limits on creating content
      matrix:
        repository: ${{ fromJSON(needs.list.outputs.repositories) }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.CRC_BOT_APP_ID }}
          private-key: ${{ secrets.CRC_BOT_APP_KEY }}
          owner: ${{ github.repository_owner }}
          repositories: ${{ matrix.repository }}
      - uses: OWNER/crc-bot@v1
        with:
          token: ${{ steps.app.outputs.token }}
          repository: ${{ github.repository_owner }}/${{ matrix.repository }}
