<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.robustseq.feature" label="Robust &amp; Sequential Statistics" version="1.0.0.v20261221174458"
    provider-name="RobustSeq">

  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.base" version="5.8.0" match="compatible"/>
    <import plugin="org.apache.commons.math3" version="3.6.1" match="compatible"/>
  </requires>

  <plugin id="org.robustseq.core" version="1.0.0.v20261221174458" unpack="false"/>
  <plugin id="org.robustseq.analysis" version="1.0.0.v20261221174458" unpack="false"/>
  <plugin id="org.robustseq.knime" version="1.0.0.v20261221174458" unpack="false"/>
</feature>
