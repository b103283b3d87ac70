<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="ttfuzz" tests="2" failures="0" errors="0" skipped="0" time="0.055">
  <testcase classname="ttfuzz" name="ttw">
    <system-out>promise witness: 1,200 cases, 0 failures</system-out>
  </testcase>
  <testcase classname="ttfuzz" name="ttm">
    <system-out>promise bracket: 1,200 cases, 2 failures</system-out>
  </testcase>
</testsuite>
