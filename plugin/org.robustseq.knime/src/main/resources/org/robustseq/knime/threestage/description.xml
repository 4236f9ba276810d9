<intro>
<p>Answers "how many more must we measure?" for an estimate that is to be good to ± a given precision, when the spread is not
known beforehand and the data may hold outliers. A pilot gives a first idea of the size; a second stage collects a part of it;
and the spread of all those rows sets the final size.</p>
<p><b>When to use it.</b> This is the planner to start with, wherever measurements come in batches. It takes little more than
the size that you would choose if you knew the spread, and an outlier does not inflate it. The Plan Simulator shows the cost
before you measure.</p>
<p><b>What it assumes.</b> The rows are in the order of collection, and the process does not drift. A Note and a warning tell
of a drift, of skew and of ties. It can allow for rounded readings, work on logarithms, and take readings such as &lt;0.05 from a
text column. For readings that resemble their neighbours in time, choose the interval Serial under the advanced settings.</p>
</intro>
