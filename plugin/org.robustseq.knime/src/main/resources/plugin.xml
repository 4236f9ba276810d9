<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.robustseq.knime.table.PValueFormat"
        factoryClass="org.robustseq.knime.table.PValueFormat$Factory"/>
  </extension>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="robustseq" name="Robust &amp; Sequential Statistics" icon="icons/category.png"
        description="Estimates that resist outliers, and plans that say how many measurements they take"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.huber.HuberNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.criticalpoint.CriticalPointNodeFactory"
        after="org.robustseq.knime.huber.HuberNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.compare.CompareNodeFactory"
        after="org.robustseq.knime.criticalpoint.CriticalPointNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.threestage.ThreeStageNodeFactory"
        after="org.robustseq.knime.compare.CompareNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.twostage.TwoStageNodeFactory"
        after="org.robustseq.knime.threestage.ThreeStageNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.sequential.SequentialNodeFactory"
        after="org.robustseq.knime.twostage.TwoStageNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.comparisonplanner.ComparisonPlannerNodeFactory"
        after="org.robustseq.knime.sequential.SequentialNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.regressionplanner.RegressionPlannerNodeFactory"
        after="org.robustseq.knime.comparisonplanner.ComparisonPlannerNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.simulate.SimulatorNodeFactory"
        after="org.robustseq.knime.regressionplanner.RegressionPlannerNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.ppoint.PPointNodeFactory"
        after="org.robustseq.knime.simulate.SimulatorNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.wilcoxon.WilcoxonNodeFactory"
        after="org.robustseq.knime.ppoint.PPointNodeFactory"/>
    <node category-path="/community/robustseq" factory-class="org.robustseq.knime.mm.MMNodeFactory"
        after="org.robustseq.knime.wilcoxon.WilcoxonNodeFactory"/>
  </extension>
</plugin>
