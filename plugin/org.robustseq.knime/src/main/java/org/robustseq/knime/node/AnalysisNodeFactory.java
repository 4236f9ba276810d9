package org.robustseq.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/**
 * The base of every node's factory. Saved workflows name a node by its factory's class, which can therefore never be
 * renamed or moved. Beside that class lie {@code icon.png} and {@code description.xml}, the description's opening.
 */
@SuppressWarnings("removal") // KNIME has deprecated three methods that are still abstract.
public abstract class AnalysisNodeFactory extends NodeFactory<AnalysisNodeModel>
        implements NodeDialogFactory, NodeViewFactory<AnalysisNodeModel> {

    /** The node. KNIME's constructor calls this, so it cannot read a field. */
    protected abstract NodeDefinition definition();

    @Override
    protected final NodeDescription createNodeDescription() {
        NodeDefinition node = definition();
        boolean learner = node.outputs().contains(Port.model());
        return DefaultNodeDescriptionUtil.createNodeDescription(
                node.name(),
                "icon.png",
                describe(node.inputs()),
                describe(node.outputs()),
                node.summary(),
                introduction(node),
                List.of(),
                node.parameters(),
                /* viewParameters= */ null,
                /* view= */ null,
                learner ? NodeType.Learner : NodeType.Manipulator,
                node.keywords(),
                /* since= */ null);
    }

    private static List<PortDescription> describe(List<Port> ports) {
        return ports.stream()
                .map(port -> PortDescription.fixedPort(port.name(), port.description()))
                .toList();
    }

    /** The view is described here, as KNIME logs an error for a view's own entry unless the view is a Swing one. */
    private String introduction(NodeDefinition node) {
        return opening() + (node.inputs().contains(PlannerNodes.INPUT) ? PlannerNodes.USE : "")
                + "<p><b>View.</b> The answer in a sentence, " + node.figure() + ", and the first table.</p>";
    }

    private String opening() {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("description.xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("</?intro>", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final AnalysisNodeModel createNodeModel() {
        return new AnalysisNodeModel(definition());
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return WebUi.dialog(definition().parameters());
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return WebUi.flowVariablePane(createNodeDialog());
    }

    @Override
    public final NodeView createNodeView(AnalysisNodeModel model) {
        return WebUi.view(model::page);
    }

    @Override
    public final org.knime.core.node.NodeView<AnalysisNodeModel> createNodeView(int index, AnalysisNodeModel model) {
        throw new IndexOutOfBoundsException("The node has no Swing view.");
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }
}
