package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.threestage.ThreeStageWording;
import org.robustseq.core.sequential.ThreeStageMethod;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that only the three-stage rule has. */
final class ThreeStageFlags {
    @Option(names = "--method", paramLabel = "NAME", description = ThreeStageWording.METHOD_HELP)
    ThreeStageMethod method = ThreeStageMethod.DEFAULT;

    @Option(
            names = "--critical-point",
            paramLabel = "X",
            description = {ThreeStageWording.CRITICAL_POINT_HELP, "It needs --method given."})
    @Nullable
    Double criticalPoint;

    @Mixin
    final FractionFlag fraction = new FractionFlag();

    ThreeStageRuleOptions toOptions(LocationOptions location, ResamplingOptions resampling) {
        return new ThreeStageRuleOptions(method, criticalPoint, fraction.value, location, resampling);
    }

    void findIdle(LocationFlags location, IdleFlags idle) {
        location.findIdle(idle);
        if (!method.resamples()) {
            ResamplingFlags.findIdleUnder("the method " + Words.spelling(method), idle);
        }
    }
}
