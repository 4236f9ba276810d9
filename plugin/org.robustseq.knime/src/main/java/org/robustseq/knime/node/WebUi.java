package org.robustseq.knime.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;
import org.robustseq.knime.parameters.AnalysisParameters;

/** The calls into {@code org.knime.core.webui}, which KNIME marks as internal and may change. */
final class WebUi {
    private WebUi() {}

    static AnalysisParameters defaults(Class<? extends AnalysisParameters> type) {
        return NodeParametersUtil.createSettings(type);
    }

    static AnalysisParameters load(Class<? extends AnalysisParameters> type, NodeSettingsRO settings)
            throws InvalidSettingsException {
        return NodeParametersUtil.loadSettings(settings, type);
    }

    static void save(AnalysisParameters parameters, NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
    }

    static NodeDialog dialog(Class<? extends AnalysisParameters> type) {
        return new DefaultNodeDialog(SettingsType.MODEL, type);
    }

    static NodeDialogPane flowVariablePane(NodeDialog dialog) {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(dialog);
    }

    /** KNIME keeps a node's view across executions, so the page is asked for each time that it is shown. */
    static NodeView view(Supplier<String> html) {
        return new PageView(html);
    }

    /** A page made from a string is cached by node; one from a file would be shared by all nodes of a kind. */
    private record PageView(Supplier<String> html) implements NodeTableView {
        /** The view shares the selection of this input. */
        @Override
        public int getPortIndex() {
            return 0;
        }

        @Override
        public boolean canBeUsedInReport() {
            return true;
        }

        @Override
        public Page getPage() {
            Page.StringSupplier content = html::get;
            return Page.create().fromString(content).relativePath("index.html");
        }

        @Override
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.empty();
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }

        @Override
        public <D> Optional<ApplyDataService<D>> createApplyDataService() {
            return Optional.empty();
        }

        @Override
        public void validateSettings(NodeSettingsRO settings) {}

        @Override
        public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
    }
}
