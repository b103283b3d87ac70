package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.endgame.Endgames;
import org.jspecify.annotations.Nullable;

/**
 * A case as it begins. What follows depends on what the engine does.
 *
 * @param aimsStops whether its call is then made again, and stopped where its trace suggests
 * @param traps those that are set for its move, or null
 */
public record CaseStart(Script script, boolean aimsStops, @Nullable Traps traps) {
  public static CaseStart of(Endgames endgames, UciToken token) {
    return switch (token.version()) {
      case 1 -> of(ScriptGenerator.generate(endgames, token));
      case 2 -> TableScripts.generate(endgames, token);
      default -> ShortScripts.generate(endgames, token);
    };
  }

  static CaseStart of(Script script) {
    return new CaseStart(script, false, null);
  }

  static CaseStart of(Traps traps) {
    return new CaseStart(traps.question(), false, traps);
  }
}
