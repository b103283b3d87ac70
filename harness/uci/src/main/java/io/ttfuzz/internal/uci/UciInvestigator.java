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
record UciInvestigator(UciArena arena, UciExaminer examiner) implements Investigator {
  @Override
  public String token(int subject, long seed) {
    return new UciToken(arena.family(), seed).toString();
  }

  @Override
  public List<Specimen> generate(String token) {
    UciToken parsed = UciToken.parse(token);
    return specimens(ScriptGenerator.generate(UciArena.ENDGAMES, parsed), parsed.family());
  }

  @Override
  public List<Specimen> read(Path file, Consumer<String> notes) {
    return specimens(ScriptReader.read(file, notes), arena.family());
  }

  @Override
  public List<Specimen> reread(Path file, String token) {
    return specimens(ScriptReader.read(file, note -> {}), UciToken.parse(token).family());
  }

  @Override
  public List<String> warnings() {
    return examiner.warnings().stream().map(rest -> arena.subject().name() + " " + rest).toList();
  }

  @Override
  public void close() {
    examiner.close();
  }

  private List<Specimen> specimens(Script script, UciFamily family) {
    Referee referee = new Referee(UciArena.ENDGAMES, arena.family().alsoJudgingAs(family));
    return List.of(new UciSpecimen(arena, examiner, referee, script));
  }
}
