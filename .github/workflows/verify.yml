name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages as root. Ubuntu has Chromium only as a snap.
    container: debian:12
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      # The last version becomes JAVA_HOME. .ci/run finds the other as JAVA_HOME_25_X64.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - run: .ci/run
