name: ttfuzz
description: Fuzz a game engine's transposition table every night, and mark the faulty line.
branding:
  icon: search
  color: green

inputs:
  command:
    description: The command that starts the engine, from the repository's top folder.
  kind:
    description: How ttfuzz talks to it, by the name of its flag. One of uci, usi, game and engine.
    default: uci
  time:
    description: How long to fuzz, such as 90s, 10m or 2h.
    default: 10m
  flags:
    description: Further flags of `ttfuzz fuzz`. Quotes keep words together, and nothing is expanded.
  artifact:
    description: The name under which the findings are kept from night to night. Each engine needs its own.
    default: ttfuzz

runs:
  using: composite
  # Inputs reach the script only as environment variables, so no shell ever reads them as code.
  steps:
    - id: java
      uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: 25
        set-default: false
        overwrite-settings: false

    - id: begin
      shell: bash
      env:
        GH_TOKEN: ${{ github.token }}
        TTFUZZ_ARTIFACT: ${{ inputs.artifact }}
      run: bash "$GITHUB_ACTION_PATH/release/night" begin

    - uses: actions/download-artifact@v8
      if: steps.begin.outputs.run != ''
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.begin.outputs.folder }}/collection
        run-id: ${{ steps.begin.outputs.run }}
        github-token: ${{ github.token }}

    - shell: bash
      env:
        TTFUZZ_JAVA_HOME: ${{ steps.java.outputs.path }}
        TTFUZZ_FOLDER: ${{ steps.begin.outputs.folder }}
        TTFUZZ_FLAGS: ${{ inputs.flags }}
        TTFUZZ_KIND: ${{ inputs.kind }}
        TTFUZZ_COMMAND: ${{ inputs.command }}
        TTFUZZ_TIME: ${{ inputs.time }}
      run: bash "$GITHUB_ACTION_PATH/release/night" fuzz

    # A night that was cancelled keeps what it had found.
    - id: collect
      if: always() && steps.begin.outputs.folder != ''
      shell: bash
      env:
        TTFUZZ_JAVA_HOME: ${{ steps.java.outputs.path }}
        TTFUZZ_FOLDER: ${{ steps.begin.outputs.folder }}
        TTFUZZ_FLAGS: ${{ inputs.flags }}
      run: bash "$GITHUB_ACTION_PATH/release/night" collect

    - uses: actions/upload-artifact@v7
      if: always() && steps.collect.outputs.whole == 'true'
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.begin.outputs.folder }}/collection
        overwrite: true
