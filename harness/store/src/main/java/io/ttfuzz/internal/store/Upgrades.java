package io.ttfuzz.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Gives a file the fields that it may lack: those added since it was written, an absent blame, and
 * the status, which only summaries have.
 */
final class Upgrades {
  private Upgrades() {}

  /** Completes a run's record, a summary or a finding's description, in place. */
  static void apply(JsonNode file) {
    JsonNode summary = file.has("summary") ? file.get("summary") : file;
    if (file instanceof ObjectNode run && file.has("summary")) {
      run.putIfAbsent("passed", run.objectNode());
    }
    if (summary instanceof ObjectNode fields && fields.has("searches")) {
      fields.putIfAbsent("outcome", fields.textNode(""));
      fields.putIfAbsent("notJudged", fields.objectNode());
      fields.putIfAbsent("notRechecked", fields.objectNode());
    }
    completeFinding(file);
    summary.path("findings").forEach(Upgrades::completeFinding);
    for (JsonNode search : summary.path("searches")) {
      if (search instanceof ObjectNode fields) {
        Stream.of("counts", "examples", "shares", "leniencies")
            .forEach(name -> fields.putIfAbsent(name, fields.objectNode()));
        fields.putIfAbsent("judgedCases", fields.numberNode(fields.path("cases").asLong()));
        fields.putIfAbsent("unjudgedCalls", fields.objectNode());
        fields.putIfAbsent("notLookedAt", fields.numberNode(0));
      }
      if (search instanceof ObjectNode fields && !fields.has("moveVerdicts")) {
        ObjectNode counts = fields.putObject("moveVerdicts");
        Arrays.stream(Verdict.values()).forEach(verdict -> counts.put(Text.label(verdict), 0));
      }
    }
  }

  /** Findings from before there were causes are grouped as they were then, by verdict and kind. */
  private static void completeFinding(JsonNode finding) {
    if (finding instanceof ObjectNode fields && fields.has("verdict")) {
      String group = fields.path("verdict").asText() + "-" + fields.path("kind").asText();
      fields.putIfAbsent(
          "cause", fields.textNode(FindingId.ofCause(fields.path("search").asText(), group)));
      fields.putIfAbsent(
          "size",
          fields.textNode(
              Text.count(fields.path("nodes").asInt(), "node")
                  + ", "
                  + Text.count(fields.path("steps").asInt(), "step")));
      fields.putIfAbsent(
          "unconfirmed",
          fields.booleanNode(fields.path("cause").asText().endsWith(Finding.UNSHRUNK)));
      fields.putIfAbsent("status", fields.textNode(FindingRecord.OPEN));
      fields.putIfAbsent("regression", fields.booleanNode(false));
      fields.putIfAbsent("since", fields.textNode(fields.path("firstSeen").asText()));
      fields.putIfAbsent("hitsToFind", fields.numberNode(0));
      fields.putIfAbsent("phase", fields.textNode(""));
      fields.putIfAbsent("place", fields.textNode(""));
      fields.putIfAbsent("advice", fields.textNode(""));
      fields.putIfAbsent("symptom", fields.textNode(fields.path("headline").asText()));
      fields.putIfAbsent("explanation", fields.textNode(""));
      fields.putIfAbsent("change", fields.textNode(""));
      fields.putIfAbsent("blame", fields.objectNode().put("step", 0).put("node", ""));
    }
  }
}
