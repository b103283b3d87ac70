name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  actions: read
  contents: read

# Each night builds on the one before, so two never run at once.
concurrency: nightly

jobs:
  earlier:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      run: ${{ steps.find.outputs.run }}
    steps:
      # Red nights count too, since they hold the open findings. The first night finds none.
      - id: find
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          run=$(gh api "repos/$GITHUB_REPOSITORY/actions/artifacts?name=collection&per_page=100" --jq '
            [.artifacts[] | select((.expired | not)
              and .workflow_run.head_branch == env.GITHUB_REF_NAME
              and .workflow_run.head_repository_id == .workflow_run.repository_id)]
            | sort_by(.created_at) | last | .workflow_run.id // ""')
          echo "run=$run" >> "$GITHUB_OUTPUT"

  fuzz:
    needs: earlier
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v8
        if: needs.earlier.outputs.run != ''
        with:
          name: collection
          path: collection
          run-id: ${{ needs.earlier.outputs.run }}
          github-token: ${{ github.token }}
      # The run's id is new each night and the same for all shards.
      - run: >
          ./ttfuzz fuzz --search all --seed ${{ github.run_id }} --shard ${{ matrix.shard }}/4
          --time 1h --canary --recheck collection --out shards/${{ matrix.shard }}
      # The shard's number is inside the artifact, so one artifact unpacks as four do.
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shards
          overwrite: true

  collect:
    needs: [earlier, fuzz]
    if: always() && needs.earlier.result == 'success'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v8
        if: needs.earlier.outputs.run != ''
        with:
          name: collection
          path: collection
          run-id: ${{ needs.earlier.outputs.run }}
          github-token: ${{ github.token }}
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - id: collect
        run: |
          status=0
          rm -f collection/summary.md
          ./ttfuzz collect shards/* --canary --out collection || status=$?
          # The summary is written last. Without it the folder must not replace the last good collection.
          if [ -f collection/summary.md ]; then
            cat collection/summary.md >> "$GITHUB_STEP_SUMMARY"
            echo whole=true >> "$GITHUB_OUTPUT"
          fi
          exit "$status"
      - uses: actions/upload-artifact@v7
        if: always() && steps.collect.outputs.whole == 'true'
        with:
          name: collection
          path: collection
          overwrite: true
