package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** A field that the first release lacked has one value in a node that it saved, and another in a new node. */
public class MigrationCheck {
    private static final String INTERVAL = "measurement.interval";

    @Rule
    public final Flow flow = new Flow();

    @Test
    public void aSavedEstimateKeepsItsInterval() throws Exception {
        assertMigrates("huber", Kind.HUBER);
    }

    @Test
    public void aSavedPlanKeepsItsInterval() throws Exception {
        assertMigrates("three-stage", Kind.THREE_STAGE);
    }

    private void assertMigrates(String workflow, Kind kind) throws Exception {
        Step saved = flow.open(workflow, kind).get(0);
        Step added = flow.add(kind.factory);
        List<Object> numbers = saved.run().output();
        for (int visit = 0; visit < 2; visit++) {
            assertEquals("ASYMPTOTIC", new Dialog(saved).value(INTERVAL).asText());
            assertEquals("CORRECTED", new Dialog(added).value(INTERVAL).asText());
            flow.manager().resetAndConfigureAll();
            assertEquals(numbers, saved.enter(Map.of()).run().output());
            flow.saveAndReload();
        }
        assertNotEquals(
                numbers, saved.enter(Map.of(INTERVAL, "CORRECTED")).run().output());
    }
}
