package weka.core.converters;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Variables;
import fairpareto.data.settings.Words;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.GivenCells;
import fairpareto.data.table.MissingValues;
import fairpareto.data.table.TableReader;
import fairpareto.data.table.TableSource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;

/**
 * Reads a text table as FairParetoClusterer's command line does. Weka gives an extension to the
 * first loader by name, so files still open with CSVLoader unless this one is chosen.
 */
@NullMarked
public final class FairTableLoader extends AbstractFileLoader
    implements BatchConverter, OptionHandler {
  private static final long serialVersionUID = 1L;

  private boolean noHeader;
  private String ignore = "";

  /** This and the next two are null in a loader that an earlier version saved. */
  private @Nullable String missing = "";

  private @Nullable String encoding = "";
  private @Nullable String sheet = "";

  private transient @Nullable InputStream stream;
  private transient @Nullable Instances table;

  public String globalInfo() {
    return "Reads a workbook, or a text table with any separator, decimal mark or encoding, and"
        + " with titles or further header rows. What it assumes goes to Weka's log.";
  }

  @OptionMetadata(
      displayName = "noHeader",
      commandLineParamName = "no-header",
      commandLineParamSynopsis = "-no-header",
      commandLineParamIsFlag = true,
      description = "The table has no header. Its columns are att1, att2, and so on.")
  public boolean getNoHeader() {
    return noHeader;
  }

  public void setNoHeader(boolean value) {
    noHeader = value;
    table = null;
  }

  @OptionMetadata(
      displayName = "ignore",
      commandLineParamName = "ignore",
      commandLineParamSynopsis = "-ignore <list>",
      description =
          "Columns that will be no features. Text among their numbers makes them labels, and is no"
              + " error.")
  public String getIgnore() {
    return ignore;
  }

  public void setIgnore(String value) {
    ignore = value;
    table = null;
  }

  @OptionMetadata(
      displayName = "missing",
      commandLineParamName = "missing",
      commandLineParamSynopsis = "-missing <list>",
      description = "Values that mean missing: value for all columns, or column=value.")
  public String getMissing() {
    return Objects.toString(missing, "");
  }

  public void setMissing(String value) {
    missing = value;
    table = null;
  }

  @OptionMetadata(
      displayName = "encoding",
      commandLineParamName = "encoding",
      commandLineParamSynopsis = "-encoding <name>",
      description = "The character set, such as windows-1251. Default: UTF-8, or a guess.")
  public String getEncoding() {
    return Objects.toString(encoding, "");
  }

  public void setEncoding(String value) {
    encoding = value;
    table = null;
  }

  @OptionMetadata(
      displayName = "sheet",
      commandLineParamName = "sheet",
      commandLineParamSynopsis = "-sheet <name>",
      description = "The sheet of an .xlsx file. Default: the only one that holds a table.")
  public String getSheet() {
    return Objects.toString(sheet, "");
  }

  public void setSheet(String value) {
    sheet = value;
    table = null;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Option.listOptionsForClass(getClass()).elements();
  }

  @Override
  public void setOptions(String[] options) {
    setNoHeader(Words.takeFlag("no-header", options));
    setIgnore(Words.take("ignore", options));
    setMissing(Words.take("missing", options));
    setEncoding(Words.take("encoding", options));
    setSheet(Words.take("sheet", options));
  }

  @Override
  public String[] getOptions() {
    return Stream.of(
            ignore.isEmpty() ? List.<String>of() : List.of("-ignore", ignore),
            getMissing().isEmpty() ? List.<String>of() : List.of("-missing", getMissing()),
            getEncoding().isEmpty() ? List.<String>of() : List.of("-encoding", getEncoding()),
            getSheet().isEmpty() ? List.<String>of() : List.of("-sheet", getSheet()),
            noHeader ? List.of("-no-header") : List.<String>of())
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  @Override
  public String getFileExtension() {
    return ".csv";
  }

  @Override
  public String[] getFileExtensions() {
    return new String[] {getFileExtension(), ".tsv", ".txt", ".xlsx"};
  }

  @Override
  public String getFileDescription() {
    return "Text tables, any separator, and workbooks";
  }

  @Override
  public void setSource(File file) throws IOException {
    super.setSource(file);
    // A file is read by its name, which tells the format and serves a second reading.
    if (stream != null && new File(path()).isFile()) {
      stream.close();
      stream = null;
    }
    table = null;
  }

  @Override
  public void setSource(InputStream input) {
    stream = input;
    table = null;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    table = stream == null ? null : table;
  }

  private String path() {
    return Variables.expand("The file", m_File, m_env);
  }

  @Override
  public Instances getStructure() throws IOException {
    return new Instances(getDataSet(), 0);
  }

  @Override
  public Instances getDataSet() throws IOException {
    if (table == null) {
      MissingValues marks = new MissingValues(getMissing());
      ColumnHints hints =
          ColumnHints.forTraining("", ignore, "").withHeader(!noHeader).withMissing(marks);
      Consumer<String> log = note -> System.err.println(Notice.note(note));
      try {
        ColumnHints sourced = hints.withSource(TableSource.of(getEncoding(), getSheet()));
        Instances read =
            stream != null
                ? TableReader.read(stream, sourced, log)
                : TableReader.read("The file", path(), sourced, log);
        table = marks.list().isBlank() ? read : GivenCells.masked(read, marks);
      } catch (FairParetoException clear) {
        throw new IOException(clear.getMessage(), clear);
      }
    }
    return table;
  }

  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    throw new IOException("This loader reads a whole table at once. Load it as one batch.");
  }

  @Override
  public String getRevision() {
    return "1";
  }

  public static void main(String[] arguments) {
    runFileLoader(new FairTableLoader(), arguments);
  }
}
