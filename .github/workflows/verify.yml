name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages as root. Ubuntu has Chromium only as a snap.
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git
      - uses: actions/checkout@v7
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      # The last version becomes JAVA_HOME. .ci/run finds the other as JAVA_HOME_25_X64.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - run: .ci/run

  # The other tests drive their engines with sh. Those of the zip also run natively on Windows.
  zip:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - shell: bash
        run: >
          ./mvnw -B -ntp -pl release -am verify -DexcludedGroups= -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false
          -Dit.test=TutorialIT,ZipIT,WindowsIT -Dfailsafe.failIfNoSpecifiedTests=false
