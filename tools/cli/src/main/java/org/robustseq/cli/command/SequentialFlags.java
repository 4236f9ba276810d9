package org.robustseq.cli.command;

import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.sequential.SequentialWording;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.sequential.StoppingRule;
import picocli.CommandLine.Option;

/** The flags that only the one-at-a-time rules have. */
final class SequentialFlags {
    @Option(names = "--rule", paramLabel = "NAME", description = SequentialWording.RULE_HELP)
    StoppingRule rule = SequentialRuleOptions.DEFAULT.rule();

    SequentialRuleOptions toOptions(LocationOptions location, ResamplingOptions resampling) {
        return new SequentialRuleOptions(rule, location, resampling);
    }

    void findIdle(LocationFlags location, IdleFlags idle) {
        String name = "the rule " + Words.spelling(rule);
        if (rule == StoppingRule.CHOW_ROBBINS) {
            location.findIdleUnder(name, idle);
        } else {
            location.findIdle(idle);
        }
        if (rule != StoppingRule.BOOTSTRAP) {
            ResamplingFlags.findIdleUnder(name, idle);
        }
    }
}
