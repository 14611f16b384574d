name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Allow the network namespace that the assistants are tested in
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run
      - run: scripts/check-workflows

  image:
    strategy:
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm]
        dockerfile: [Dockerfile, copilot.Dockerfile]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: docker build --file ${{ matrix.dockerfile }} --tag crc-bot .
      - run: docker run --rm --volume "$PWD/examples/lending:/project:ro" crc-bot suggest /project
