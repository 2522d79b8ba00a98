package fairpareto.data.settings;

import fairpareto.FairParetoException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Environment;

/** Weka's {@code ${variables}} in paths, as Knowledge Flow sets them. */
public final class Variables {
  private Variables() {}

  /** With no environment, the system's own is used. */
  public static String expand(String option, String path, @Nullable Environment environment) {
    if (!path.contains("${")) {
      return path;
    }
    try {
      return (environment != null ? environment : Environment.getSystemWide()).substitute(path);
    } catch (Exception undefined) {
      throw new FairParetoException(
          option
              + " "
              + path
              + " has a variable that is not defined. Define it, or give the path itself.",
          undefined);
    }
  }

  public static Settings expand(Settings settings, @Nullable Environment environment) {
    Settings expanded = settings;
    for (Setting<String> path :
        Stream.concat(Options.OUTPUTS.stream(), Options.INPUTS.stream()).toList()) {
      expanded = expanded.with(path, expand(path.option(), settings.get(path), environment));
    }
    return expanded;
  }
}
