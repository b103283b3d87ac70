package io.ttfuzz.internal.uci;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.campaign.CheckHeading;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.Ruling;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.judge.UciFinding;
import io.ttfuzz.internal.uci.report.UciSentences;
import io.ttfuzz.internal.uci.script.Go;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a chess engine did with one file, as text and as JSON. */
record UciCheck(CheckHeading heading, UciFinding finding, Referee referee) {
  /** Returns a note for each reason why calls were not judged. */
  List<String> notes() {
    return finding.unjudged().stream()
        .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            reason ->
                "has " + Text.count(reason.getValue(), "call") + " not judged: " + reason.getKey())
        .toList();
  }

  String text() {
    UciFailure failure = finding.failure();
    UciSentences sentences = new UciSentences(finding, referee);
    StringBuilder text = new StringBuilder(heading.text());
    for (int index = 0; index < finding.rulings().size(); index++) {
      Go call = finding.script().calls().get(index);
      Ruling ruling = finding.rulings().get(index);
      text.append(
          Text.format(
              "  call %d: %s on %s gives %s: %s (truth: %s)\n",
              index + 1,
              call.goCommand(),
              call.position(),
              UciSentences.said(ruling),
              UciSentences.standing(ruling),
              ruling.truth()));
    }
    return Text.printable(text + (failure == null ? "" : sentences.text().indent(2)));
  }

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", Summary.FORMAT);
    heading.fields().forEach(json::put);
    ArrayNode calls = json.putArray("calls");
    for (int index = 0; index < finding.rulings().size(); index++) {
      describe(
          finding.script().calls().get(index), finding.rulings().get(index), calls.addObject());
    }
    UciFailure failure = finding.failure();
    if (failure != null) {
      ObjectNode fields =
          json.putObject("failure")
              .put("kind", Text.label(failure.flaw().kind()))
              .put("verdict", Text.label(failure.signature().verdict()))
              .put("expected", heading.status() == Status.PASSED)
              .put("step", failure.rulings().size())
              .put("flaw", failure.flaw().label())
              .put("failsAlone", finding.repeat() == UciFinding.Repeat.FAILS_ALONE);
      if (failure.flaw().kind().isMisbehaviour()) {
        fields.put("detail", failure.last().detail());
      }
    }
    return json + "\n";
  }

  private void describe(Go call, Ruling ruling, ObjectNode json) {
    json.put("fen", call.position().toString()).put("depth", call.depth());
    Reply reply = ruling.reply();
    if (reply != null) {
      json.put("score", reply.score()).put("move", reply.bestMove());
      reply.line().forEach(json.putArray("pv")::add);
    }
    json.put("truth", ruling.truth());
    json.put(
        "verdict",
        !ruling.flaws().isEmpty() ? "unsound" : ruling.claim() != null ? "agrees" : "unjudged");
    if (!ruling.counts()) {
      json.put("notJudged", ruling.detail());
    }
  }
}
