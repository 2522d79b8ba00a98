package fairpareto.window.editor;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.model.FairScheme;
import fairpareto.window.panel.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.core.Instances;
import weka.gui.beans.GOECustomizer;

/**
 * The form that Weka's object editor shows in place of its list of properties. Like that list it
 * changes the clusterer at once, and Weka's Cancel restores a copy.
 */
public final class SettingsEditor extends JPanel implements GOECustomizer {
  private static final long serialVersionUID = 1L;

  /** With Weka's own heading and buttons the window stays below 620 pixels. */
  private static final Dimension SIZE = new Dimension(540, 400);

  private final transient Map<Setting<?>, SettingField<?>> fields = new LinkedHashMap<>();
  private final JTextArea advice = Widgets.paragraph("");
  private final JPanel pickerSlot = new JPanel(new BorderLayout());
  private transient @Nullable FairScheme scheme;
  private transient Optional<Instances> data = Optional.empty();
  private @Nullable ColumnPickers pickers;

  private final transient SettingField.Form form =
      new SettingField.Form() {
        @Override
        public Settings settings() {
          return Objects.requireNonNull(scheme).settings();
        }

        @Override
        public Optional<Instances> data() {
          return data;
        }

        @Override
        public void change(Settings settings) {
          Objects.requireNonNull(scheme).configure(settings);
          refresh();
        }
      };

