name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: ./mvnw -B -ntp verify
      # The zip is named by the version in pom.xml, so this fails if the tag has another.
      - env:
          GH_TOKEN: ${{ github.token }}
        run: >
          gh release create "$GITHUB_REF_NAME" "release/target/ttfuzz-${GITHUB_REF_NAME#v}.zip"
          --verify-tag --title "ttfuzz ${GITHUB_REF_NAME#v}" --notes-file CHANGELOG.md
