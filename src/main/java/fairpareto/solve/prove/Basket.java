package fairpareto.solve.prove;

/**
 * The counts that a cluster likes best, by facet.
 *
 * @param payment no counts that it may have pay less; infinite if it may have none
 */
record Basket(double payment, int slice, int[] counts) {}
