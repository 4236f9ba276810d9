package org.robustseq.workflows.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.WorkflowManager;

/** The lines of {@code new-warnings.txt} for one workflow. */
record NewWarnings(List<String> accepted) {
    static NewWarnings of(String workflow) throws IOException {
        String start = workflow + ": ";
        return new NewWarnings(
                Files.readAllLines(Path.of(System.getProperty("robustseq.root"), "test-workflows/new-warnings.txt"))
                        .stream()
                        .filter(line -> line.startsWith(start))
                        .map(line -> line.substring(start.length()).strip())
                        .toList());
    }

    /** Takes these warnings off the nodes, where each is a line of the message. Returns those that no node gave. */
    List<String> takeFrom(WorkflowManager workflow) {
        List<String> unseen = new ArrayList<>(accepted);
        for (NodeContainer node : workflow.getNodeContainers()) {
            NodeMessage message = node.getNodeMessage();
            if (message.getMessageType() == NodeMessage.Type.WARNING && isAccepted(message.getMessage())) {
                unseen.removeIf(message.getMessage()::contains);
                String rest = message.getMessage()
                        .lines()
                        .filter(line -> !isAccepted(line))
                        .collect(Collectors.joining("\n"));
                node.setNodeMessage(rest.isEmpty() ? NodeMessage.NONE : NodeMessage.newWarning(rest));
            }
        }
        return unseen;
    }

    /** Whether these are all that a load result complains of. It is a tree by indentation, whose leaves are the warnings. */
    boolean explain(String loadResult) {
        List<String> lines = loadResult.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> i == lines.size() - 1 || indentation(lines.get(i + 1)) <= indentation(lines.get(i)))
                .allMatch(i -> isAccepted(lines.get(i)));
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }

    private boolean isAccepted(String warning) {
        return accepted.stream().anyMatch(warning::contains);
    }
}
