package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Attribute;
import weka.core.Environment;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.converters.ConverterUtils;
import weka.core.converters.FairTableLoader;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddFairCluster;

/** The ways in which Weka's own classes call the clusterer. */
class WekaCallersTest {
  @TempDir Path folder;

  /** Has a setting that is no option. */
  static final class Stretched extends EuclideanDistance {
    private static final long serialVersionUID = 1L;
    private final double factor;

    Stretched(double factor) {
      this.factor = factor;
    }

    @Override
    protected double difference(int index, double first, double second) {
      return (index == 0 ? factor : 1) * super.difference(index, first, second);
    }
  }

  @ParameterizedTest
  @CsvSource({"-front-out,csv", "-front-out,arff", "-assignments-out,arff", "-centers-out,csv"})
  void aWrapperCannotOverwriteTheInputButAnOutputIsReplaced(String option, String format)
      throws Exception {
    Path input = Fits.write(Fits.sample(), folder.resolve("people." + format));
    String before = Files.readString(input);
    FilteredClusterer wrapper = new FilteredClusterer();
    wrapper.setClusterer(
        AbstractClusterer.forName(
            FairParetoClusterer.class.getName(), new String[] {option, input.toString()}));
    assertThatThrownBy(() -> wrapper.buildClusterer(Fits.sample()))
        .hasMessageContaining("may be the data itself");
    assertThat(input).hasContent(before);
    Path output = folder.resolve("out." + format);
    Fits.fit(Fits.sample(), "", option, output.toString());
    String first = Files.readString(output);
    Fits.fit(Fits.sample(), "-N 3", option, output.toString());
    assertThat(output).content().isNotEqualTo(first);
  }

  @Test
  void foldsLeaveTheFilesOfTheWholeData() throws Exception {
    Path rows = folder.resolve("rows.csv");
    Path input = Fits.write(Fits.sample(), folder.resolve("people.arff"));
    String[] options = {
      "-t",
      input.toString(),
      "-x",
      "3",
      "-W",
      FairParetoClusterer.class.getName(),
      "--",
      "-assignments-out",
      rows.toString()
    };
    assertThat(ClusterEvaluation.evaluateClusterer(new MakeDensityBasedClusterer(), options))
        .contains("3 fold CV");
    assertThat(Fits.read(rows)).hasSize(600);
  }

  @ParameterizedTest
  @CsvSource({
    "true,AddFairCluster",
    "true,FairParetoClusterer",
    "true,FilteredClusterer",
    "true,MakeDensityBasedClusterer",
    "true,AddCluster",
    "false,AddFairCluster",
    "false,FairParetoClusterer",
    "false,FilteredClusterer",
    "false,AddCluster"
  })
  void aKnowledgeFlowWritesFilesOnlyForTheWholeData(boolean folds, String name) throws Exception {
    Path rows = Files.writeString(folder.resolve("rows.csv"), "old");
    Path front = folder.resolve("front.csv");
    String[] options = {"-assignments-out", rows.toString(), "-front-out", front.toString()};
    weka.knowledgeflow.steps.Loader loader = new weka.knowledgeflow.steps.Loader();
    weka.core.converters.ArffLoader arff = new weka.core.converters.ArffLoader();
    arff.setFile(Fits.write(Fits.sample(), folder.resolve("people.arff")).toFile());
    loader.setLoader(arff);
    weka.knowledgeflow.steps.CrossValidationFoldMaker threeFolds =
        new weka.knowledgeflow.steps.CrossValidationFoldMaker();
    threeFolds.setNumFolds("3");
    OptionHandler scheme = scheme(name, options);
    weka.knowledgeflow.steps.WekaAlgorithmWrapper last =
        scheme instanceof Filter
            ? new weka.knowledgeflow.steps.Filter()
            : new weka.knowledgeflow.steps.Clusterer();
    last.setWrappedAlgorithm(scheme);
    List<weka.knowledgeflow.StepManagerImpl> steps =
        Stream.of(
                loader, folds ? threeFolds : new weka.knowledgeflow.steps.TrainingSetMaker(), last)
            .map(weka.knowledgeflow.StepManagerImpl::new)
            .toList();
    weka.knowledgeflow.Flow flow = new weka.knowledgeflow.Flow();
    flow.addAll(steps);
    flow.connectSteps(steps.get(0), steps.get(1), "dataSet", true);
    flow.connectSteps(steps.get(1), steps.get(2), "trainingSet", true);
    for (int run = 0; run < 2; run++) {
      weka.knowledgeflow.FlowRunner runner = new weka.knowledgeflow.FlowRunner();
      runner.setFlow(flow);
      runner.runParallel();
      runner.waitUntilFinished();
      assertThat(Files.readAllLines(rows)).hasSize(folds ? 1 : 601);
      assertThat(Files.exists(front)).isEqualTo(!folds);
    }
  }

  private static OptionHandler scheme(String name, String[] options) throws Exception {
    OptionHandler scheme =
        switch (name) {
          case "AddFairCluster" -> new AddFairCluster();
          case "FilteredClusterer" -> new FilteredClusterer();
          case "MakeDensityBasedClusterer" -> new MakeDensityBasedClusterer();
          case "AddCluster" -> new weka.filters.unsupervised.attribute.AddCluster();
          default -> new FairParetoClusterer();
        };
    String inner = FairParetoClusterer.class.getName();
    scheme.setOptions(
        name.contains("Fair")
            ? options
            : scheme instanceof Filter
                ? new String[] {"-W", inner + " " + Utils.joinOptions(options)}
                : ArrayUtils.insert(0, options, "-W", inner, "--"));
    return scheme;
  }

