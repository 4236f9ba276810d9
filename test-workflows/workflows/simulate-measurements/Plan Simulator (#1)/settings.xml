<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="confidence" type="xdouble" value="95.0"/>
        <entry key="missingCodes" type="xstring" value=""/>
        <config key="law">
            <entry key="distribution" type="xstring" value="LOGNORMAL"/>
            <entry key="outlierShare" type="xdouble" value="0.05"/>
            <entry key="outlierSd" type="xdouble" value="3.0"/>
            <entry key="logSd" type="xdouble" value="1.0"/>
            <entry key="autocorrelation" type="xdouble" value="0.0"/>
            <entry key="rounding" type="xdouble" value="0.0"/>
            <entry key="rounding_is_present" type="xboolean" value="false"/>
            <entry key="column" type="xstring" isnull="true" value=""/>
            <entry key="group" type="xstring" isnull="true" value=""/>
            <entry key="group_is_present" type="xboolean" value="false"/>
            <config key="grouping">
                <config key="furtherGroups">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="pooled" type="xboolean" value="false"/>
                <entry key="byRow" type="xboolean" value="false"/>
                <config key="replicates">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <config key="measurement">
            <entry key="log" type="xboolean" value="false"/>
            <entry key="resolution" type="xdouble" value="0.0"/>
            <entry key="resolution_is_present" type="xboolean" value="false"/>
            <entry key="interval" type="xstring" value="CORRECTED"/>
        </config>
        <config key="halfWidths">
            <config key="0">
                <entry key="value" type="xdouble" value="0.4"/>
                <entry key="unit" type="xstring" value="ABSOLUTE"/>
            </config>
        </config>
        <entry key="planner" type="xstring" value="THREE_STAGE"/>
        <config key="threeStage">
            <entry key="method" type="xstring" value="CORRECTED"/>
            <entry key="criticalPoint" type="xdouble" value="2.0"/>
            <entry key="fraction" type="xdouble" value="0.5"/>
        </config>
        <config key="twoStage">
            <entry key="spread" type="xstring" value="SD"/>
        </config>
        <config key="sequential">
            <entry key="rule" type="xstring" value="CORRECTED"/>
        </config>
        <config key="sizing">
            <entry key="pilot" type="xint" value="20"/>
            <entry key="pilotRule" type="xstring" value="FIXED"/>
            <entry key="minSd" type="xdouble" value="1.0"/>
            <entry key="gamma" type="xdouble" value="1.0"/>
            <entry key="budget" type="xlong" value="0"/>
            <entry key="budget_is_present" type="xboolean" value="false"/>
        </config>
        <config key="location">
            <entry key="scale" type="xstring" value="MAD"/>
            <entry key="knownScale" type="xdouble" value="1.0"/>
            <entry key="clipping" type="xstring" value="H"/>
            <entry key="h" type="xdouble" value="1.5"/>
            <entry key="contamination" type="xdouble" value="0.05"/>
            <entry key="estimator" type="xstring" value="HUBER"/>
        </config>
        <entry key="runs" type="xlong" value="2000"/>
        <entry key="resamples" type="xlong" value="9999"/>
        <entry key="seed" type="xlong" value="1"/>
        <entry key="criticalPointAt" type="xint" value="0"/>
        <entry key="criticalPointAt_is_present" type="xboolean" value="false"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="lognormal"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="20"/>
        <entry key="y-coordinate" type="xint" value="114"/>
        <entry key="width" type="xint" value="150"/>
        <entry key="height" type="xint" value="45"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.robustseq.knime.simulate.SimulatorNodeFactory"/>
    <entry key="node-name" type="xstring" value="Plan Simulator"/>
    <entry key="node-bundle-name" type="xstring" value="RobustSeq Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.robustseq.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="RobustSeq"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Plan Simulator"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
