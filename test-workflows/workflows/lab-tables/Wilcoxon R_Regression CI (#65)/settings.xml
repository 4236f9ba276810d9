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
        <entry key="target" type="xstring" value="response"/>
        <config key="coding">
            <config key="dates">
                <entry key="mode" type="xstring" value="MANUAL"/>
                <config key="patternFilter">
                    <entry key="pattern" type="xstring" value=""/>
                    <entry key="isCaseSensitive" type="xboolean" value="false"/>
                    <entry key="isInverted" type="xboolean" value="false"/>
                </config>
                <config key="manualFilter">
                    <config key="manuallySelected">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                    <config key="manuallyDeselected">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                    <entry key="includeUnknownColumns" type="xboolean" value="false"/>
                </config>
                <config key="typeFilter">
                    <config key="selectedTypes">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                </config>
            </config>
            <config key="factors">
                <entry key="mode" type="xstring" value="MANUAL"/>
                <config key="patternFilter">
                    <entry key="pattern" type="xstring" value=""/>
                    <entry key="isCaseSensitive" type="xboolean" value="false"/>
                    <entry key="isInverted" type="xboolean" value="false"/>
                </config>
                <config key="manualFilter">
                    <config key="manuallySelected">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                    <config key="manuallyDeselected">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                    <entry key="includeUnknownColumns" type="xboolean" value="false"/>
                </config>
                <config key="typeFilter">
                    <config key="selectedTypes">
                        <entry key="array-size" type="xint" value="0"/>
                    </config>
                </config>
            </config>
            <entry key="references" type="xstring" value=""/>
        </config>
        <config key="predictors">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="true"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="resolution" type="xdouble" value="0.0"/>
        <entry key="resolution_is_present" type="xboolean" value="false"/>
        <entry key="unequalVariances" type="xboolean" value="false"/>
        <entry key="direction" type="xstring" value="ADJUSTED"/>
        <entry key="interval" type="xstring" value="CORRECTED"/>
        <entry key="resamples" type="xlong" value="999"/>
        <entry key="seed" type="xlong" value="1"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="copied rows"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="210"/>
        <entry key="y-coordinate" type="xint" value="2661"/>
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
    <entry key="factory" type="xstring" value="org.robustseq.knime.wilcoxon.WilcoxonNodeFactory"/>
    <entry key="node-name" type="xstring" value="Wilcoxon R-Regression CI"/>
    <entry key="node-bundle-name" type="xstring" value="RobustSeq Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.robustseq.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="RobustSeq"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Wilcoxon R-Regression CI"/>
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
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
