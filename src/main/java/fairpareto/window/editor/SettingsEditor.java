package fairpareto.window.editor;

import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.Tab;
import fairpareto.model.FairScheme;
import fairpareto.window.questions.LoadedData;
import fairpareto.window.questions.Questions;
import fairpareto.window.widgets.Widgets;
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
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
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
  private transient Optional<OkGuard> guard = Optional.empty();
  private final JButton propose =
      Widgets.button(
          "Propose settings for this data",
          KeyEvent.VK_P,
          "Takes what \"Pareto front...\" would propose: whom to be fair by, what to leave out, and"
              + " the cheapest result that passes",
          this::propose);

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
    propose.setEnabled(false);
    // Weka makes the editor long before it shows it, and the data may have changed by then.
    addHierarchyListener(
        change -> {
          if ((change.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            guard.ifPresent(OkGuard::remove);
            guard = isShowing() ? OkGuard.install(this, this::problems) : Optional.empty();
            if (isShowing() && scheme != null) {
              useData(LoadedData.near(this));
            }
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
    Widgets.addTab(tabs, "Fairness", KeyEvent.VK_F, Widgets.scrolling(grid(Tab.FAIRNESS)));
    Widgets.addTab(tabs, "Distance", KeyEvent.VK_D, Widgets.scrolling(grid(Tab.DISTANCE)));
    Widgets.addTab(tabs, "Sizes and pairs", KeyEvent.VK_S, Widgets.scrolling(grid(Tab.SIZES)));
    Widgets.addTab(tabs, "Sites", KeyEvent.VK_T, Widgets.scrolling(grid(Tab.SITES)));
    Widgets.addTab(tabs, "Files", KeyEvent.VK_I, Widgets.scrolling(grid(Tab.FILES)));
    add(tabs);
    refresh();
  }

  private FormGrid mainTab(AbstractClusterer bean) {
    FormGrid grid = new FormGrid();
    grid.addWide(Widgets.row(propose));
    grid.addWide(pickerSlot);
    addFields(grid, Tab.MAIN);
    FormGrid advanced = advanced(bean);
    advanced.setVisible(false);
    JToggleButton fold = new JToggleButton("Advanced");
    fold.setToolTipText("The solver, and what only the command line uses");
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

  private FormGrid grid(Tab tab) {
    FormGrid grid = new FormGrid();
    addFields(grid, tab);
    return grid;
  }

  private FormGrid advanced(AbstractClusterer bean) {
    FormGrid grid = grid(Tab.ADVANCED);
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

  private void addFields(FormGrid grid, Tab tab) {
    for (Setting<?> setting : Options.ALL) {
      if (setting.tab() == tab) {
        SettingField<?> field = new SettingField<>(setting, form);
        fields.put(setting, field);
        field.addTo(grid);
        if (setting.equals(FairnessOptions.FAIRNESS)) {
          grid.addRow(new JLabel(), advice);
        }
      }
    }
  }

  private static void flag(FormGrid grid, String caption, boolean on, Consumer<Boolean> setter) {
    JCheckBox box = new JCheckBox(caption, on);
    box.addItemListener(change -> setter.accept(box.isSelected()));
    grid.addWide(box);
  }

  void useData(Optional<Instances> loaded) {
    data = loaded;
    propose.setEnabled(loaded.filter(rows -> Questions.groupable(rows).length > 0).isPresent());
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

  /** The job that is set up stays, and so does a k that the user gave. */
  private void propose() {
    Settings present = form.settings();
    Questions questions = new Questions(data.orElseThrow(), new int[0]);
    questions.recallJob(present);
    Widgets.attempt(
        this,
        () -> {
          FairScheme edited = Objects.requireNonNull(scheme);
          edited.configure(questions.applyTo(present));
          setObject(edited);
          useData(data);
          repaint();
        });
  }

  private String problems() {
    return fields.values().stream()
        .flatMap(field -> field.problem().stream())
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  private void refresh() {
    fields.values().forEach(SettingField::refresh);
    advice.setText(form.settings().get(FairnessOptions.FAIRNESS).advice());
    if (pickers != null) {
      pickers.refresh();
    }
  }

  @Override
  public void closingOK() {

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
