package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.judge.UciRuling;
import java.util.List;

/**
 * A script as an engine has played it.
 *
 * @param nodesOfFirstCall how many its trace had
 */
public record ScriptRun(
    UciCase source, List<UciRuling> rulings, TraceVerdict verdict, int nodesOfFirstCall) {}
