<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="ttfuzz" tests="1" failures="1" errors="0" skipped="0" time="1.223">
  <testcase classname="ttfuzz" name="engine">
    <failure message="engine has a cutoff by its table that no search backs">The table took a bound for more than it says.
What to change: Store a value as a lower bound if it is at least beta, and as an upper one if it is at most the alpha that the node was given; cut off on each only from its own side.
findings/engine-hit-ffdfaaad6124/report.html
ttfuzz replay u2-c2-5e41ab0874396118 --uci &#39;./engine fail-low-exact&#39;

</failure>
    <system-out>promise mates: 1 case, 1 failure
2 calls, 0 mates announced, 0 mates confirmed, 12,399 nodes traced, 923 hits backed, 0 hits by chance, 106 hits unbacked
of the cutoffs that a perfect table would give, it took 97% of fail-highs, 100% of fail-lows and 97% at equal depth; a known refutation was among its first two moves in 96%</system-out>
  </testcase>
</testsuite>
