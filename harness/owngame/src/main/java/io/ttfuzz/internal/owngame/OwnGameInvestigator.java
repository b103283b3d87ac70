package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Puts single cases to an adapter. */
record OwnGameInvestigator(OwnGameTarget target, Adapter adapter) implements Investigator {
  @Override
  public String token(int subject, long seed) {
    return target.family().withSeed(seed).toString();
  }

  @Override
  public List<Specimen> generate(String token) {
    return List.of(new PlayTester(target, adapter, PlayToken.parse(token), null));
  }

  @Override
  public List<Specimen> read(Path file, Consumer<String> notes) {
    return List.of(new PlayTester(target, adapter, target.family(), PlayReader.read(file, notes)));
  }

  @Override
  public void close() {
    adapter.close();
  }
}
