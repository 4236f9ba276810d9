package org.knime.core.node.message;

import java.util.Optional;

public final class MessageBuilder {
    public native MessageBuilder withSummary(String summary);

    public native MessageBuilder addRowIssue(int port, int column, long row, String description);

    public native MessageBuilder addResolutions(String... resolutions);

    public native Optional<Message> build();
}
