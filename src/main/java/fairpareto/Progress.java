package fairpareto;

/** Hears, often and from any thread, what a long run is doing. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = stage -> {};

  void working(String stage);
}
