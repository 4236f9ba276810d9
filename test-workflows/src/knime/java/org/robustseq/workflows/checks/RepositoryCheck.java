package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.junit.Test;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.w3c.dom.Element;

/** The nodes as the node repository and the description pane show them. */
public class RepositoryCheck {
    @Test
    public void listsAllNodesInOneCategoryWithTheirIcons() throws Exception {
        NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
        assertEquals(
                "org.robustseq.knime",
                repository.getCategoryExtensions().get("/community/robustseq").getContributingPlugin());
        assertTrue(repository.getCategoryExtensions().containsKey("/community"));
        for (Kind kind : Kind.values()) {
            NodeSpec node = repository.getActiveNodes().get(kind.factory);
            assertEquals("/community/robustseq", node.metadata().categoryPath());
            String folder =
                    kind.factory.substring(0, kind.factory.lastIndexOf('.')).replace('.', '/');
            assertEquals("/" + folder + "/icon.png", node.icon().getPath());
            assertEquals(16, ImageIO.read(node.icon()).getWidth());
        }
    }

    @Test
    public void findsNodesByTheWordsThatPeopleSearchFor() {
        assertEquals(
                Arrays.stream(Kind.values())
                        .filter(kind -> kind != Kind.P_POINT)
                        .toList(),
                foundBy("outlier"));
        assertEquals(
                Arrays.stream(Kind.values())
                        .filter(kind -> kind != Kind.TWO_STAGE && kind != Kind.P_POINT)
                        .toList(),
                foundBy("robust"));
        assertEquals(
                List.of(
                        Kind.THREE_STAGE,
                        Kind.TWO_STAGE,
                        Kind.SEQUENTIAL,
                        Kind.COMPARISON_PLANNER,
                        Kind.REGRESSION_PLANNER,
                        Kind.SIMULATOR),
                foundBy("sample size"));
    }

    private static List<Kind> foundBy(String keyword) {
        Map<String, NodeSpec> nodes = NodeSpecCollectionProvider.getInstance().getActiveNodes();
        return Arrays.stream(Kind.values())
                .filter(kind -> nodes.get(kind.factory).metadata().keywords().contains(keyword))
                .toList();
    }

    @Test
    public void describesEachNodeWithinKnimesSchema() throws Exception {
        for (Kind kind : Kind.values()) {
            Element description = (Element) factory(kind).getXMLDescription().cloneNode(true);
            description.removeChild(
                    description.getElementsByTagName("osgi-info").item(0));
            List<XmlError> errors = new ArrayList<>();
            boolean valid = XmlBeans.typeLoaderForClassLoader(NodeFactory.class.getClassLoader())
                    .parse(description, null, null)
                    .validate(new XmlOptions().setErrorListener(errors));
            assertTrue(kind + " " + errors, valid);
            assertTrue(kind.name(), description.getElementsByTagName("option").getLength() >= 6);
        }
    }

    private static NodeFactory<?> factory(Kind kind) throws Exception {
        return NodeFactoryProvider.getInstance().getNodeFactory(kind.factory).orElseThrow();
    }
}
