package io.ttfuzz.internal.uci;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Arena;
import io.ttfuzz.internal.campaign.CaseSeeds;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.Runner;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.summary.Invocation;
import io.ttfuzz.internal.summary.SearchFlags;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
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
    return UciFileFormat.EXTENSION;
  }

  @Override
  public boolean owns(String token) {
    return UciToken.isOne(token);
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
    List<String> words = new ArrayList<>(Invocation.portableWords());
    words.addAll(List.of(verb, argument, "--uci", command.line()));
    command.options().forEach(option -> words.addAll(List.of("--option", option)));
    words.addAll(judging.fifty() ? List.of("--fifty") : List.of());
    words.addAll(judging.fullWidth() ? List.of("--full-width") : List.of());
    words.addAll(
        SearchFlags.beyondDefaults(
            subject.name(),
            SearchFlags.ENGINE_NAME,
            subject.promise(),
            Promise.MATES,
            command.callTimeout()));
    return ShellWords.join(words);
  }
}
