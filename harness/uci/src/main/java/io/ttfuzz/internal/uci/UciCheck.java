package io.ttfuzz.internal.uci;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.summary.Summary;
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
record UciCheck(String file, Subject subject, UciFinding finding, Referee referee) {
  boolean keepsPromise() {
    UciFailure failure = finding.failure();
    return failure == null || failure.signature().isExpectedUnder(subject.promise());
  }

  /** Returns a note for each reason why calls were not judged. */
  List<String> notes() {
    return finding.rulings().stream()
        .filter(ruling -> ruling.flaw() == null && !ruling.detail().isEmpty())
        .collect(Collectors.groupingBy(Ruling::detail, TreeMap::new, Collectors.counting()))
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
    String standing =
        failure == null
            ? "passes"
            : failure.signature() + (keepsPromise() ? ", expected" : ", BREAKS ITS PROMISE");
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%s: %s (promise %s): %s\n",
                file, subject.name(), Text.label(subject.promise()), standing));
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
              sentences.truth(call)));
    }
    return Text.printable(text + (failure == null ? "" : sentences.text().indent(2)));
  }

  String json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", Summary.FORMAT)
            .put("file", file)
            .put("search", subject.name());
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
              .put("expected", keepsPromise())
              .put("step", failure.rulings().size())
              .put("flaw", failure.flaw().label())
              .put("failsAlone", finding.failsAlone());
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
    json.put("truth", new UciSentences(finding, referee).truth(call));
    json.put(
        "verdict",
        ruling.flaw() != null ? "unsound" : ruling.claim() != null ? "agrees" : "unjudged");
  }
}
