name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: The version to release, such as 1.2.0
        required: true

permissions:
  contents: write
  packages: write

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      VERSION: ${{ inputs.version }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v5
      - name: Check the version
        run: |
          [[ $VERSION =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] || { echo "The version must look like 1.2.0." >&2; exit 1; }
          if git ls-remote --exit-code --tags origin "refs/tags/v$VERSION"; then
            echo "v$VERSION is already released." >&2
            exit 1
          fi
          echo "IMAGE=ghcr.io/${GITHUB_REPOSITORY,,}" >> "$GITHUB_ENV"
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
      - name: Build and test the jar
        run: mvn --batch-mode --no-transfer-progress -Drevision="$VERSION" verify
      - uses: docker/setup-qemu-action@v3
      - uses: docker/setup-buildx-action@v3
      - name: Publish both images for amd64 and arm64
        run: |
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<< "$GH_TOKEN"
          scripts/publish-images "$VERSION" "$IMAGE"
      - name: Tag a commit whose actions pull those images
        run: |
          scripts/tag-release "$VERSION" "$IMAGE"
          git push --atomic origin "refs/tags/v$VERSION" "+refs/tags/v${VERSION%%.*}"
      - name: Publish the jar
        run: gh release create "v$VERSION" target/crc-bot.jar --verify-tag --generate-notes
