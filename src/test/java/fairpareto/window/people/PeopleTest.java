package fairpareto.window.people;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.model.Fit;
import fairpareto.support.Fits;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class PeopleTest {
  private static List<String> found(
      String text, int cluster, boolean onlyMovers, int sortedBy, boolean descending)
      throws Exception {
    Instances data =
        Fits.arff(
            "first {Zoe,Émile,ann,Bob}; last {Ng,Roy}; mark numeric; class {A,B}; sex {F,M}",
            "Zoe,Ng,10,A,F / Émile,Roy,9,B,M / ann,Roy,?,A,F / Bob,Ng,30,B,M");
    Fit fit =
        Fits.fit(data, "-sensitive sex -id first,last -from class -features mark")
            .fit()
            .orElseThrow();
    People people = new People(fit, data);
    People.Clustering clustering = people.under(new int[] {0, 0, 1, 1});
    return Arrays.stream(
            people.find(
                clustering, new People.Query(text, cluster, onlyMovers, sortedBy, descending)))
        .mapToObj(
            row ->
                people.text(clustering, row, People.NAME)
                    + people.text(clustering, row, People.NOTE))
        .toList();
  }

  @Test
  void theyStandByClusterAndNameWithTheMoversMarked() throws Exception {
    assertThat(found("", People.ALL, false, People.CLUSTER, false))
        .containsExactly("Émile Roymoved from B", "Zoe Ng", "ann Roymoved from A", "Bob Ng");
  }

  @Test
  void everyWordMustBeFoundWhateverItsCaseAndAccents() throws Exception {
    assertThat(found("roy EMILE", People.ALL, false, People.NAME, false))
        .singleElement()
        .asString()
        .startsWith("Émile");
    assertThat(found("30", People.ALL, false, People.NAME, false)).containsExactly("Bob Ng");
    assertThat(found("", 1, true, People.NAME, false)).singleElement().asString().startsWith("ann");
  }

  @Test
  void numbersSortByValueAndBlanksComeLast() throws Exception {
    assertThat(found("", People.ALL, false, People.NOTE + 1, false))
        .map(name -> name.substring(0, 3))
        .containsExactly("Émi", "Zoe", "Bob", "ann");
    assertThat(found("ng", People.ALL, false, People.NOTE + 1, true))
        .containsExactly("Bob Ng", "Zoe Ng");
  }
}
