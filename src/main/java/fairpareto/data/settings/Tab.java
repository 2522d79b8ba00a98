package fairpareto.data.settings;

/** The part of the settings' form in which an option is shown. */
public enum Tab {
  MAIN,
  /** Folded away below the main options. */
  ADVANCED,
  FAIRNESS,
  DISTANCE,
  SIZES,
  SITES,
  FILES
}
