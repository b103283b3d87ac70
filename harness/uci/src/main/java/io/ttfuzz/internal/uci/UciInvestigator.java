package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptGenerator;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Puts single cases to a chess engine. A token's flags add to the run's. */
record UciInvestigator(UciTarget target, UciExaminer examiner) implements Investigator {
  @Override
  public String token(int subject, long seed) {
    return new UciToken(target.family(), seed).toString();
  }

  @Override
  public List<Specimen> generate(String token) {
    UciToken parsed = UciToken.parse(token);
    return specimens(ScriptGenerator.generate(UciTarget.ENDGAMES, parsed), parsed.family());
  }

  @Override
  public List<Specimen> read(Path file, Consumer<String> notes) {
    return specimens(ScriptReader.read(file, notes), target.family());
  }

  @Override
  public List<Specimen> reread(Path file, String token) {
    return specimens(ScriptReader.read(file, note -> {}), UciToken.parse(token).family());
  }

  @Override
  public List<String> warnings() {
    return examiner.warnings().stream().map(rest -> target.subject().name() + " " + rest).toList();
  }

  @Override
  public void close() {
    examiner.close();
  }

  private List<Specimen> specimens(Script script, UciFamily family) {
    Referee referee = new Referee(UciTarget.ENDGAMES, target.family().alsoJudgingAs(family));
    return List.of(new UciTester(target, examiner, referee, script));
  }
}
