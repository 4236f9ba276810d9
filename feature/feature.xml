<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.robustseq.feature" label="Robust &amp; Sequential Statistics" version="@version@"
    provider-name="RobustSeq">

  <description>Nodes for measurements that are costly and hold outliers: estimates with intervals, comparisons of groups, robust regression and calibration, planners that say how many more observations to collect, and a simulator for such plans.</description>

  <copyright><![CDATA[@notice@]]></copyright>

  <license url="https://www.gnu.org/licenses/gpl-3.0.txt"><![CDATA[@licence@]]></license>

  <!-- "compatible" is from this version up to the next major one. The libraries are required rather than included, so
       that a copy which KNIME already has is used; the update site holds them too. -->
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.base" version="5.8.0" match="compatible"/>
    <import plugin="org.apache.commons.math3" version="3.6.1" match="compatible"/>
  </requires>

  <plugin id="org.robustseq.core" version="@version@" unpack="false"/>
  <plugin id="org.robustseq.analysis" version="@version@" unpack="false"/>
  <plugin id="org.robustseq.knime" version="@version@" unpack="false"/>
</feature>
