package io.ttfuzz.internal.cli;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.campaign.Replay;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.kind.KindOptions;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Run one case again from its token or its finding's folder, then shrink and report it.",
    footer = {
      "  ttfuzz replay g2-00c0ffee00c0ffee --search ttm",
      "  ttfuzz replay ttfuzz-out/findings/ID --uci ./my-chess-engine"
    })
final class ReplayCommand implements Subcommand {

  @Parameters(paramLabel = "TOKEN|FINDING_DIR", description = "The case to run.")
  String what = "";

  @Mixin final SearchOptions searches = new SearchOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Spec @Nullable CommandSpec spec;

  @Override
  public int run(Console console) throws InterruptedException {
    Path folder = Path.of(what);
    boolean isFinding = Files.isDirectory(folder);
    if (!isFinding && (Files.exists(folder) || what.contains("/"))) {
      throw new BadInputException(
          what + " is neither a token nor a finding's folder; 'ttfuzz check' runs case files");
    }
    String given = what;
    if (isFinding) {
      FindingRecord finding = read(folder);
      takeDefaultsFrom(finding);
      given = finding.token();
    }
    KindOptions kind = searches.kindOf(given);
    String token = kind.token(given);
    searches.requirePlayerOf(token);
    Targets targets = searches.targets();
    Target target = targets.all().get(targets.extensions().indexOf(kind.extension()));
    Settings settings = output.open(requireNonNull(spec), console, Inventory.empty(), Set.of());
    return output.conclude(
        console,
        new Replay(token, isFinding ? FindingFolder.originalIn(folder) : null)
            .run(target, settings));
  }

  private static FindingRecord read(Path folder) {
    try {
      return FindingFolder.description(folder);
    } catch (IOException e) {
      throw BadInputException.of(folder + " is no finding's folder", e);
    }
  }

  /** A folder may come from anywhere, so it can choose a built-in search but never code to run. */
  private void takeDefaultsFrom(FindingRecord finding) {
    boolean builtIn = Catalogue.find(finding.search()).isPresent();
    boolean oneOfTheUsers = searches.searches.isEmpty() && searches.ownSearches().size() == 1;
    if (searches.namesNone() && !builtIn) {
      throw new BadInputException(
          "the finding is of your search "
              + Text.quote(finding.search())
              + ", and ttfuzz never runs a stored command; name it again with --engine, --game, --class, --uci or --usi");
    } else if (searches.namesNone()) {
      searches.searches.add(finding.search());
    } else if (oneOfTheUsers && !builtIn) {
      searches.name = Objects.requireNonNullElse(searches.name, finding.search());
    } else {
      return;
    }
    searches.promise = Objects.requireNonNullElse(searches.promise, finding.promised());
  }
}
