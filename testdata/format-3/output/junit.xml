<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="ttfuzz" tests="1" failures="1" errors="0" skipped="0" time="0.150">
  <testcase classname="ttfuzz" name="game">
    <failure message="game broke its promise (witness)">Two positions that a search can tell apart have the same key.
What to change: Make the key depend on what differs between them.
findings/game-key-d44f03631aed/report.html
./ttfuzz replay p1-5e41ab0874396100 --game &#39;python3 -B testdata/format-3/adapter.py faulty&#39;

In call 1, the search of depth 2 for White after right left left left left left returned 8, but only 14 can be justified.
findings/game-value-95cc4e813858/report.html
./ttfuzz replay p1-5e41ab0874396101 --game &#39;python3 -B testdata/format-3/adapter.py faulty&#39;

</failure>
    <system-out>promise witness: 3 cases, 3 failures
1 regions, 181 positions in regions, 3 calls, 0 results from deeper, 181 positions compared, 81 transpositions compared</system-out>
  </testcase>
</testsuite>
