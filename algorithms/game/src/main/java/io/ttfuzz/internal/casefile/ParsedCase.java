package io.ttfuzz.internal.casefile;

import io.ttfuzz.game.Case;
import java.util.List;

/** A case with the line of each of its steps, for faults that only the oracle can see. */
public record ParsedCase(Case parsed, List<Line> stepLines) {}