  @Test
  void wrappersThatChangeWeightsOrGroupsAreNamed() throws Exception {
    FilteredClusterer scaled = new FilteredClusterer();
    scaled.setFilter(new weka.filters.unsupervised.attribute.Normalize());
    scaled.setClusterer(Fits.fit(Fits.sample(), "-weights age"));
    scaled.buildClusterer(Fits.sample());
    assertThat(scaled.toString()).contains("Normalize has rescaled");
    Instances data = Fits.sample();
    data.get(0).setMissing(data.numAttributes() - 1);
    MakeDensityBasedClusterer filled = new MakeDensityBasedClusterer(new FairParetoClusterer());
    filled.buildClusterer(data);
    assertThat(filled.toString()).contains("Missing values were filled in");
  }

  @Test
  void aRefusedRuleIsNotKeptButOneForTheNextBuildIs() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "-select point:3");
    assertThatThrownBy(() -> clusterer.setSelect("best")).hasMessageContaining("no rule");
    clusterer.setSelect("point:500");
    assertThatThrownBy(clusterer::getSelectedPoint).hasMessageContaining("No point meets");
    assertThat(clusterer.getSelectedPoint()).isEqualTo(3);
    clusterer.setSelect("point:500");
    clusterer.setNumClusters(3);
    clusterer.buildClusterer(Fits.sample());
    assertThat(clusterer.getSelectedPoint()).isEqualTo(500);
  }

  @Test
  void stringsThatWekasReaderCollapsedAreRefused() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.arff"), Fits.sample().toString().replace("{Female,Male}", "string"));
    assertThatThrownBy(
            () ->
                ClusterEvaluation.evaluateClusterer(
                    new FairParetoClusterer(),
                    new String[] {"-t", file.toString(), "-sensitive", "sex"}))
        .hasMessageContaining("Declare it as nominal");
    assertThat(Fits.command("-t", file, "-sensitive", "sex", "-T", file)).contains("Front: exact");
  }

  @Test
  void addClusterSaysWhichAttributeWasBalancedInPlaceOfTheClass() throws Exception {
    Instances data = Fits.sampleWithIdAndTeam();
    data.setClassIndex(data.numAttributes() - 1);
    weka.filters.unsupervised.attribute.AddCluster filter =
        new weka.filters.unsupervised.attribute.AddCluster();
    filter.setClusterer(new FairParetoClusterer());
    filter.setInputFormat(data);
    assertThat(Fits.errors(() -> Filter.useFilter(data, filter)))
        .contains("Warning: 'team' was taken as the sensitive attribute");
  }

  @Test
  void aCustomDistanceKeepsItsSettingsInACopy() throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setDistanceFunction(new Stretched(5));
    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(clusterer);
    clusterer.buildClusterer(Fits.sample());
    copy.buildClusterer(Fits.sample());
    assertThat(Fits.column(copy.getParetoSet(), "cost"))
        .isEqualTo(Fits.column(clusterer.getParetoSet(), "cost"));
    Instances fresh = SyntheticPeople.instances(300, 2);
    assertThat(Fits.batchLabels((FairParetoClusterer) AbstractClusterer.makeCopy(clusterer), fresh))
        .isEqualTo(Fits.batchLabels(clusterer, fresh))
        .isNotEqualTo(Fits.batchLabels(Fits.fit(Fits.sample(), ""), fresh));
  }

  @Test
  void aHeaderChangedInPlaceIsReadAnew() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "-N 3");
    Instances rows = SyntheticPeople.instances(100, 2);
    int[] expected = Fits.batchLabels(clusterer, rows);
    rows.insertAttributeAt(new Attribute("first"), 0);
    assertThat(Fits.batchLabels(clusterer, rows)).isEqualTo(expected);
    rows.renameAttribute(1, "other");
    assertThatThrownBy(() -> Fits.batchLabels(clusterer, rows))
        .hasMessageContaining("has no column 'age'");
  }

  @Test
  void itSurvivesWekasXmlSerialization() throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setOptions(
        Utils.splitOptions(
            "-N 3 -fairness imbalance-sum -cost kmedian -solver flow -A"
                + " \"weka.core.ManhattanDistance -D\""));
    StringWriter xml = new StringWriter();
    new weka.core.xml.XMLBasicSerialization().write(xml, clusterer);
    FairParetoClusterer copy =
        (FairParetoClusterer)
            new weka.core.xml.XMLBasicSerialization().read(new StringReader(xml.toString()));
    assertThat(copy.getOptions()).isEqualTo(clusterer.getOptions());
    copy.buildClusterer(Fits.sample());
    assertThat(copy.isFrontExact()).isTrue();
  }

  @Test
  void variablesInPathsAreExpanded() throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setFrontOut("${results}/front.csv");
    assertThatThrownBy(() -> clusterer.buildClusterer(Fits.sample()))
        .hasMessageContaining("not defined");
    Environment environment = new Environment();
    environment.addVariable("results", folder.toString());
    clusterer.setEnvironment(environment);
    clusterer.buildClusterer(Fits.sample());
    assertThat(Fits.read(folder.resolve("front.csv"))).hasSameSizeAs(clusterer.getParetoSet());
  }

  @Test
  void theLoaderReadsWhatTheCommandLineReads() throws Exception {
    Path file = Files.writeString(folder.resolve("a.csv"), "x;sex\n1,5;F\n2,25;M\n");
    FairTableLoader loader = new FairTableLoader();
    loader.setFile(file.toFile());
    assertThat(Fits.values(new ConverterUtils.DataSource(loader).getDataSet()))
        .isDeepEqualTo(new double[][] {{1.5, 0}, {2.25, 1}});
  }
}