  public SettingsEditor() {
    super(new BorderLayout());
    setPreferredSize(SIZE);
    setMinimumSize(SIZE);
    advice.setFocusable(false);
    // Weka makes the editor long before it shows it, and the data may have changed by then.
    addHierarchyListener(
        change -> {
          if ((change.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
              && isShowing()
              && scheme != null) {
            useData(LoadedData.near(this));
          }
        });
  }

  @Override
  public void setObject(Object bean) {
    scheme = (FairScheme) bean;
    fields.clear();
    removeAll();
    JTabbedPane tabs = new JTabbedPane();
    Widgets.addTab(
        tabs, "Main", KeyEvent.VK_M, Widgets.scrolling(mainTab((AbstractClusterer) bean)));
    Widgets.addTab(tabs, "Fairness", KeyEvent.VK_F, Widgets.scrolling(fairnessTab()));
    Widgets.addTab(tabs, "Distance", KeyEvent.VK_D, Widgets.scrolling(distanceTab()));
    Widgets.addTab(tabs, "Sizes and pairs", KeyEvent.VK_S, Widgets.scrolling(sizesTab()));
    Widgets.addTab(tabs, "Files", KeyEvent.VK_I, Widgets.scrolling(filesTab()));
    add(tabs);
    refresh();
  }

  private FormGrid mainTab(AbstractClusterer bean) {
    FormGrid grid = new FormGrid();
    grid.addWide(pickerSlot);
    field(grid, Options.SENSITIVE);
    field(grid, Options.IGNORE);
    field(grid, Options.CLUSTERS);
    field(grid, Options.FROM);
    field(grid, Options.COMPARE_K);
    field(grid, Options.FAIRNESS);
    grid.addRow(new JLabel(), advice);
    field(grid, Options.MOVE_CENTERS);
    field(grid, Options.BLIND);
    FormGrid advanced = advanced(bean);
    advanced.setVisible(false);
    JToggleButton fold = new JToggleButton("Advanced");
    fold.setToolTipText("The solver, and what only the command line heeds");
    fold.addActionListener(
        press -> {
          advanced.setVisible(fold.isSelected());
          validate();
          grid.scrollRectToVisible(advanced.getBounds());
        });
    grid.addWide(Widgets.row(fold));
    grid.addWide(advanced);
    return grid;
  }

  private FormGrid sizesTab() {
    FormGrid grid = new FormGrid();
    Stream.of(
            Options.ALIKE,
            Options.EQUAL_SIZE,
            Options.MIN_SIZE,
            Options.MAX_SIZE,
            Options.TOGETHER,
            Options.APART,
            Options.ID)
        .forEach(setting -> field(grid, setting));
    return grid;
  }

  private FormGrid fairnessTab() {
    FormGrid grid = new FormGrid();
    field(grid, Options.SELECT);
    field(grid, Options.FAIR_BATCH);
    field(grid, Options.DELTA);
    field(grid, Options.BOUNDS);
    field(grid, Options.SEPARATELY);
    field(grid, Options.MIN_GROUP);
    field(grid, Options.BANDS);
    field(grid, Options.TAU);
    field(grid, Options.NO_SHARE_CENTERS);
    return grid;
  }

  private FormGrid distanceTab() {
    FormGrid grid = new FormGrid();
    field(grid, Options.FEATURES);
    field(grid, Options.READ_AS);
    field(grid, Options.FEATURE_WEIGHTS);
    field(grid, Options.MISSING);
    field(grid, Options.SCALE);
    field(grid, Options.COST);
    field(grid, Options.CHANGE);
    field(grid, Options.DISTANCE);
    field(grid, Options.WEIGHTS);
    field(grid, Options.IGNORE_WEIGHTS);
    field(grid, Options.CENTERS);
    field(grid, Options.SEED);
    field(grid, Options.RESTARTS);
    field(grid, Options.ITERATIONS);
    return grid;
  }

  private FormGrid advanced(AbstractClusterer bean) {
    FormGrid grid = new FormGrid();
    field(grid, Options.SOLVER);
    field(grid, Options.EFFORT);
    field(grid, Options.MAX_POINTS);
    field(grid, Options.THREADS);
    field(grid, Options.FCBC_CAP);
    field(grid, Options.FCBC_STEPS);
    field(grid, Options.FCBC_GRID);
    field(grid, Options.NO_HEADER);
    field(grid, Options.ENCODING);
    field(grid, Options.SHEET);
    field(grid, Options.STRICT);
    flag(
        grid,
        "Debug: on the command line, add the stack trace to an error",
        bean.getDebug(),
        bean::setDebug);
    flag(
        grid,
        "Do not check capabilities (the data is checked regardless)",
        bean.getDoNotCheckCapabilities(),
        bean::setDoNotCheckCapabilities);
    return grid;
  }

  private FormGrid filesTab() {
    FormGrid grid = new FormGrid();
    field(grid, Options.DETAILS);
    field(grid, Options.REPORT_OUT);
    field(grid, Options.ASSIGNMENTS_OUT);
    field(grid, Options.EXPLAIN);
    field(grid, Options.FRONT_OUT);
    field(grid, Options.PLOT_OUT);
    field(grid, Options.CENTERS_OUT);
    field(grid, Options.RULE_OUT);
    field(grid, Options.COMPARE_OUT);

    return grid;
  }

  private void field(FormGrid grid, Setting<?> setting) {
    SettingField<?> field = new SettingField<>(setting, form);
    fields.put(setting, field);
    field.addTo(grid);
  }

  private static void flag(FormGrid grid, String caption, boolean on, Consumer<Boolean> setter) {
    JCheckBox box = new JCheckBox(caption, on);
    box.addItemListener(change -> setter.accept(box.isSelected()));
    grid.addWide(box);
  }

  void useData(Optional<Instances> loaded) {
    data = loaded;
    pickerSlot.removeAll();
    pickers =
        loaded
            .filter(rows -> rows.numAttributes() <= ColumnPicker.MOST_COLUMNS)
            .map(
                rows ->
                    new ColumnPickers(
                        rows,
                        form::settings,
                        (setting, text) -> Objects.requireNonNull(fields.get(setting)).type(text)))
            .orElse(null);
    if (pickers != null) {
      pickerSlot.add(pickers);
    }
    refresh();
    revalidate();
  }

  private void refresh() {
    fields.values().forEach(SettingField::refresh);
    advice.setText(form.settings().get(Options.FAIRNESS).advice());
    if (pickers != null) {
      pickers.refresh();
    }
  }

  @Override
  public void closingOK() {
    String lost =
        fields.values().stream()
            .flatMap(field -> field.lostValue().stream())
            .collect(Collectors.joining("\n"));
    if (!lost.isEmpty() && isShowing()) {
      Widgets.tell(this, lost, JOptionPane.WARNING_MESSAGE);
    }
    // Weka does not listen to a customizer, so the line of options behind it would stay stale.
    for (Component owner = this; owner != null; owner = owner.getParent()) {
      owner.repaint();
    }
  }

  @Override
  public void closingCancel() {}

  @Override
  public void dontShowOKCancelButtons() {}

  @Override
  public void setModifiedListener(ModifyListener listener) {}
}
