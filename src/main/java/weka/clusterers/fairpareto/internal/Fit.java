package weka.clusterers.fairpareto.internal;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Progress;
import fairpareto.internal.run.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.clusterers.fairpareto.internal.model.ModelFormat;
import weka.clusterers.fairpareto.internal.model.SelectedModel;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * A clusterer's state beyond its options. The panel, the filters and the command line reach it
 * here.
 */
public final class Fit {
  /** Lets other parts of the package in, without a method for it on the public clusterer. */
  public abstract static class Owner extends FairParetoProperties {
    private static final long serialVersionUID = 1L;

    private final transient Fit fit = new Fit(this);
  }

  private final FairParetoProperties options;
  private @Nullable SelectedModel selected;
  private @Nullable Objective customObjective;
  private boolean customObjectiveLost;
  private Progress progress = Progress.SILENT;
  private WeakReference<Thread> lastExplorerRun = new WeakReference<>(null);

  private Fit(FairParetoProperties options) {
    this.options = options;
  }

  public static Fit of(Owner clusterer) {
    return clusterer.fit;
  }

  public void setProgress(Progress listener) {
    progress = listener;
  }

  public void setCustomObjective(@Nullable Objective objective) {
    customObjective = objective;
    customObjectiveLost = false;
  }

  public void build(Instances data) throws InterruptedException {
    selected = null;
    if (customObjectiveLost) {
      throw new FairParetoException(
          "This copy of the clusterer lacks its custom objective. Call setCustomObjective again, or"
              + " make the objective Serializable.");
    }
    Trainer trainer = new Trainer(options);
    Outputs outputs = Outputs.of(options);
    outputs.check(Map.of("-centers", options.getCenters()), Map.of());
    boolean write = !isSecondBuildOfExplorerRun();
    selected =
        Run.interruptibly(
            () -> {
              SelectedModel built =
                  new SelectedModel(
                      trainer.fit(data, customObjective, progress), options.getSelect());
              if (write) {
                outputs.write(built, built.model().data());
              }
              return built;
            });
  }

  /**
   * A percentage split builds again on part of the data, which must not replace the full data's
   * files.
   */
  private boolean isSecondBuildOfExplorerRun() {
    if (!StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getClassName().startsWith("weka.gui.explorer.ClustererPanel$")))) {
      return false;
    }
    boolean second = lastExplorerRun.get() == Thread.currentThread();
    lastExplorerRun = new WeakReference<>(Thread.currentThread());
    return second;
  }

  public boolean isBuilt() {
    return selected != null;
  }

  private SelectedModel lastSelected() {
    if (selected == null) {
      throw new IllegalStateException("No model has been built yet. Call buildClusterer first.");
    }
    return selected;
  }

  public FittedModel model() {
    return lastSelected().model();
  }

  /** The model at the point of the present {@code -select} rule. */
  public synchronized SelectedModel selected() {
    if (!lastSelected().rule().equals(options.getSelect())) {
      selected = new SelectedModel(model(), options.getSelect());
    }
    return lastSelected();
  }

  /** Takes on another clusterer's model, which never changes and so can be shared. */
  public void copyFrom(Fit other) {
    selected = other.selected;
    customObjective = other.customObjective;
    customObjectiveLost = other.customObjectiveLost;
  }

  public void saveTo(Map<String, Object> fields) throws IOException {
    if (selected != null) {
      ModelFormat.write(selected, fields);
    }
    if (customObjective != null || customObjectiveLost) {
      // As bytes, so that the model opens even where the objective's class is missing.
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
        objects.writeObject(customObjective);
      } catch (NotSerializableException notKept) {
        bytes.reset();
      }
      fields.put("customObjective", bytes.toByteArray());
    }
  }

  public void restoreFrom(Map<String, Object> fields) {
    selected = ModelFormat.read(fields);
    if (fields.get("customObjective") instanceof byte[] bytes) {
      try {
        customObjective =
            (Objective)
                SerializationHelper.getObjectInputStream(new ByteArrayInputStream(bytes))
                    .readObject();
      } catch (IOException | ClassNotFoundException notKept) {
        customObjective = null;
      }
      customObjectiveLost = customObjective == null;
    }
  }
}
