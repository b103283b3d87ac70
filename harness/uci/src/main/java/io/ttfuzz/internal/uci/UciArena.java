package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Arena;
import io.ttfuzz.internal.campaign.CaseSeeds;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.Runner;
import io.ttfuzz.internal.campaign.SearchFlags;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.ArrayList;
import java.util.List;

/** Chess endgames, and the engine that plays them. */
public record UciArena(Subject subject, UciCommand command, UciFamily family) implements Arena {
  @Override
  public List<Subject> subjects() {
    return List.of(subject);
  }

  @Override
  public String extension() {
    return UciKind.EXTENSION;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new UciRunner(this, seeds);
  }

  @Override
  public Investigator investigator() {
    return new UciInvestigator(this, open());
  }

  UciExaminer open() {
    return new UciExaminer(command, SharedEndgames.ORACLE);
  }

  /** Returns the shell line that runs a command of ttfuzz on this engine. */
  String shellLine(String verb, String argument, UciFamily judging) {
    List<String> words = new ArrayList<>(List.of(verb, argument, "--uci", command.line()));
    command.options().forEach(option -> words.addAll(List.of("--option", option)));
    words.addAll(judging.fifty() ? List.of("--fifty") : List.of());
    words.addAll(judging.fullWidth() ? List.of("--full-width") : List.of());
    return SearchFlags.shellLine(
        words, subject, SearchFlags.ENGINE_NAME, Promise.MATES, command.callTimeout());
  }
}
