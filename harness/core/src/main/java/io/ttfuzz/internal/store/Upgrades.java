package io.ttfuzz.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.Arrays;

/** Gives a file of an earlier release the fields that have been added since. */
final class Upgrades {
  private Upgrades() {}

  /** Completes a run's record, a summary or a finding's description, in place. */
  static void apply(JsonNode file) {
    JsonNode summary = file.has("summary") ? file.get("summary") : file;
    for (JsonNode search : summary.path("searches")) {
      if (search instanceof ObjectNode fields && !fields.has("moveVerdicts")) {
        ObjectNode counts = fields.putObject("moveVerdicts");
        Arrays.stream(Verdict.values()).forEach(verdict -> counts.put(Text.label(verdict), 0));
      }
    }
  }
}
