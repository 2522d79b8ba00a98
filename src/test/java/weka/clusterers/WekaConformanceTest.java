package weka.clusterers;

import fairpareto.report.present.Tables;
import java.util.List;
import java.util.Random;
import weka.core.Instances;

/**
 * Weka's own checks for a clusterer. Its data sets have a single attribute, which this clusterer
 * must refuse, and after a refusal most checks test nothing. So each data set gets a sensitive
 * column too. Only the checks for string, date and relational attributes alone and incremental
 * training do not apply.
 */
public class WekaConformanceTest extends AbstractClustererTest {
  public WekaConformanceTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return new FairParetoClusterer();
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Tester =
        new CheckClusterer() {
          @Override
          protected Instances makeTestDataset(
              int seed,
              int rows,
              int nominal,
              int numeric,
              int string,
              int date,
              int relational,
              boolean bags)
              throws Exception {
            Instances data =
                super.makeTestDataset(seed, rows, nominal, numeric, string, date, relational, bags);
            return Tables.append(
                data,
                "group",
                List.of("group0", "group1"),
                new Random(seed).ints(rows, 0, 2).toArray());
          }
        };
    m_Tester.setSilent(true);
    m_Tester.setClusterer(m_Clusterer);
    m_Tester.setNumInstances(20);
    checkAttributes(true, false, false, false, false, false);
    checkAttributes(false, true, false, false, false, false);
    m_handleMissingPredictors = checkMissingPredictors(20, false);
  }

  public void testTheOtherChecksHaveSomethingToCheck() {
    assertTrue(m_NominalPredictors);
    assertTrue(m_NumericPredictors);
    assertTrue(m_handleMissingPredictors);
    assertTrue(m_weightedInstancesHandler);
  }
}
