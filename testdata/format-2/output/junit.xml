<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="ttfuzz" tests="1" failures="1" errors="0" skipped="0" time="0.225">
  <testcase classname="ttfuzz" name="engine">
    <failure message="engine broke its promise (mates)">In call 1, &#39;go depth 5&#39; on 8/8/8/8/7K/8/5R1k/8 b - - 0 1, the engine announced that it is mated in 2, but it can hold out until mate in 3.
findings/engine-value-b5afcc1dc8d2/report.html
./ttfuzz replay u1-n3-3817edddf9257651 --uci ./toy

</failure>
    <system-out>promise mates: 5 cases, 1 failure</system-out>
  </testcase>
</testsuite>
