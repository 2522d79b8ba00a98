package fairpareto.window.questions;

import fairpareto.FairParetoException;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.sites.SiteTable;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import fairpareto.window.widgets.FileDialogs;
import fairpareto.window.widgets.LatestWork;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Asks for the file of sites, and how far anyone may be sent. */
final class SiteQuestions extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JTextField file = new JTextField(18);
  private final JTextField limit = new JTextField(4);

  /** The listener gets the sites' names, whenever the field names a file that has some. */
  SiteQuestions(Consumer<List<String>> onSites) {
    super(new BorderLayout());
    file.setName("sites");
    file.setToolTipText(
        "One row for each site: its name, and any capacity and position. Without it, columns of"
            + " costs or choices name the sites.");
    limit.setName("limit");
    limit.setToolTipText(
        "In km for latitude and longitude, and otherwise in the unit of your costs. A blank is no"
            + " limit.");
    LatestWork<String, List<String>> reading =
        new LatestWork<>(this, SiteQuestions::namesIn, onSites);
    Widgets.onEdit(file, () -> reading.request(file.getText().strip()));
    add(
        Widgets.row(
            Widgets.label("File of sites", KeyEvent.VK_S, file),
            file,
            Widgets.button(
                "Browse...",
                KeyEvent.VK_B,
                "Choose the file of sites",
                () -> FileDialogs.toOpen(this, "File of sites").ifPresent(file::setText)),
            Widgets.label("  Longest trip", KeyEvent.VK_L, limit),
            limit));
  }

  /** A path that is half typed names none. The run says what is wrong with a file. */
  private static List<String> namesIn(String path) {
    try {
      return new File(path).isFile() ? SiteTable.namesIn(path) : List.of();
    } catch (FairParetoException unreadable) {
      return List.of();
    }
  }

  void recall(Settings settings) {
    file.setText(settings.get(SiteOptions.SITES));
    limit.setText(
        settings.isGiven(SiteOptions.MAX_ROW_COST)
            ? Numbers.exact(settings.get(SiteOptions.MAX_ROW_COST))
            : "");
  }

  /** The settings must have the columns' roles already. */
  Settings applyTo(Settings settings) {
    Settings asked = settings.with(SiteOptions.SITES, file.getText().strip());
    Require.that(
        SiteOptions.areGiven(asked),
        "Choose the file of sites, or mark in the table the columns that hold a cost at a site or a"
            + " choice of site.");
    double most = Numbers.parse(limit.getText().strip().replace(',', '.'));
    Require.that(
        limit.getText().isBlank() || most >= 0,
        "Type the longest trip as a number, such as 5, or leave it blank.");
    return limit.getText().isBlank() ? asked : asked.with(SiteOptions.MAX_ROW_COST, most);
  }
}
