package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.diagnose.Diagnosis;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.play.Player;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts single games to the searches of an arena. */
final class TreeInvestigator implements Investigator {
  private final TreeTarget target;
  private final List<Family> families;
  private final List<Diagnosis> diagnoses = new ArrayList<>();

  TreeInvestigator(TreeTarget target) {
    this.target = target;
    List<Player> players = target.open();
    families = target.families(players);
    for (int subject = 0; subject < players.size(); subject++) {
      diagnoses.add(new Diagnosis(target.searches().get(subject).examiner(players.get(subject))));
    }
  }

  @Override
  public String token(int subject, long seed) {
    return new Token(families.get(subject), seed).toString();
  }

  @Override
  public List<Specimen> generate(String token) {
    return specimens(Token.parse(token).toCase());
  }

  @Override
  public List<Specimen> read(Path file, Consumer<String> notes) {
    return specimens(CaseFiles.read(file, notes));
  }

  @Override
  public void close() {
    diagnoses.forEach(each -> each.examiner().close());
  }

  private List<Specimen> specimens(Case source) {
    return IntStream.range(0, diagnoses.size())
        .<Specimen>mapToObj(
            subject ->
                new TreeTester(target.searches().get(subject), diagnoses.get(subject), source))
        .toList();
  }
}
