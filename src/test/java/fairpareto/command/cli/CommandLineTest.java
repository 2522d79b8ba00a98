package fairpareto.command.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPeople;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.core.Utils;

class CommandLineTest {
  @TempDir Path folder;
  private Path train;

  @BeforeEach
  void writeData() throws IOException {
    train = Fits.write(Fits.sampleWithIdAndTeam(), folder.resolve("train.arff"));
  }

  private static String run(Object... arguments) throws Exception {
    return Fits.output(new FairParetoClusterer(), arguments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-p 0", "-p 1,7-last", "-p last,1", "-c 7", "-T TEST", "-T TEST -p first"})
  void printsWhatWekasOwnDriverPrints(String options) throws Exception {
    Path test =
        Fits.write(new Instances(Fits.sampleWithIdAndTeam(), 100, 50), folder.resolve("test.arff"));
    String[] arguments =
        Stream.concat(
                Stream.of("-t", train.toString(), "-ignore", "id"),
                Arrays.stream(Utils.splitOptions(options))
                    .map(word -> word.equals("TEST") ? test.toString() : word))
            .toArray(String[]::new);

    // Weka's driver has no place for the fairness of the test rows.
    assertThat(
            run((Object[]) arguments)
                .replaceFirst("(?s)On the 50 test rows, .*?\n\n", "")
                .replaceAll("(Verdict on the test rows|Note: Placed one by one).*", ""))
        .isEqualToNormalizingWhitespace(
            ClusterEvaluation.evaluateClusterer(new FairParetoClusterer(), arguments.clone()));
  }

  /** Large enough for every pass over the rows to be cut into several jobs. */
  @Test
  void threadsChangeNothingFromReadingToWriting() throws Exception {
    Path csv = Fits.write(SyntheticPeople.instances(70_000, 2), folder.resolve("large.csv"));
    List<String> outputs = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Path front = folder.resolve("front" + threads + ".csv");
      Path rows = folder.resolve("rows" + threads + ".csv");
      outputs.add(
          run(
                  "-t",
                  csv,
                  "-N",
                  4,
                  "-solver",
                  "relax",
                  "-num-slots",
                  threads,
                  "-front-out",
                  front,
                  "-assignments-out",
                  rows)
              + Files.readString(front)
              + Files.readString(rows));
    }

    assertThat(outputs.get(0)).contains("on 70000 rows").isEqualTo(outputs.get(1));
  }

  @Test
  void aLoadedModelTakesAnotherPointWithoutItsData() throws Exception {
    Path model = folder.resolve("m.model");
    run("-t", train, "-ignore", "id,team", "-d", model, "-front-out", folder.resolve("first.csv"));
    Files.delete(train);

    String report =
        run(
            "-l",
            model,
            "-select",
            "point:30",
            "-front-out",
            folder.resolve("second.csv"),
            "-assignments-out",
            folder.resolve("rows.csv"),
            "-plot-out",
            folder.resolve("plot.png"),
            "-g",
            folder.resolve("tree.dot"));

    assertThat(report).contains("Selected point 30 ");
    assertThat(folder.resolve("second.csv")).hasSameBinaryContentAs(folder.resolve("first.csv"));
    Fits.assertPattern(
        Fits.read(folder.resolve("rows.csv")),
        "cluster",
        "sex",
        Fits.read(folder.resolve("first.csv")).get(30));
    assertThat(ImageIO.read(folder.resolve("plot.png").toFile()).getWidth()).isEqualTo(1720);
    assertThat(folder.resolve("tree.dot")).content().startsWith("digraph").contains("point 30");
    assertThatThrownBy(() -> run("-l", model, "-N", "3")).hasMessageContaining("not solved again");
  }

  @Test
  void aTestCsvMayOrderItsLabelsAndColumnsDifferently() throws Exception {
    Path csv =
        Files.writeString(
            folder.resolve("a.csv"), "x,kind,sex\n0,u,F\n1,u,F\n2,u,M\n8,v,F\n9,v,M\n10,v,M\n");
    Path reversed =
        Files.writeString(
            folder.resolve("b.csv"), "Sex;x;kind\nm;10;v\nM;9;v\nF;8;v\nM;2;u\nF;1;u\nF;0;u\n");
    Function<String, List<String>> clusters =
        output -> new ArrayList<>(output.strip().lines().map(line -> line.split(" ")[1]).toList());
    List<String> expected = clusters.apply(run("-t", csv, "-select", "point:1", "-p", "0"));
    Collections.reverse(expected);

    assertThat(clusters.apply(run("-t", csv, "-select", "point:1", "-p", "0", "-T", reversed)))
        .isEqualTo(expected)
        .contains("0", "1");
  }

  @Test
  void outputsAreCheckedBeforeTheDataIsRead() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.arff"), "@relation");
    Path link = Files.createSymbolicLink(folder.resolve("link.arff"), broken);

    assertThatThrownBy(() -> run("-t", broken, "-assignments-out", link))
        .hasMessageContaining("would overwrite");
    assertThatThrownBy(() -> run("-t", broken, "-d", broken))
        .hasMessageContaining("the file of -t");
    assertThatThrownBy(
            () -> run("-t", broken, "-front-out", "a.csv", "-assignments-out", "./a.csv"))
        .hasMessageContaining("would overwrite");
    assertThatThrownBy(() -> run("-t", broken, "-front-out", folder.resolve("no/f.csv")))
        .hasMessageContaining("folder that does not exist");
    assertThatThrownBy(() -> run("-t", broken, "-plot-out", "plot.pdf"))
        .hasMessageContaining(".png or .svg");
    assertThat(broken).hasContent("@relation");
  }

  @ParameterizedTest
  @CsvSource({"adult-head.csv,sex,2000,Female", "bank.csv,marital,4521,divorced"})
  void publicCsvFilesRunAsTheyAre(String file, String sensitive, int rows, String group)
      throws Exception {
    assertThat(run("-t", SharedFiles.get("data/" + file), "-sensitive", sensitive))
        .contains("on " + rows + " rows", group, "Front: exact");
  }
}
